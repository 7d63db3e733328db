export * from '@openunits/calculator';
