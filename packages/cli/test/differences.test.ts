import { openunits } from './command.js';

test('prints a line of JSON for each name', async () => {
  const args = ['differences', '--from', 'convert-units-2', '--to', 'openunits', '--json'];
  const { stdout, status } = await openunits(args);
  expect(status).toBe(0);
  expect(stdout.split('\n')).toContain(
    '{"name":"t","status":"changed","meaning":"ton_US","misreading":"t","write":"ton_US","factor":1,"offset":0}',
  );
});

test('puts the silent changes first, for a person', async () => {
  const { stdout } = await openunits(['differences', '--from', 'convert-units', '--to', 'mathjs']);
  const [first] = stdout.split('\n\n');
  expect(first).toContain(
    '"t" means short ton, but mathjs would read it as tonne (1.102 times as much). Write "ton".',
  );
  expect(first).not.toContain('fl-oz');
  expect(stdout).toContain('fl-oz: Write "floz".');
});

test.each([
  [['--from', 'mathjs']],
  [['--from', 'openunits', '--to', 'mathjs']],
  [['--from', 'mathjs', '--to', 'ucum']],
])('differences %j is wrong usage', async (args) => {
  expect(await openunits(['differences', ...args])).toMatchObject({ status: 2, stdout: '' });
});
