export * from '@openunits/js-quantities';
