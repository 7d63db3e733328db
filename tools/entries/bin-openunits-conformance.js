#!/usr/bin/env node
require(require.resolve('@openunits/conformance/package.json').replace(/package\.json$/, 'bin/openunits-conformance.js'));
