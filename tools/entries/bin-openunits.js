#!/usr/bin/env node
require(require.resolve('@openunits/cli/package.json').replace(/package\.json$/, 'bin/openunits.js'));
