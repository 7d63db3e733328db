export * from '@openunits/conformance';
