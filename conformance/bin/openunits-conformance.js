#!/usr/bin/env node
// npm links commands before it builds, so this file is committed and not generated.
require('../dist/src/command.js').main();
