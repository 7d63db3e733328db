export * from '@openunits/tables';
