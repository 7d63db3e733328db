import { fromEveryday } from '../src/index.js';

test.each([
  ['lb (kg)', '"lb (kg)"'],
  ['5 lb (kg)', '"lb (kg)"'],
  ['lb [kg]', '"lb [kg]"'],
])('a refusal of %s quotes whole brackets', (text, quoted) => {
  expect(() => fromEveryday(text)).toThrow(`${quoted} may not be a product`);
});
