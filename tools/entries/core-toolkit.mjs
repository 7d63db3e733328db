export * from '@openunits/core/toolkit';
