import { standardAdapter } from '@openunits/core';
import { adviceOn, describeJudgement, differences, scan } from '../src/index.js';

const migration = { from: standardAdapter(), to: standardAdapter() };

test.each([
  async () => differences(),
  async () => describeJudgement('t'),
  async () => describeJudgement(undefined, { status: 'same' }, 'mathjs'),
  async () => adviceOn(undefined),
  () => scan(null, migration),
  () => scan(['a.js'], migration),
])('bad arguments get an OpenUnitsError: %#', async (call) => {
  await expect(call()).rejects.toMatchObject({ name: 'OpenUnitsError' });
});
