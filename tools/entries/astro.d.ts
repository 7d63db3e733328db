export * from '@openunits/astro';
