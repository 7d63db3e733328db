import { definitionsOf, equivalent, format, safeParse } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { refusal } from '../../core/test/refusal.js';

/** A copy of the library with an empty cache. */
function freshQty(): any {
  let Qty;
  jest.isolateModules(() => (Qty = jest.requireActual('js-quantities')));
  return Qty;
}

const Qty = freshQty();
const { toNative, fromNative } = jsQuantitiesAdapter<any>(Qty);
const back = (quantity) => format(fromNative(quantity));

describe('toNative', () => {
  test.each([
    ['20 degC', '20 tempC'],
    ['-40 degF', '-40 tempF'],
    ['-5 K', '-5 degK'],
    ['5 mK', '5 mdegK'],
    ['20 degC m/m', '20 degC'],
    ['-400 delta_degC', '-400 degC'],
    ['9 delta_degF', '9 degF'],
    ['9 delta_degF/h', '9 degF/h'],
    ['4 J/(kg degC)', '4 J/kg*degC'],
    ['4 kg s^-2/m', '4 kg/s2*m'],
    ['1/(A m)', '1 1/A*m'],
    ['2 m^5', '2 meter*meter*meter*meter*meter'],
    ['km', '1 km'],
    ['3 ft^2', '3 ft2'],
    ['1 furlong', '660 ft'],
    ['1 fathom', '6 ft'],
    ['72 point_DTP', '1 in'],
    ['2 U_enzyme', '2 umol/min'],
    ['1 yr', '365.25 d'],
    ['1 au', '1 AU'],
    ['2 kt', '2000 t'],
    ['7 mcd', '0.007 cd'],
    ['2 Qm', '2e+30 m'],
    ['1 EiB', '1 EiB'],
    ['1 cmH2O', '98.0665 Pa'],
    ['3 dB', '3 dB'],
    ['5 {currency: USD}/h', '5 USD/h'],
    ['9 {cells}/mL', '9 cells/ml'],
    ['300 {pixel}/in', '300 pixel/in'],
  ])('builds %s as %s', (text, printed) => {
    const quantity = toNative(text);
    expect(quantity).toBeInstanceOf(Qty);
    expect(quantity.toString()).toBe(printed);
  });

  test.each([
    ['5 {currency: EUR}', 'unsupported-mark'],
    ['g {chem: CO2}', 'unsupported-mark'],
    ['{seat}', 'unsupported-mark'],
    ['m^0.5', 'unsupported-unit'],
    ['m^10', 'unsupported-unit'],
    ['m^11', 'unsupported-unit'],
    ['L^4', 'unsupported-unit'],
    ['m^1000', 'unsupported-unit'],
    ['-300 degC', 'out-of-range'],
    ['1e-300 km', 'out-of-range'],
    ['1e308 km', 'out-of-range'],
  ])('refuses %s as %s', (text, code) => {
    expect(refusal(() => toNative(text)).code).toBe(code);
  });

  test('every prefixed unit prints as a name that the library reads back, so none poisons its cache', () => {
    const { units, prefixes } = definitionsOf();
    const words = units.flatMap(({ symbol }) =>
      ['', ...prefixes.map((prefix) => prefix.symbol)].map((prefix) => prefix + symbol),
    );
    const clashes = [];
    for (const word of words.filter(
      (each) => !/^(Np|m?mag|k?rayleigh)$/.test(each) && safeParse(each).success,
    )) {
      const quantity = toNative(word, { literal: true });
      const reread = Qty(1, quantity.units() || '1');
      if (
        String([reread.numerator, reread.denominator]) !==
        String([quantity.numerator, quantity.denominator])
      )
        clashes.push(word);
    }
    expect(clashes).toEqual([]);
    expect(Qty('1 kt').kind()).toBe('speed');
    expect(Qty('1 pt').kind()).toBe('volume');
  });

  test('is not misled by a cache that other code has poisoned', () => {
    const poisoned = freshQty();
    poisoned('1 kilotonne');
    expect(jsQuantitiesAdapter<any>(poisoned).toNative('3600 kn').to('m/s').scalar).toBeCloseTo(
      1852,
      9,
    );
  });

  test('notices a poisoned cache even where the two sizes are close', () => {
    // A point (3.5e-4 m) and a pint (4.7e-4 m^3) both print as pt. A US pint is 473.176473 mL.
    const poisoned = freshQty();
    poisoned('1 point');
    const pint = jsQuantitiesAdapter<any>(poisoned).toNative('1 pt');
    expect(pint.to('ml').scalar).toBeCloseTo(473.176473, 4);
  });

  test.each(['2.5 km/h', '0.1 mg', '3 kg m^2/s^2', '7 m', '4 K', '0 psi', '1.1 eV', '5'])(
    'builds %s as the constructor does',
    (text) => {
      const quantity = toNative(text);
      const { scalar, numerator, denominator } = quantity;
      const own = Qty({ scalar, numerator, denominator });
      // Printing fills a memo, which the constructor has already done for some units.
      expect(String(quantity)).toBe(String(own));
      expect(quantity).toEqual(own);
    },
  );

  test('results share no mutable state', () => {
    toNative('1 km').numerator.pop();
    expect(toNative('1 km').toString()).toBe('1 km');
  });
});

describe('fromNative', () => {
  test.each([
    ['12 tempC', '12 degC'],
    ['12 degC', '12 delta_degC'],
    ['9 degF', '9 delta_degF'],
    ['12 tempK', '12 K'],
    ['12 mdegC', '0.012 delta_degC'],
    ['3 degC/s', '3 degC/s'],
    ['2 kt', '2 kn'],
    ['2 gr', '288'],
    ['2 ton', '2 ton_US'],
    ['2 year', '2 yr_tropical'],
    ['2 sqft', '2 ft^2'],
    ['2 ppi', '2 {pixel}/in'],
    ['2 mM', '2 mmol/L'],
    ['2 kbps', '2 kbit/s'],
    ['2 kft', '2000 ft'],
    ['2 Mkg', '2 Mkg'],
    ['250 cents', '2.5 {currency: USD}'],
    ['3 in', '3 in'],
    ['2 m*m/s', '2 m^2/s'],
    ['2 googolm', '2e100 m'],
    ['7', '7'],
  ])('writes %s as %s', (text, expected) => {
    expect(back(freshQty()(text))).toBe(expected);
  });

  test('every unit of the library goes there and back', () => {
    const own = freshQty();
    const lost = own.getUnits().filter((name) => {
      const tree = fromNative(own({ scalar: 2.5, numerator: [`<${name}>`] }));
      return !equivalent(fromNative(toNative(tree)), tree);
    });
    expect(lost).toEqual([]);
  });

  test.each([
    [null],
    ['5 m'],
    [{ scalar: 1, numerator: ['<wibble>'], denominator: [] }],
    [{ scalar: 1, numerator: ['<kilo>'], denominator: [] }],
  ])('refuses %j', (native) => {
    expect(refusal(() => fromNative(native)).code).toBe('unsupported-unit');
  });
});
