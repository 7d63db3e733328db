import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { median } from './median.js';

const ROWS = 200_000;
const ROUNDS = 5;
const MASSES = ['lbs', 'kilograms', 'µg', 'metric tons'];
const UNITS = ['kg m-2 s-1', 'Mt CO2/yr', 'miles per hour', 'µg/l'];
const PRINT_PEAK = "process.on('exit', () => console.log(process.resourceUsage().maxRSS))";
const ONLY_READ = `require('node:fs').createReadStream('in.csv').pipe(require(${JSON.stringify(require.resolve('csv-parse'))}).parse()).resume()`;

const TRANSLATE = ['translate', '--from', 'everyday'];
const CONVERT = ['convert', '--to', 'kg'];
const numberOf = (row: number): string => `${row + 1}.${row % 97}`;

/** A name, the command, and the cell of each row. */
const WORKLOADS: readonly (readonly [string, readonly string[], (row: number) => string])[] = [
  ['translate, recurring cells', TRANSLATE, (row) => UNITS[row % 4] ?? ''],
  ['translate, different numbers', TRANSLATE, (row) => `${numberOf(row)} ${UNITS[row % 4] ?? ''}`],
  ['translate, all refused', TRANSLATE, (row) => `${numberOf(row)} tons`],
  ['convert, different numbers', CONVERT, (row) => `${numberOf(row)} ${MASSES[row % 4] ?? ''}`],
  ['convert, all refused', CONVERT, (row) => `${numberOf(row)} tons`],
];

function run(folder: string, args: readonly string[]): { milliseconds: number; peak: number } {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, ['--require', './peak.cjs', ...args], {
    cwd: folder,
    encoding: 'utf8',
    env: {},
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { milliseconds: performance.now() - start, peak: Math.round(Number(stdout) / 1024) };
}

/** Whole processes on a table of four columns, beside one that only reads it with csv-parse. */
export function measureFiles(rows = ROWS): object[] {
  const folder = mkdtempSync(join(tmpdir(), 'openunits-bench-'));
  writeFileSync(join(folder, 'peak.cjs'), PRINT_PEAK);
  try {
    return WORKLOADS.map(([name, command, cellOf]) => {
      const lines = Array.from({ length: rows }, (_, row) => `${row},"a, b",${cellOf(row)},1.5\n`);
      writeFileSync(join(folder, 'in.csv'), `Id,Name,Amount,Value\n${lines.join('')}`);
      const ours = [
        join(ROOT, 'packages/cli/bin/openunits.js'),
        ...command,
        '--file',
        'in.csv',
        '--column',
        'Amount',
        '--output',
        'out.csv',
      ];
      const rounds = Array.from(
        { length: ROUNDS },
        () => [run(folder, ours), run(folder, ['-e', ONLY_READ])] as const,
      );
      return {
        name,
        ms: Math.round(median(rounds.map(([own]) => own.milliseconds))),
        'peak MB': median(rounds.map(([own]) => own.peak)),
        'csv-parse ms': Math.round(median(rounds.map(([, peer]) => peer.milliseconds))),
        'times as fast': Number(
          median(rounds.map(([own, peer]) => peer.milliseconds / own.milliseconds)).toFixed(2),
        ),
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
