export * from '@openunits/catalog/names';
