// What is kept from earlier rows must not change the result of a later one.
import { converted, translated } from './table.js';

test('a row is not refused because its unit was after another number', async () => {
  const { text } = await translated('2 tons\n11 pm\n11 pm\n250 pm\n', undefined, { strict: true });
  expect(text).toBe('\n\n\n250 pm\n');
});

test('a scale is read again once the file has shown its decimal sign', async () => {
  // So many rows that the decimal comma comes in a later batch.
  const input = ['A;U\n2;1.000 t\n', '1;kg\n'.repeat(500), '2,5;kg\n3;1.000 t\n'];
  const { text, errors } = await converted(input, 'A', 'kg', { unitColumn: 'U', delimiter: ';' });
  expect(errors[0]).toMatch(/^line 2: .*decimal sign/);
  expect(text.slice(-30)).toMatch(/\n3;3\.?000\.?000;1\.000 t\n$/);
});
