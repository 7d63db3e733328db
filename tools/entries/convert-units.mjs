export * from '@openunits/convert-units';
