#!/usr/bin/env node
const manifest = require.resolve('@openunits/conformance/package.json');
require(require('node:path').join(manifest, '..', 'bin/openunits-conformance.js'));
