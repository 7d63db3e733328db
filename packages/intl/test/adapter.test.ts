import { runAdapter, type Subject } from '@openunits/conformance';
import { dimension, format, formatDimension, migrateText, siValue } from '@openunits/core';
import { intlAdapter, type IntlQuantity } from '@openunits/intl';
import { convertUnits, sizeInCldr, unitPrefixes } from './cldr-sizes.js';

const units = intlAdapter();
const read = (value: number, unit: string) => format(units.fromNative({ value, unit }));
const SIMPLE = Intl.supportedValuesOf('unit');

describe('the conformance run', () => {
  // What Intl measures, as powers of the metre, kilogram, second, kelvin, radian and bit.
  const measures = [
    {},
    { m: 1 },
    { m: 2 },
    { m: 3 },
    { kg: 1 },
    { s: 1 },
    { K: 1 },
    { rad: 1 },
    { bit: 1 },
  ];
  const isQuotient = (powers, above, below) =>
    Object.keys({ ...powers, ...above, ...below }).every(
      (base) => (powers[base] ?? 0) === (above[base] ?? 0) - (below[base] ?? 0),
    );
  const subject: Subject<IntlQuantity> = {
    createAdapter: intlAdapter,
    measure({ value, unit }) {
      // This throws for a unit that Intl does not take.
      new Intl.NumberFormat('en', { style: 'unit', unit });
      const { size, offset, dimension } = sizeInCldr(unit);
      return { si: value * size + offset, dimension };
    },
    refuses({ marks, baseUnits, symbols, kinds }) {
      if (marks.length > 0) return 'unsupported-mark';
      const isPoint = symbols.length === 1 && /^deg[CF]$/.test(symbols[0]);
      const isHeld = isQuotient(baseUnits, { K: 1 }, {})
        ? isPoint
        : measures.some((above) => measures.some((below) => isQuotient(baseUnits, above, below)));
      const isRate = kinds?.length && isQuotient(baseUnits, {}, { s: 1 });
      return isHeld && !isRate ? undefined : 'unsupported-unit';
    },
    nativeUnits: {
      names: [...SIMPLE, ...SIMPLE.flatMap((name) => [`${name}-per-hour`, `gram-per-${name}`])],
      make: (value, unit) => ({ value, unit }),
    },
  };

  test('passes', () => {
    expect(runAdapter(subject).failures).toEqual([]);
  });
});

describe('toNative', () => {
  test.each([
    ['50 km/h', 50, 'kilometer-per-hour'],
    ['3 m s^-1', 3, 'meter-per-second'],
    ['20 degC', 20, 'celsius'],
    ['2 degF/h', 2, 'fahrenheit-per-hour'],
    ['5 %/yr', 5, 'percent-per-year'],
    ['2 t', 2000, 'kilogram'],
    ['5 kg/m^3', 5, 'gram-per-liter'],
    ['20000 m^2', 2, 'hectare'],
    ['1 gal_UK', 4.54609 / 3.785411784, 'gallon'],
    ['8 L/(100 km)', 0.08, 'liter-per-kilometer'],
  ])('%s', (text, value, unit) => {
    expect(units.toNative(text)).toEqual({ value: expect.closeTo(value, 12), unit });
  });

  test.each(['5 J', '5 Hz', '300 K', '5 delta_degC', '5 m/s^2'])('refuses %s', (text) => {
    expect(() => units.toNative(text)).toThrow(
      expect.objectContaining({ code: 'unsupported-unit' }),
    );
  });

  test('takes its options from the adapter or the call', () => {
    expect(intlAdapter({ literal: true }).toNative('1 kkm').value).toBe(1000);
    expect(() => units.toNative('5 kg', { like: 'm' })).toThrow(
      expect.objectContaining({ reason: 'incompatible' }),
    );
  });
});

describe('fromNative', () => {
  const UNSIZED = `beaufort cup-jp dessert-spoon dessert-spoon-imperial jo-jp ken ri-jp rin
    shaku-cloth shaku-length sun`.split(/\s+/);
  const COUNTED = ['dot', 'em', 'item', 'night', 'pixel'];
  // CLDR counts a hertz as a turn a second, where we keep the two apart.
  const sized = Object.keys(convertUnits).filter(
    (name) => ![...UNSIZED, ...COUNTED, 'hertz'].includes(name),
  );
  // Measured constants, which CLDR has from other years, and sizes that it has rounded.
  const ROUGH = ['dalton', 'earth-mass', 'electronvolt', 'ounce-troy', 'solar-mass'];

  test('gives every unit and prefix the size that CLDR does', () => {
    const prefixed = Object.keys(unitPrefixes).map((prefix) => `${prefix}byte`);
    const wrong = [...sized, ...prefixed].filter((unit) => {
      const tree = units.fromNative({ value: 7, unit });
      const wanted = sizeInCldr(unit);
      const error = Math.abs(siValue(tree) / (7 * wanted.size + wanted.offset) - 1);
      return (
        !(error < (ROUGH.includes(unit) ? 4e-5 : 1e-12)) ||
        formatDimension(dimension(tree)) !== formatDimension(wanted.dimension)
      );
    });
    expect(wrong).toEqual([]);
  });

  test.each([
    ['ton', '8 ton_US'],
    ['kilohertz', '8 kHz'],
    ['kibibyte', '8 KiB'],
    ['dekameter', '8 dam'],
    ['mile-scandinavian', '80 km'],
    ['square-kilometer', '8 km^2'],
    ['pow4-second', '8 s^4'],
    ['per-second', '8/s'],
    ['pound-force-foot', '8 lbf ft'],
    ['kilogram-per-meter-square-second', '8 kg/(m s^2)'],
    ['meter-per-second-per-second', '8 m/(s s)'],
    ['liter-per-100-kilometer', '8 L/(100 km)'],
    ['liter-per-100kilometers', '8 L/(100 km)'],
    ['kilowatt-hour-per-100-kilometer', '8 kWh/(100 km)'],
    ['square-watt-hour', '8 W^2 h'],
    ['millimeter-ofhg', '8 mmHg'],
    ['part-per-1e6', '8 ppm'],
    ['celsius-per-hour', '8 degC/h'],
    ['curr-eur-per-liter', '8 {currency: EUR}/L'],
    ['dot-per-inch', '8 {dot}/in'],
    ['foot-and-inch', '8 ft'],
  ])('%s', (unit, text) => {
    expect(read(8, unit)).toBe(text);
  });

  test.each([
    ...UNSIZED,
    ...`meters Meter meter- -meter per meter-per per-per-second square square-100 pow16-meter 0-meter
      constructor kilo kilocelsius celsius-per-100 inch-and-foot foot-and-pound
      celsius-and-fahrenheit curr-zzz`.split(/\s+/),
    '',
  ])('refuses "%s"', (unit) => {
    expect(() => read(1, unit)).toThrow(expect.objectContaining({ name: 'OpenUnitsError' }));
  });

  test.each([
    [5, { reason: 'not-a-quantity' }],
    [{ value: '5', unit: 'meter' }, { reason: 'not-a-quantity' }],
    [{ value: NaN, unit: 'meter' }, { code: 'out-of-range' }],
    [{ value: 1, unit: 'meter-'.repeat(1000) }, { code: 'limit' }],
  ])('refuses what is no quantity (%#)', (native, error) => {
    expect(() => units.fromNative(native as any)).toThrow(expect.objectContaining(error));
  });
});

test('its text is the number and the identifier', () => {
  expect(migrateText('2 tonne', units, units)).toBe('2000 kilogram');
});
