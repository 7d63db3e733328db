import { scanFiles } from './scanning.js';

test.each([
  "import convert from '@openunits/convert-units/drop-in';",
  "const convert = require('openunits/convert-units/drop-in');",
])("the drop-in has convert-units' meanings: %s", async (head) => {
  const { literals } = await scanFiles({ 'a.js': `${head} convert(2).from('t').to('kg');` });
  expect(literals[0]).toMatchObject({ text: 't', status: 'changed', meaning: 'ton_US' });
});

test('a scan can start from standard text', async () => {
  const code = `import { valueIn, quantityOf, bestUnit } from '@openunits/core';
    valueIn(quantityOf(2, 't'), 'kg');
    bestUnit('3 km');`;
  const { literals, reasons } = await scanFiles({ 'a.ts': code }, 'openunits', 'convert-units');
  expect(literals).toMatchObject([
    { text: 't', status: 'changed', write: 'mt' },
    { text: 'kg', status: 'same' },
  ]);
  expect(reasons).toEqual([expect.stringContaining('does not know this function')]);
});
