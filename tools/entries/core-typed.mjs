export * from '@openunits/core/typed';
