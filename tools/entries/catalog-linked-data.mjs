export * from '@openunits/catalog/linked-data';
