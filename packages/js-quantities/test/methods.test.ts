// Every public method of Qty, on the adapter's quantities and on the library's own. The version
// check runs this file on each supported version, so it takes the library by its plain name.
import { format, migrateText, valueIn } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import Qty from 'js-quantities';
import { refusal } from '../../core/test/refusal.js';

/** A copy of the library with empty caches. */
function freshCopy(): any {
  let copy;
  jest.isolateModules(() => {
    copy = jest.requireActual('js-quantities');
  });
  return copy;
}

/** A copy that has parsed, printed and converted every unit that it has. */
function usedCopy(): any {
  const copy = freshCopy();
  for (const name of copy.getUnits()) copy(3, name).toBase().toString();
  return copy;
}

/** OpenUnits text, and the library's text for the same quantity. */
const QUANTITIES = [
  ['2.5 m', '2.5 m'],
  ['-3.7 ft', '-3.7 ft'],
  ['0 km', '0 km'],
  ['90.3 km/h', '90.3 km/h'],
  ['1.1 kW h', '1.1 kW*h'],
  ['7e21 J', '7e21 J'],
  ['9.81 m/s^2', '9.81 m/s^2'],
  ['3 mg/dL', '3 mg/dL'],
  ['2 kn', '2 kt'],
  ['4 s', '4 s'],
  ['50 Hz', '50 Hz'],
  ['5.26 s^-1', '5.26 1/s'],
  ['20.3 degC', '20.3 tempC'],
  ['68 degF', '68 tempF'],
  ['300 K', '300 degK'],
  ['9 delta_degF', '9 degF'],
  ['4.2 J/(g degC)', '4.2 J/g*degC'],
  ['30 deg', '30 deg'],
  ['2 KiB', '2 KiB'],
  ['12.5 {currency: USD}', '12.5 USD'],
  ['3', '3'],
  ['50 %', '50 %'],
  ['200 {pixel}', '200 pixel'],
  ['6 {cells}', '6 cells'],
  ['2 sr', '2 sr'],
  ['6 lm', '6 lm'],
  ['2 cd', '2 cd'],
  ['3 dB', '3 dB'],
  ['2 Gy', '2 Gy'],
  ['3 Sv', '3 Sv'],
  ['2 m^5', '2 m^4*m'],
] as const;

const WITH_AN_OPERAND = 'add sub mul div eq lt lte gt gte compareTo same isCompatible isInverse to';
const WITHOUT_ARGUMENTS =
  'kind isDegrees isTemperature isUnitless isBase toBase toFloat inverse units toString format';
const WITH_ARGUMENTS = [
  ['mul', 2.5],
  ['div', 4],
  ['div', 0],
  ['toPrec', 0.1],
  ['toPrec', 2],
  ['toPrec', 0],
  ['toPrec', '0.5 in'],
  ['toString', 1],
  ['toString', 'cm', 2],
  ['format', 'cm'],
  ['format', (scalar, unit) => `${unit}: ${scalar}`],
] as const;

/** What a caller can see of a call's result. */
function outcome(call: () => any): string {
  // Most pairs are incompatible, and the stacks of their errors would take minutes to write.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const result = call();
    if (!result?.numerator) return String(result);
    const { scalar, baseScalar, signature, numerator, denominator } = result;
    return [scalar, baseScalar, signature, numerator, denominator].join(' ');
  } catch {
    return 'throws';
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The groups within which the library takes different things for the same. */
const CONFUSED = [
  ['3', '50 %', '200 {pixel}', '6 {cells}', '2 sr', '3 dB'],
  ['6 lm', '2 cd'],
  ['2 Gy', '3 Sv'],
];

const POINTS = ['20.3 degC', '68 degF'];

/**
 * Whether ours is meant to differ. The tests after the sweep, and those in checks.test.ts, give the
 * right results for these.
 */
function isMended(method: string, text: string, operand = ''): boolean {
  const both = (group: string[]) =>
    text !== operand && group.includes(text) && group.includes(operand);
  if (CONFUSED.some(both) && !both(['3', '50 %'])) return method !== 'same';
  // A gain times a quantity is no level above that quantity's unit.
  if (/^(mul|div)$/.test(method) && text !== operand && [text, operand].includes('3 dB'))
    return operand !== '';
  if (method === 'isInverse' && /pixel|cells|sr|dB/.test(text)) return text === operand;
  if (method === 'to' && (both(['4 s', '50 Hz']) || both(['4 s', '5.26 s^-1']))) return true;
  if ([text, operand].some((each) => POINTS.includes(each))) {
    if (/^(mul|div|isInverse)$/.test(method)) return true;
    if ([text, operand].includes('9 delta_degF')) return !/^(add|sub|same|isC)/.test(method);
    if (method === 'to') return operand === '300 K';
    if (method === 'sub') return text === '300 K';
  }
  if (text === '2 m^5') return operand ? operand === text : /^(units|to[SP]|format)/.test(method);
  return method === 'toPrec' && text === '5.26 s^-1';
}

test('the sweep names every public method', () => {
  const swept = `${WITH_AN_OPERAND} ${WITHOUT_ARGUMENTS} toPrec constructor`.split(' ');
  expect(Object.keys(Qty.prototype).sort()).toEqual(swept.sort());
});

describe.each([
  ['fresh', freshCopy],
  ['used', usedCopy],
])('in a %s copy of the library', (_, load) => {
  const Copy = load();
  const { toNative, fromNative, readText } = jsQuantitiesAdapter<any>(Copy);
  // The library's own objects come from a second copy, so neither side warms the other's caches.
  const Own = load();
  const expectValue = (quantity, value: number, unit: string) =>
    expect(valueIn(fromNative(quantity), unit)).toBeCloseTo(value, 9);

  test.each(QUANTITIES)('%s answers every method as the library’s own does', (text, own) => {
    const differences: string[] = [];
    const check = (label: string, theirs: () => unknown, ...ours: (() => unknown)[]) => {
      const expected = outcome(theirs);
      for (const found of ours.map(outcome))
        if (found !== expected) differences.push(`${label}: ${found}, and not ${expected}`);
    };
    check(
      'copy',
      () => Own(Own(own)),
      () => Copy(toNative(text)),
    );
    const calls = [...WITHOUT_ARGUMENTS.split(' ').map((name) => [name]), ...WITH_ARGUMENTS];
    for (const [method, ...values] of calls as [string, ...unknown[]][])
      if (!isMended(method, text))
        check(
          `${method}(${values.join()})`,
          () => Own(own)[method](...values),
          () => toNative(text)[method](...values),
        );
    for (const [operand, ownOperand] of QUANTITIES) {
      // A few operands stand for the many pairs that are simply incompatible.
      const isStranger =
        !Own(own).isCompatible(ownOperand) && !['4 s', '50 Hz', '3'].includes(operand);
      for (const method of isStranger ? ['mul', 'div'] : WITH_AN_OPERAND.split(' '))
        if (!isMended(method, text, operand))
          check(
            `${method}(${operand})`,
            () => Own(own)[method](Own(ownOperand)),
            () => toNative(text)[method](toNative(operand)),
            () => toNative(text)[method](Copy(ownOperand)),
            () => Copy(own)[method](toNative(operand)),
          );
    }
    for (const method of WITH_AN_OPERAND.split(' '))
      if (!isMended(method, text, text))
        check(
          `${method} of text`,
          () => Own(own)[method](own),
          () => toNative(text)[method](own),
        );
    expect(differences).toEqual([]);
  });

  test.each(QUANTITIES)('%s has the fields that the constructor gives', (text, own) => {
    const { scalar, numerator, denominator } = Copy(own);
    expect(toNative(text)).toBeInstanceOf(Copy);
    expect(JSON.stringify(toNative(text))).toBe(
      JSON.stringify(Copy({ scalar, numerator, denominator })),
    );
  });

  test('every unit has the very size in base units that the constructor gives', () => {
    const quantities = Copy.getUnits()
      .flatMap((name) => [`7.3 ${name}`, `0.061 ${name}/hour`, `1234.5 mm/${name}`])
      .flatMap((text) => Own.parse(text) ?? [])
      .flatMap((own) => unlessRefused(() => toNative(fromNative(own))) ?? []);
    expect(quantities.length).toBeGreaterThan(400);
    expect(quantities.map(({ baseScalar }) => baseScalar)).toEqual(
      quantities.map((quantity) => Copy(quantity).baseScalar),
    );
  });

  test.each([
    ['200 {pixel}', 'mul', '50 %', 100, '{pixel}'],
    ['50 %', 'mul', '200 {pixel}', 100, '{pixel}'],
    ['200 {pixel}', 'div', '50 %', 400, '{pixel}'],
    ['2', 'mul', '3 {pixel}', 6, '{pixel}'],
    ['6', 'div', '3 {cells}', 2, '1/{cells}'],
    ['6 {cells}', 'mul', '2 {pixel}', 12, '{cells} {pixel}'],
    ['6 {cells}/mL', 'div', '2 L^-1', 3000, '{cells}'],
    ['6 {molecule}', 'mul', '50 %', 3, '{molecule}'],
    ['2 sr', 'mul', '50 %', 1, 'sr'],
    ['6 lm', 'div', '2 cd', 3, 'sr'],
    ['2 cd', 'mul', '6 lm', 12, 'cd^2 sr'],
    ['6 W', 'div', '2 W/sr', 3, 'sr'],
    ['6 lx', 'div', '2 cd/m^2', 3, 'sr'],
    ['2 Gy', 'mul', '3 Sv', 6, 'Gy Sv'],
    ['2 m^5', 'div', '1000 dm^5', 200, '1'],
    ['2 m^5', 'add', '300000 dm^5', 5, 'm^5'],
  ])('%s %s %s is %d %s', (text, method, operand, value, unit) => {
    const other = toNative(operand);
    for (const form of [other, other.toString(), readText(other.toString())])
      expectValue(toNative(text)[method](form), value, unit);
  });

  test('results are mended too, and can be used again', () => {
    const area = toNative('50 %').mul(toNative('20 {pixel}')).mul(toNative('3 {pixel}'));
    expectValue(area.add(area).mul('10 %'), 6, '{pixel} {pixel}');
    expect(toNative('0.2 s').inverse().toPrec(0.1).toString()).toBe('5 1/s');
    const power = toNative('2 m^3').mul('3 m^2');
    expectValue(Copy(power.add(power).toString()), 12, 'm^5');
    const twice = (text: string) => toNative(text).add(toNative(text));
    expect(refusal(() => twice('1 {cells}').add(twice('1 {pixel}'))).reason).toBe('incompatible');
    expect(toNative('1 {cells}').isInverse(toNative('1/{pixel}'))).toBe(false);
  });

  test.each([
    ['5 s^-1', 0.1, '5 s^-1'],
    ['5.26 s^-1', '0.5 Hz', '5.5 s^-1'],
    ['-7.4/(m s)', 1, '-7/(m s)'],
    ['2.26 m^5', 0.1, '2.3 m^5'],
    ['20.3 degC', '0.5 degC', '20.5 degC'],
    ['68.7 degF', '5 degC', '72 degF'],
    ['0.256', '1 %', '0.26'],
  ])('%s to the nearest %s is %s', (text, step, expected) => {
    const written = (quantity) => format(fromNative(quantity));
    expect(written(toNative(text).toPrec(step))).toBe(written(toNative(expected)));
    if (typeof step === 'string')
      expect(toNative(text).toString(Copy(step))).toBe(toNative(expected).toString());
  });

  test('the library is left as it was', () => {
    expect(String(Object.values(Copy.prototype))).toBe(String(Object.values(Own.prototype)));
    const operand = Copy('2 ft');
    for (const method of ['add', 'mul', 'to', 'toPrec']) toNative('3 m')[method](operand);
    for (const quantity of [operand, operand.to('m')])
      expect(Object.getPrototypeOf(quantity)).toBe(Copy.prototype);
  });
});

test('a knot is right in a copy that has met the kilotonne, which prints alike', () => {
  const Copy = freshCopy();
  Copy('1 kilotonne');
  expect(jsQuantitiesAdapter<any>(Copy).toNative('1 kn').to('m/h').scalar).toBeCloseTo(1852, 4);
});

describe('migrateText', () => {
  const units = jsQuantitiesAdapter(Qty);

  test.each([
    ['', 'syntax'],
    [' \t', 'syntax'],
    ['tempC', 'unsupported-unit'],
    [' tempF', 'unsupported-unit'],
    ['1e-400 m', 'out-of-range'],
    ['- .5E-400', 'out-of-range'],
    [`0.${'0'.repeat(330)}1 m`, 'out-of-range'],
    ['1e400 m', 'out-of-range'],
  ])('invents no number for %j', (text, code) => {
    expect(refusal(() => migrateText(text, units, units)).code).toBe(code);
  });

  test('keeps a zero that is written', () => {
    expect(migrateText('0.0e-400 m', units, units)).toBe('0 m');
  });
});
