// Rewrites the types that list units, after a change to the definitions.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unitTypes } from './unit-types.js';
import { ROOT } from './workspace.js';

for (const [path, text] of Object.entries(unitTypes())) writeFileSync(join(ROOT, path), text);
