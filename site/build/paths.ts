import { join } from 'node:path';
import { ROOT } from '../../tools/workspace.js';

export const SITE = join(ROOT, 'site');
export const DIST = join(SITE, 'dist');
