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

export function measureStartUp(args: readonly string[]): object {
  const command = [join(ROOT, 'packages/cli/bin/openunits.js'), ...args];
  const runs = Array.from({ length: RUNS }, () => ({
    ours: milliseconds(command),
    bare: milliseconds(['-e', '0']),
  }));
  const [ours, bare] = [median(runs.map((run) => run.ours)), median(runs.map((run) => run.bare))];
  return {
    command: args.join(' '),
    ms: Math.round(ours),
    'node -e 0, ms': Math.round(bare),
    ratio: Number((ours / bare).toFixed(2)),
  };
}
