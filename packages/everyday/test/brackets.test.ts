import { fromEveryday } from '../src/index.js';

test.each([
  ['lb (kg)', '"lb (kg)"'],
  ['5 lb (kg)', '"lb (kg)"'],
  ['lb [kg]', '"lb [kg]"'],
])('a refusal of %s quotes whole brackets', (text, quoted) => {
  expect(() => fromEveryday(text)).toThrow(`${quoted} may not be a product`);
});

test.each(['(lb) kg', '[lb] kg', '5 (ft)m'])('%s is no product', (text) => {
  expect(() => fromEveryday(text)).toThrow('may not be a product');
});

test.each(['(lb) * kg', '(lb)(kg)'])('%s is a product', (text) => {
  expect(fromEveryday(text)).toMatchObject({ type: 'product' });
});
