// Installs other versions of the three libraries, and tests the built adapters with each. Supported
// versions also get the adapter's sweep: the test that calls every method of the library. Name
// libraries as arguments to try only those.
import { formatReport, runAdapter } from '@openunits/conformance';
import { dimension, OpenUnitsError, siValue, valueIn, type Adapter } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIBRARIES, type Library, type Trial } from './versions/libraries.js';
import { runSweeps } from './versions/sweeps.js';

const AXES = ['T', 'L', 'M', 'I', 'Θ', 'N', 'J'] as const;

/** Reads each of the library's names, and compares with the size that the library gives it. */
function nameFaults(
  library: Library,
  version: string,
  trial: Trial,
  adapter: Adapter<unknown>,
): string[] {
  return trial.names().flatMap((name) => {
    const native = trial.make(68, name);
    const tree = unlessRefused(() => adapter.fromNative(native));
    if (library.unreadable?.(version).includes(name)) return tree ? `${name} is not refused` : [];
    if (!tree) return `${name} is refused`;
    if (library.wrongConstants?.includes(name)) return [];
    const own = trial.subjects[0].measure(native);
    // A logarithmic unit has no SI value, so compare it in decibels, as the libraries do.
    const si = unlessRefused(() => siValue(tree)) ?? valueIn(tree, 'dB');
    const powers = dimension(tree);
    if (AXES.some((axis) => (powers[axis] ?? 0) !== (own.dimension[axis] ?? 0)))
      return `${name} is read with another dimension`;
    return Math.abs(si / own.si - 1) < library.rounding
      ? []
      : `68 ${name} is read as ${si}, not ${own.si}`;
  });
}

/** What is wrong with one version, and a summary. */
function judge(library: Library, version: string, trial: Trial): [string[], string] {
  let adapter: Adapter<unknown>;
  try {
    adapter = trial.subjects[0].createAdapter({});
  } catch (error) {
    const refused = error instanceof OpenUnitsError && error.reason === 'bad-library';
    return [refused && library.unsupported.includes(version) ? [] : [String(error)], 'refused'];
  }
  const faults = nameFaults(library, version, trial, adapter);
  const summary = `${trial.names().length} names`;
  const reports = trial.subjects.map((subject) => runAdapter(subject));
  const failures = reports.flatMap((report) =>
    report.failed > 0 ? formatReport(report).split('\n') : [],
  );
  return [
    [...faults, ...failures],
    `${summary}, ${reports.map(({ passed }) => passed).join(' and ')} cases passed`,
  ];
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !LIBRARIES.some((library) => library.name === name));
if (unknown !== undefined) throw new Error(`There is no library named ${unknown}`);
const entries = LIBRARIES.filter(
  ({ name }) => wanted.length === 0 || wanted.includes(name),
).flatMap((library) =>
  [...library.supported, ...library.unsupported].map((version) => ({
    library,
    version,
    alias: `${library.name}-${version}`,
  })),
);

async function check(folder: string): Promise<void> {
  const dependencies = Object.fromEntries(
    entries.map(({ library, version, alias }) => [alias, `npm:${library.name}@${version}`]),
  );
  const manifest = join(folder, 'package.json');
  writeFileSync(manifest, JSON.stringify({ private: true, dependencies }));
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', '--prefix', folder, ...flags], { cwd: folder, stdio: 'inherit' });

  const swept = entries.filter(({ library, version }) => library.supported.includes(version));
  const sweeps = runSweeps(swept, folder);
  for (const { library, version, alias } of entries) {
    const [faults, summary] = judge(library, version, library.load(createRequire(manifest), alias));
    console.log(`${faults.length > 0 ? 'FAIL' : 'ok  '} ${library.name} ${version}: ${summary}`);
    for (const fault of faults) console.log(`       ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
  const { passed, report } = await sweeps;
  console.log(report);
  if (!passed) process.exitCode = 1;
}

const folder = mkdtempSync(join(tmpdir(), 'openunits-versions-'));
void check(folder).finally(() => {
  rmSync(folder, { recursive: true, force: true });
});
