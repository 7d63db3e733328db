import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';

const UNITS = ['kg m-2 s-1', 'Mt CO2/yr', 'miles per hour', 'µg/l'];
const PRINT_PEAK =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

function measureTable(folder: string, rows: number, distinct: boolean): object {
  const lines = Array.from(
    { length: rows },
    (_, row) =>
      `${row},"a, b",${distinct ? `${row + 1} ` : ''}${UNITS[row % UNITS.length] ?? ''},1.5\n`,
  );
  writeFileSync(join(folder, 'in.csv'), `Id,Name,Unit,Value\n${lines.join('')}`);
  const args = [
    'translate',
    '--from',
    'everyday',
    '--file',
    'in.csv',
    '--column',
    'Unit',
    '--output',
    'out.csv',
  ];
  const start = performance.now();
  const { stdout } = spawnSync(
    process.execPath,
    ['--import', PRINT_PEAK, join(ROOT, 'packages/cli/bin/openunits.js'), ...args],
    { cwd: folder, encoding: 'utf8' },
  );
  const seconds = Number(((performance.now() - start) / 1000).toFixed(1));
  return {
    rows,
    cells: distinct ? 'all different' : 'four recurring',
    seconds,
    'peak MB': Math.round(Number(stdout) / 1024),
  };
}

export function measureFiles(): object[] {
  const folder = mkdtempSync(join(tmpdir(), 'openunits-bench-'));
  try {
    return [false, true].flatMap((distinct) =>
      [100_000, 1_000_000].map((rows) => measureTable(folder, rows, distinct)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
