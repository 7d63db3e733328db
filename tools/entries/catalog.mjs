export * from '@openunits/catalog';
