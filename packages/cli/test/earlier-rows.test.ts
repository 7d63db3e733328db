// What is kept from earlier rows must not change the result of a later one.
import { openunits } from './command.js';

test('rows that fail on one word share a message', async () => {
  const { stdout, stderr } = await openunits(
    ['translate', '--from', 'everyday'],
    '2.5 tons\n30 tons\n7 kg\n240 mL/cup\n238 mL/cup\n30 g/kg\n',
  );
  expect(stdout).toBe('\n\n7 kg\n\n\n30 g/kg\n');
  expect(stderr).toMatch(/^lines 1, 2: .*"tons"[^]*\nline 4: [^]*\nline 5: [^]*4 of 6 refused/);
});

test('a row is not refused because its unit was after another number', async () => {
  const { stdout } = await openunits(
    ['translate', '--from', 'everyday', '--strict'],
    '2 tons\n11 pm\n11 pm\n250 pm\n',
  );
  expect(stdout).toBe('\n\n\n250 pm\n');
});

test('a scale is read again once the file has shown its decimal sign', async () => {
  // So many rows that the decimal comma comes in a later batch.
  const input = ['A;U\n2;1.000 t\n', '1;kg\n'.repeat(50_000), '2,5;kg\n3;1.000 t\n'].map((text) =>
    Buffer.from(text),
  );
  const { stdout, stderr } = await openunits(
    ['convert', '--column', 'A', '--unit-column', 'U', '--delimiter', ';', '--to', 'kg'],
    input,
  );
  expect(stderr).toMatch(/^line 2: .*decimal sign/);
  expect(stdout.slice(-30)).toMatch(/\n3;3\.?000\.?000;1\.000 t\n$/);
});
