// An outside adapter that brings its own copy of core, as one does beside an install from git.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { execute, expectOutput, type Rename } from './project.js';

const NAME = '@acme/rulers';

const ADAPTER = `import * as core from '@openunits/core';
const METRES = { metres: 1, feet: 0.3048 };
const createAdapter = (options) => core.defineAdapter({
  name: 'Rulers',
  units: { metres: 'm', feet: 'ft' },
  measures: [['metres', 'feet']],
  prepare: ([{ name }]) => (value = 1) => ({ value, name }),
  inspect: ({ value, name }) => ({ value, terms: [{ prefix: '', name, exponent: 1 }] }),
  readText: (text) => ({ value: parseFloat(text), name: text.split(' ')[1] }),
  writeText: ({ value, name }) => value + ' ' + name,
}, options);
export { core };
export const adapter = createAdapter();
export const subject = {
  createAdapter,
  measure: ({ value, name }) => ({ si: value * METRES[name], dimension: { L: 1 } }),
  refuses: () => undefined,
};
`;

const PROGRAM = `import assert from 'node:assert/strict';
import { runAdapter } from '@openunits/conformance';
import * as ours from '@openunits/core';
import { adapter, core as theirs, subject } from '${NAME}';

assert.notEqual(ours.OpenUnitsError, theirs.OpenUnitsError);
assert.throws(() => adapter.toNative('1 kg'), (error) => error instanceof ours.OpenUnitsError);
const file = { additional: [{ unit: 'smoot', definition: '67 in' }] };
const local = { definitions: theirs.loadDefinitions(file) };
assert.equal(ours.valueIn(theirs.parse('2 smoot', local), 'in', local), 134);
assert.equal(ours.migrateText('3 feet', adapter, ours.standardAdapter()), '3 ft');
assert.deepEqual(ours.migrateUnit('km', ours.standardAdapter(), adapter), { unit: 'metres', factor: 1000, offset: 0 });
const report = runAdapter(subject, [{ in: '2 smoot', definitions: file }]);
assert.equal(report.failed, 0, JSON.stringify(report.failures));
`;

/** Adds the adapter's package, for `import` only, to `project`, and uses it from code and commands. */
export function checkTwoCopies(project: string, rename: Rename): void {
  const folder = join(project, 'node_modules', NAME);
  mkdirSync(folder, { recursive: true });
  const manifest = { name: NAME, type: 'module', exports: { import: './index.js' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'index.js'), ADAPTER);
  const entry = createRequire(join(project, 'index.js')).resolve(rename('@openunits/core'));
  const core = dirname(createRequire(entry).resolve('@openunits/core/package.json'));
  cpSync(core, join(folder, 'node_modules', '@openunits', 'core'), { recursive: true });

  writeFileSync(join(project, 'copies.mjs'), rename(PROGRAM));
  execute(project, 'node', 'copies.mjs');

  const run = (...args: string[]): string =>
    execute(project, join(project, 'node_modules', '.bin', 'openunits'), ...args);
  expectOutput(run('translate', '3 feet', '--from', NAME), '3 ft');
  expectOutput(run('translate', '2 km', '--to', NAME), '2000 metres');
  const [heading = ''] = run('differences', '--from', NAME, '--to', 'openunits').split(' (');
  expectOutput(heading, 'Names that openunits rejects, and what to write');
}
