export * from '@openunits/ucum';
