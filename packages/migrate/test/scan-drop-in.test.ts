import { scanFiles } from './scanning.js';

test.each([
  "import convert from '@openunits/convert-units/drop-in';",
  "const convert = require('openunits/convert-units/drop-in');",
])("the drop-in has convert-units' meanings: %s", async (head) => {
  const { literals } = await scanFiles({ 'a.js': `${head} convert(2).from('t').to('kg');` });
  expect(literals[0]).toMatchObject({ text: 't', status: 'changed', meaning: 'ton_US' });
});
