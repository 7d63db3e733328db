#!/usr/bin/env node
const manifest = require.resolve('@openunits/cli/package.json');
require(require('node:path').join(manifest, '..', 'bin/openunits.js'));
