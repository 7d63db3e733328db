export * from '@openunits/core';
