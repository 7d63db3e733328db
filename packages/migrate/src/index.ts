/**
 * Says what becomes of a program's unit strings when it moves to another library.
 *
 * @packageDocumentation
 */

import { badOption, isRecord } from '@openunits/core/toolkit';
import type { ScanOptions, ScanReport } from './scan/report.js';
import type { SourceFile } from './scan/source-files.js';

export { adviceOn, describeJudgement } from './advice.js';
export { differences, type Difference } from './differences.js';
export type { AnyTextAdapter, Judgement, Refusal, Status, Use } from './judgement.js';
export type { Migration } from './migration.js';
export type { Finding, Place, ScanOptions, ScanReport, Unjudged, Unread } from './scan/report.js';
export type { Fix, Note } from './scan/report.js';
export { isSourceFile, type SourceFile } from './scan/source-files.js';

/**
 * Finds the unit strings of a program, and judges each. A file that cannot be read or parsed is
 * listed in the report, and the rest go on.
 *
 * @example
 * ```ts
 * const code = "require('convert-units')(2).from('t').to('kg');";
 * const migration = { from: convertUnitsAdapter(convert), to: mathjsAdapter(math) };
 * const { literals } = await scan([{ path: 'a.js', read: () => code }], migration);
 * literals.map(({ status }) => status); // ['changed', 'same']
 * ```
 */
export async function scan(
  files: readonly SourceFile[],
  options: ScanOptions,
): Promise<ScanReport> {
  const isFile = (file: unknown): boolean =>
    isRecord(file) && typeof file.path === 'string' && typeof file.read === 'function';
  if (!Array.isArray(files) || !files.every(isFile))
    throw badOption('The files to scan are a list of { path, read }');
  // Babel is slow to load, and nothing else here needs it.
  return (await import('./scan/scan.js')).scanFiles(files, options);
}
