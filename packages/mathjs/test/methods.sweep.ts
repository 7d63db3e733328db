// `npm run check:versions` runs this file on every supported version of mathjs.
import { format } from '@openunits/core';
import { mathjsAdapter } from '@openunits/mathjs';
import { all, create } from 'mathjs';
import { refusal } from '../../core/test/refusal.js';

const fresh = (config?): any => create(all, config);

/** Our text, the same for mathjs's constructor, and its value in an SI unit. */
const QUANTITIES: [text: string, value: string, unit: string, si: number, siUnit: string][] = [
  ['2.5 km', '2.5', 'km', 2500, 'm'],
  ['-3 in', '-3', 'in', -0.0762, 'm'],
  ['36 km/h', '36', 'km/h', 10, 'm/s'],
  ['3 kGy', '3000', 'J/kg', 3000, 'm^2/s^2'],
  ['5 Bq', '5', 's^-1', 5, 'Hz'],
  ['2 rad', '2', 'rad', 2, 'rad'],
  ['20 degC', '20', 'degC', 293.15, 'K'],
  ['-40 degC', '-40', 'degC', 233.15, 'K'],
  ['300 K', '300', 'K', 300, 'K'],
  ['2 K km/m', '2', 'K km/m', 2000, 'K'],
  ['4 J/degC', '4', 'J/degC', 4, 'J/K'],
  ['5 mg/g', '5', 'mg/g', 0.005, ''],
  ['5 %', '0.05', '', 0.05, ''],
];

/** The functions that name Unit in a signature, and some that take one as `any`. */
const FUNCTIONS = Object.entries<any>(fresh())
  .filter(
    ([name, each]) =>
      name !== 'createUnit' && /Unit/.test(Object.keys(each?.signatures ?? {}).join()),
  )
  .map(([name]) => name)
  .concat('clone', 'format', 'string', 'typeOf', 'sum', 'mean', 'min', 'max', 'unequal');

function attempt(call: () => unknown) {
  // Many calls of the sweep throw, and their stack traces would take much of its time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return call();
  } catch {
    return 'throws';
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** A result as text, in which a Unit shows every field. */
function shown(result): string {
  if (Array.isArray(result)) return result.map(shown).join('; ');
  if (!result?.isUnit) return result?.mathjs ? shown(result.value) : String(result);
  const { value, dimensions, fixPrefix, skipAutomaticSimplification: asBuilt } = result;
  const fields = [value?.type, value, result.formatUnits(), dimensions, fixPrefix, asBuilt];
  return fields.join(' | ');
}

describe.each(['number', 'BigNumber', 'Fraction'])('with values of type %s', (number) => {
  const math = fresh({ number });
  const { toNative } = mathjsAdapter(math);
  const numeric = (digits: string) => math.numeric(digits, number);
  const { auto } = math.Unit.UNIT_SYSTEMS;

  /** Calls that must leave the quantity as it is. */
  const restatements = {
    clone: (x) => x.clone(),
    simplify: (x) => x.simplify(),
    toSI: (x) => x.toSI(),
    toJSON: (x) => JSON.parse(JSON.stringify(x, math.replacer), math.reviver),
    'x.toSI() in an expression': (x) => math.evaluate('x.toSI()', { x }),
    ...(math.Unit.prototype.toBest && { toBest: (x) => x.toBest() }),
  };
  const methods = Object.keys(math.Unit.prototype).filter(
    (name) => /^[a-z]/.test(name) && math.Unit.prototype[name].call && !(name in restatements),
  );

  // All that use changes in an instance is the units that it parsed last, in which it shows results.
  const histories = [[], ['degC', 'ft', 'BTU', 'minute'], ['degF', 'lb']].map((parsed) => {
    for (const text of parsed) math.unit(text);
    return { ...auto };
  });

  function outcome(history: object, make: () => unknown, call: (x) => unknown) {
    // Some calls change their argument, so each gets a new one.
    const x = make();
    for (const key of Object.keys(auto)) if (!(key in history)) Reflect.deleteProperty(auto, key);
    Object.assign(auto, history);
    return attempt(() => call(x));
  }

  describe.each(QUANTITIES)('%s', (text, value, unit, si, siUnit) => {
    const ours = () => toNative(text);
    const valueless = new math.Unit(null, unit || undefined);
    const own = () => new math.Unit(numeric(value), valueless);
    const target = new math.Unit(null, siUnit || undefined);
    const inSi = (x) => (siUnit ? x.to(target).toNumber() : Number(x.value));
    const isRight = (x) => x.isUnit && Math.abs(inSi(x) / si - 1) < 1e-12;

    test('is restated as mathjs does it, or rightly where mathjs goes wrong', () => {
      const faults = [];
      for (const history of histories)
        for (const [first, before] of Object.entries<any>(restatements))
          for (const [second, after] of Object.entries<any>(restatements)) {
            const both = (x) => after(before(x));
            const [result, theirs] = [ours, own].map((x) => outcome(history, x, both));
            const isModel = isRight(theirs) && isRight(outcome(history, own, before));
            // What the reviver makes is mathjs's own object, with its faults.
            if (isModel ? shown(result) !== shown(theirs) : first !== 'toJSON' && !isRight(result))
              faults.push(`${first}, then ${second}: ${shown(result)}`);
          }
      expect(faults).toEqual([]);
    });

    test("gives what mathjs's own object gives in every other method and function", () => {
      const argumentLists = [[], [own()], [numeric('2')], [target], [[target]], [1, target]];
      const calls = argumentLists.flatMap((rest, index) => [
        ...methods.map((name) => [`x.${name} ${index}`, (x) => x[name](...rest)]),
        ...[(x) => [x, ...rest], (x) => [...rest, x]].flatMap((around, swapped) =>
          FUNCTIONS.filter(
            (name) =>
              (!swapped || rest.length === 1) && math.typed.resolve(math[name], around(ours())),
          ).map((name) => [`${name} ${index} ${swapped}`, (x) => math[name](...around(x))]),
        ),
      ]) as [string, (x) => unknown][];
      const working = calls.filter(([, call]) => attempt(() => call(own())) !== 'throws');
      expect(working.length).toBeGreaterThan(80);
      for (const history of histories.slice(0, 2)) {
        const results = (x) =>
          working.map(([name, call]) => `${name}: ${shown(outcome(history, x, call))}`);
        expect(results(ours)).toEqual(results(own));
      }
    });
  });
});

test('a temperature stays right after a conversion or arithmetic', () => {
  const math = fresh();
  const { toNative } = mathjsAdapter(math);
  const converted = toNative('20 degC').to('K');
  math.unit('degC');
  expect(String(converted.simplify())).toBe('293.15 K');
  expect(String(math.multiply(toNative('600 K'), toNative('50 %')))).toBe('300 K');
});

test('a pure number converts', () => {
  expect(mathjsAdapter(fresh()).toNative('5 %').toNumber('mm/m')).toBe(50);
});

describe("exact numbers under { missing: 'define' }", () => {
  const taught = (number: string) => {
    const math = fresh({ number });
    return { math, ...mathjsAdapter(math, { missing: 'define' }) };
  };
  const [big, fractions] = [taught('BigNumber'), taught('Fraction')];

  test.each([
    ['1 kn', 'm/h', '1852'],
    ['9 kn', 'm/s', '4.63'],
    ['3 nGy', 'J/kg', '3e-9'],
  ])('%s is exact in %s as a BigNumber', (text, unit, digits) => {
    for (const x of [big.math.unit(text), big.toNative(text)])
      expect(String(x.toNumeric(unit))).toBe(digits);
  });

  // Before version 14 the parts of a Fraction are doubles, which cannot hold a dalton.
  const holdsAny = typeof fractions.math.fraction(1).n === 'bigint';
  test.each([
    ['3 Da', 'kg', 3 * 1.660539e-27, holdsAny],
    ['3 nGy', 'J/kg', 3e-9, true],
    ['3 ppb', 'm/m', 3e-9, true],
  ])('%s does not become zero as a Fraction', (text, unit, value, held) => {
    const { math } = fractions;
    const ratio = (make) => attempt(() => (make().toNumber(unit) / value).toFixed(6));
    expect(ratio(() => math.unit(text))).toBe(held ? '1.000000' : 'throws');
    expect(['1.000000', 'throws']).toContain(ratio(() => math.evaluate(text)));
  });

  test('a plain number stays one', () => {
    for (const { math } of [big, fractions])
      expect(math.unit(0.1 + 0.2, 'nmi').value).toBeCloseTo(555.6, 9);
  });

  test('text is refused where mathjs would spoil its Fraction', () => {
    for (const text of ['3 nm', '3 eV', '3 pF/m', '3 minim'])
      expect(refusal(() => fractions.readText(text)).code).toBe('out-of-range');
    for (const text of ['3 mm', '90 deg', '3 nGy'])
      expect(format(fractions.fromNative(fractions.readText(text)))).toBe(text);
  });

  test('a small Fraction prints', () => {
    expect(String(fractions.toNative('3 nm'))).toBe('3/1000000000 m');
  });
});

test('an overridden unit is refused or read as the override, however near the standard', () => {
  const math = fresh();
  const early = mathjsAdapter(math);
  expect(format(early.fromNative(math.unit('1 mile')))).toBe('1 mi');
  const overrides = { mile: '1609.347218694 m', ft: '0.3048000001 m', yd: '36 in' };
  math.createUnit(
    { ...overrides, m2: { definition: '1 m^2', prefixes: 'short' } },
    { override: true },
  );
  for (const { fromNative, toNative } of [early, mathjsAdapter(math)]) {
    for (const text of ['1 mile', '1 ft'])
      expect(refusal(() => fromNative(math.unit(text))).reason).toBe('unmapped-unit');
    expect(format(fromNative(math.unit('1 yd')))).toBe('1 yd');
    expect(format(fromNative(math.unit('1 km2')))).toBe('1000 m^2');
    expect(toNative('1 ft').value).toBe(0.3048);
  }
  const mapped = mathjsAdapter(math, { units: { mile: overrides.mile } });
  expect(format(mapped.fromNative(math.unit('1 mile')))).toBe(overrides.mile);
});
