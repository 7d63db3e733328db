export * from '@openunits/intl';
