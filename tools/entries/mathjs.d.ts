export * from '@openunits/mathjs';
