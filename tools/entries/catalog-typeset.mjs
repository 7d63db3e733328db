export * from '@openunits/catalog/typeset';
