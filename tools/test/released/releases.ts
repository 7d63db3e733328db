import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const RELEASES = ['fba14db', '58a2863', '867a9d9'];

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

export const entriesOf = (
  release: string,
): { entry: string; values: string[]; types: string[] }[] =>
  readJson(__dirname, release, 'exports.json');
