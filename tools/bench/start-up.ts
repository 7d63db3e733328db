import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { median } from './median.js';

const RUNS = 41;

function milliseconds(args: readonly string[]): number {
  const start = performance.now();
  // Variables such as NODE_EXTRA_CA_CERTS slow both commands, which would flatter the ratio.
  execFileSync(process.execPath, args, { stdio: 'pipe', env: {} });
  return performance.now() - start;
}

export function measureStartUp(): object {
  const command = [join(ROOT, 'packages/cli/bin/openunits.js'), 'parse', '15e5 kW/(K m)'];
  const runs = Array.from({ length: RUNS }, () => ({
    ours: milliseconds(command),
    bare: milliseconds(['-e', '0']),
  }));
  const [ours, bare] = [median(runs.map((run) => run.ours)), median(runs.map((run) => run.bare))];
  return {
    'openunits parse, ms': Math.round(ours),
    'node -e 0, ms': Math.round(bare),
    ratio: Number((ours / bare).toFixed(2)),
  };
}
