export * from '@openunits/everyday';
