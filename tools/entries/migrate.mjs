export * from '@openunits/migrate';
