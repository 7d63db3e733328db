import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GENERATED_TABLES, regenerate } from './generated-tables.js';
import { ROOT } from './workspace.js';

for (const page of Object.keys(GENERATED_TABLES)) writeFileSync(join(ROOT, page), regenerate(page));
