// Rewrites the table of CLDR's unit preferences and the licence that goes with it, after cldr-core is updated.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { preferenceTable, readCldr } from './cldr-preferences.js';
import { ROOT } from './workspace.js';

async function main(): Promise<void> {
  const filepath = join(ROOT, 'definitions/intl-preferences.json');
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(preferenceTable()), style));
  writeFileSync(join(ROOT, 'packages/intl/LICENSE-UNICODE'), readCldr('LICENSE'));
}

void main();
