import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { openunits, scratch } from './command.js';

export type Files = Record<string, string | Buffer>;

export function folderOf(files: Files): string {
  const folder = mkdtempSync(join(scratch, 'scan-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export async function scanFolder(
  folder: string,
  from = 'mathjs',
  to = 'js-quantities',
  flags: string[] = [],
) {
  const result = await openunits(['scan', folder, '--from', from, '--to', to, '--json', ...flags]);
  const rows = result.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const found = rows.filter((row) => 'literal' in row);
  const places = found.map(({ file, line }) => `${relative(folder, file)}:${line}`);
  const literals = found.map(({ literal }) => literal);
  return { ...result, rows, found, places, literals, summary: rows.at(-1).summary };
}

export const scan = (code: string, from?: string, to?: string, name = 'a.ts') =>
  scanFolder(folderOf({ [name]: code }), from, to);

export const MATH = "import * as math from 'mathjs';";
export const QTY = "import Qty from 'js-quantities';";
export const CONVERT = "import convert from 'convert-units';";
