// How long tsc takes over 1,000 calls with the typed entry, and with the plain one.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MENUS } from '../unit-types.js';
import { ROOT } from '../workspace.js';
import { median } from './median.js';

const CALLS = 1000;
const RUNS = 5;
const FLAGS = '--noEmit --strict --skipLibCheck --module node20 --extendedDiagnostics'.split(' ');

/** Calls between the units of each menu, no two of them alike. */
function calls(): string[] {
  return Array.from({ length: CALLS }, (_, index) => {
    const units = MENUS[index % MENUS.length] ?? [];
    const round = Math.floor(index / MENUS.length);
    const [from, to] = [round, round * 2 + 1].map((at) => units[at % units.length]);
    return `valueIn('${index}.5 ${from}', '${to}');`;
  });
}

/** The seconds that tsc reports for checking, and in all. */
function compile(folder: string, entry: string): number[] {
  const code = [`import { valueIn } from '${entry}';`, ...calls()];
  writeFileSync(join(folder, 'calls.ts'), code.join('\n'));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const report = execFileSync(process.execPath, [tsc, ...FLAGS, 'calls.ts'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return [/Check time: *([\d.]+)/, /Total time: *([\d.]+)/].map((line) =>
    Number(line.exec(report)?.[1]),
  );
}

export function measureTypeCheck(): object[] {
  const folder = mkdtempSync(join(tmpdir(), 'openunits-types-'));
  try {
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const runs = Array.from({ length: RUNS }, () =>
      ['@openunits/core/typed', '@openunits/core'].map((entry) => compile(folder, entry)),
    );
    return ['checking', 'all of tsc'].map((phase, at) => {
      const [typed = NaN, plain = NaN] = [0, 1].map((entry) =>
        median(runs.map((run) => run[entry]?.[at] ?? NaN)),
      );
      return { phase, 'typed, s': typed, 'plain, s': plain, ratio: +(typed / plain).toFixed(2) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
