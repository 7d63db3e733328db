export * from '@openunits/catalog/unitsdb';
