// `npm run check:versions` runs this file on every supported version of mathjs.
import { convert } from '@openunits/calculator';
import { format, loadDefinitions, OpenUnitsError, siValue, valueIn } from '@openunits/core';
import { checkedUnits, installOpenunit, mathjsAdapter } from '@openunits/mathjs';
import fc from 'fast-check';
import { addDependencies, all, create, unitDependencies } from 'mathjs';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';
import { calculations, sizesIn, textOf } from './calculations.js';

function checked(config?, options?) {
  const math: any = create(checkedUnits(all), config);
  const units = mathjsAdapter(math, { marks: 'define', ...options });
  installOpenunit(math);
  /** Evaluates an expression in which quoted texts are standard quantities. */
  const run = (text: string) => math.evaluate(text.replace(/"(.*?)"/g, 'openunit("$1")'));
  return { math, run, ...units };
}

const instances = Object.fromEntries(
  ['number', 'BigNumber', 'Fraction'].map((number) => [number, checked({ number })]),
);

describe.each(Object.keys(instances))('with values of type %s', (number) => {
  const { math, run, fromNative, toNative } = instances[number];
  // Before version 14 the parts of a Fraction are doubles, and an eV is refused.
  const holdsAny = number !== 'Fraction' || typeof math.fraction(1).n === 'bigint';

  // Worked out by hand, from 0 degC = 32 degF = 273.15 K and the units' definitions.
  test.each(
    rows(`"1 mol" * "8.314 J/(mol K)" * ("20 degC" to K) / "24 L" | 101.55204583333333 kPa
      "150 kg" * "4.186 kJ/(kg K)" * ("140 degF" - "10 degC") | 8.720833333333333 kWh
      mean("20 degC", "86 degF", "298.15 K") | 25 degC;; median([20 degC, 86 degF]) | 25 degC
      "5 delta_degC" + "20 degC" | 25 degC;; 20 degC + 9 delta_degF | 25 degC;; 20 degC - 5 K | 15 degC
      5 K + 68 degF | 77 degF;; 30 degC - 68 degF | 10 delta_degC;; 300 K - 20 degC | 6.85 delta_degC
      "30 degC" - "68 degF" | 10 delta_degC;; 20 degC - (50 degF to K) | 10 delta_degC
      (20 degC to K) + 9 delta_degF | 25 degC;; ((20 degC to K) + (86 degF to K)) / 2 | 25 degC
      -5 degC | -5 degC;; 20 degC + 2 degC/s * 5 s | 30 degC;; 3000 J / (10 J/K) | 300 K
      max(20 degC, 50 degF, 290 K) | 20 degC;; min(20 degC, 50 degF, 290 K) | 50 degF
      mad([20 degC, 30 degC, 104 degF]) | 10 delta_degC;; "20 degC".toSI() | 293.15 K
      "1000 {currency: USD}" * (1 + "5 %") * (1 - "50 %") | 525 {currency: USD};; "5 mg/g" + 1 | 1.005
      1 Gy + 1 J/kg | 2 Gy;; "10 Bq/L" * 2 L | 20 Bq;; 3 nm + 1 pm | 3.001 nm
      abs("3 W" + "4 var") to VA | 5 VA;; abs("-4 kvar") | 4 kvar;; abs("-4 kVA") | 4 kVA
      "3 MWh" * "0.3 {currency: EUR}/kWh" + "2 t" * "50 {currency: EUR}/kg" | 100900 {currency: EUR}
      "3.6 {currency: EUR}/(kW h)".toSI() | 3.6 {currency: EUR}/kWh;; unit('km').toSI() | 1000 m`),
  )('%s is %s', (expression, expected) => {
    const [digits, ...unit] = expected.split(' ');
    const value = valueIn(fromNative(run(expression)), unit.join(' ') || '1');
    expect(value / Number(digits)).toBeCloseTo(1, 12);
  });

  test.each(
    rows(`20 degC > 50 degF | true;; 20 degC == 20 K | false;; 20 degC == 68 degF | true
      0 degC != 32 degF | false;; 20 degC <= 293.15 K | true;; 9 delta_degF >= 5 K | true
      1 eV == 2 eV | false;; 1 eV < 2 eV | true;; 1 keV == 1000 eV | true;; isZero(1 eV) | false
      isPositive(1 eV) | true;; "5 %" > 0.01 | true;; "4 kvar" > "300 var" | true
      [20 degC, 5 degC] > 50 degF | [true, false];; (20 degC).equals(68 degF) | true
      (1 Gy).equals(1 Sv) | false;; deepEqual([20 degC], [68 degF]) | true
      compareNatural([1 eV], [2 eV]) | -1;; count(setDistinct([20 degC, 68 degF, 20 K])) | 2
      count(setDistinct([1 Gy, 1 Sv])) | 2;; count(mode([20 degC, 68 degF, 30 degC])) | 1
      count(range(10 degC, 86 degF, 5 K)) | 5;; "4 kvar".toNumber('VAR') | 4000`),
  )('%s is %s', (expression, expected) => {
    if (holdsAny || !expression.includes('eV')) expect(String(run(expression))).toBe(expected);
    else expect(refusal(() => run(expression)).code).toBe('out-of-range');
  });

  test.each([
    ...rows(`"1 mol" * "20 degC";; 2 * 20 degC;; 20 degC / 2;; 1 / (20 degC);; "20 degC" / s;; (20 degC)^number(2)
      sqrt(4 degC);; square(4 degC);; -(5 degC);; 20 degC + 10 degF;; sum([1 degC, 2 degC]);; 2 * [20 degC]
      "10 delta_degC" to degF;; 20 degC to delta_degC;; (3000 J / (10 J/K)) to degC;; (400 K - 300 K) to degC
      (5 K + 3 delta_degC) to degC;; 5 delta_degC - 20 degC;; 20 degC > 5 delta_degC;; isNegative(-5 degC)
      mean(20 degC, 5 delta_degC);; sign(5 degC);; "20 degC" + "50 degF"
      (30 degC - 20 degC).toSI() to degC;; (5 delta_degC to K) to degC;; 20 degC + (5 degC to K);; (2 degC/s * 5 s) to degC`).map(
      ([text]) => [text, 'point-or-interval'],
    ),
    ...rows(`"1 Gy" + "1 Sv";; "1 Gy" > "1 Sv";; "1 Ci" to Hz;; "1 VA" to W;; 1 W + 1 VA;; 1 VA + "1 var"
      "4 var" to W;; "4 var" * "4 var";; "5 mL/L" + "1 g/kg";; 1 m + 1 s;; 1 m < 1 s;; 1 m to s;; max(1 Gy, 1 Sv)
      "1 {currency: USD}" + "1 {currency: EUR}"`).map(([text]) => [text, 'incompatible']),
    ['20 degC - 400 K', 'below-absolute-zero'],
    ['-300 degC to K', 'below-absolute-zero'],
    ['1 m + 1', 'missing-unit'],
  ])('%s is refused as %s', (expression, reason) => {
    expect(refusal(() => run(expression)).reason).toBe(reason);
  });

  test('a difference stays one through the adapter and through JSON', () => {
    const rise = math.subtract(toNative('86 degF'), toNative('20 degC'));
    const revived = JSON.parse(JSON.stringify(rise, math.replacer), math.reviver);
    for (const each of [rise, revived, toNative(fromNative(rise))]) {
      expect(valueIn(fromNative(each), 'delta_degC')).toBeCloseTo(10, 12);
      expect(refusal(() => each.to('degC')).reason).toBe('point-or-interval');
    }
  });

  test('a random calculation gives what the calculator gives, or both refuse', () => {
    const outcome = (work: () => number) => {
      try {
        return work();
      } catch (error) {
        if (error instanceof OpenUnitsError) return 'refused';
        throw error;
      }
    };
    let answered = 0;
    fc.assert(
      fc.property(calculations, ([calculation, target]) => {
        const text = textOf(calculation, (quantity) => `(${quantity})`);
        fc.pre(holdsAny || !(text + target).includes('eV'));
        const ours = outcome(() => {
          const result = run(textOf(calculation, (quantity) => `"${quantity}"`));
          // Where a version rounds the eV, the adapter writes a number of joules, which is no target.
          const unit = toNative(target);
          return valueIn(fromNative(unit.value === null ? result.to(unit) : result), target);
        });
        const theirs = outcome(() => convert(text, target, { strict: true }).value);
        // The calculator lets a step of its work go below absolute zero, and checks only the result.
        const wentBelowZero = () =>
          refusal(() => run(textOf(calculation, (quantity) => `"${quantity}"`))).reason ===
          'below-absolute-zero';
        if (ours === 'refused') return theirs === 'refused' || wentBelowZero();
        answered++;
        // A difference of doubles that should be zero is only near it.
        const noise = 1e-10 * Math.max(...sizesIn(calculation, target));
        return theirs !== 'refused' && Math.abs(ours - theirs) <= noise + 1e-9 * Math.abs(ours);
      }),
      {
        numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
        seed: Number(process.env.PROPERTY_SEED ?? 20261225),
      },
    );
    expect(answered).toBeGreaterThan(25);
  });
});

describe('with doubles', () => {
  const { math, run, fromNative, toNative } = instances.number;

  test.each(
    rows(`std([20 degC, 30 degC, 104 degF]) | 10 delta_degC;; sqrt(4 degC^2) | 2 delta_degC
      quantileSeq([20 degC, 86 degF], 0.25) | 22.5 degC;; 86 degF to degC | 30 degC
      mean([20 degC, 30 degC; 10 degC, 68 degF], 1)[2] | 25 degC;; round(20.44 degC, 1, degF) | 68.8 degF
      sort([20 degC, 300 K, 50 degF])[1] | 50 degF;; splitUnit(1.5 keV, ['keV', 'eV'])[2] | 500 eV
      "100 {currency: USD}" * (1 + "50 %")^2 | 225 {currency: USD}`).filter(
      ([expression]) =>
        !expression.startsWith('round') || /Unit/.test(Object.keys(math.round.signatures).join()),
    ),
  )('%s is %s', (expression, expected) => {
    expect(format(fromNative(run(expression)))).toBe(expected);
  });

  test('no function tells a temperature in degC from the same in degF', () => {
    // These give the text or the number that a quantity is written with, or are random, or define things.
    const SKIPPED =
      /^(format|pickRandom|string|print|createUnit|import|config|on|once|off|emit|chain|help|[A-Z])/;
    const TRUTH = ['and', 'or', 'xor', 'not'];
    const names = Object.keys(math).filter(
      (name) => math[name]?.signatures && !SKIPPED.test(name) && !TRUTH.includes(name),
    );
    const shown = (result): string => {
      if (result?.isUnit) return siValue(fromNative(result)).toPrecision(9);
      const data = result?.isMatrix ? result.valueOf() : result;
      return Array.isArray(data) ? `[${data.map(shown).join()}]` : String(data);
    };
    const outcomes = (texts: string[]) => {
      const [a, b, c, d] = texts.map((text) => toNative(text));
      const argumentLists = [
        [a],
        [a, b],
        [a, 2],
        [2, a],
        [[a, b, c]],
        [[a, b, c], 0.5],
        [
          [a, b],
          [c, d],
        ],
        [a, b, c],
      ];
      return names.flatMap((name) =>
        argumentLists.flatMap((list, at) => {
          if (!math.typed.resolve(math[name], list)) return [];
          try {
            return `${name} ${at}: ${shown(math[name](...math.clone(list)))}`;
          } catch {
            return `${name} ${at} throws`;
          }
        }),
      );
    };
    const inCelsius = outcomes(['-10 degC', '0 degC', '30 degC', '-10 degC']);
    expect(inCelsius.filter((each) => each.includes(':')).length).toBeGreaterThan(60);
    expect(outcomes(['14 degF', '32 degF', '30 degC', '-10 degC'])).toEqual(inCelsius);
  });

  test('printing keeps the quantity, whatever was parsed last', () => {
    for (const text of ['degC', 'Hz', 'VA']) math.unit(text);
    expect(String(run('3000 J / (10 J/K)'))).toBe('300 K');
    expect(String(run('"10 Bq/L" * "2 L"'))).not.toMatch(/Hz/);
    expect(String(run('"2 kWh" / "1 h"'))).not.toMatch(/VA/);
    expect(String(toNative('1e-15 t'))).toBe('1e-15 t');
    expect(String(math.unit('20 degC').simplify())).toBe('20 degC');
  });

  test('cbrt leaves its argument alone', () => {
    const volume = toNative('-8 m^3');
    expect([math.cbrt(volume), volume].map(String)).toEqual(['-2 m', '-8 m^3']);
  });

  test("another instance's temperature is not multiplied", () => {
    const foreign = (create({ unitDependencies }) as any).unit(20, 'degC');
    expect(refusal(() => math.multiply(foreign, 2)).reason).toBe('bad-library');
  });
});

test('a small set of factories is checked, and the set itself is left as it was', () => {
  const factories = { unitDependencies, addDependencies };
  const small: any = create(checkedUnits(checkedUnits(factories)));
  const { toNative, fromNative } = mathjsAdapter(small);
  const sum = small.add(toNative('9 delta_degF'), toNative('20 degC'));
  expect(format(fromNative(sum))).toBe('25 degC');
  const plain: any = create(factories);
  expect(String(plain.add(plain.unit('1 degC'), plain.unit('1 degC')))).toBe('2 degC');
  expect(format(mathjsAdapter(plain).fromNative(mathjsAdapter(plain).toNative('3 Gy')))).toBe(
    '3 J/kg',
  );
  for (const wrong of [plain, undefined, {}])
    expect(refusal(() => checkedUnits(wrong)).reason).toBe('bad-library');
});

test("the caller's own units are left to mathjs, and those of a local file are checked", () => {
  const definitions = loadDefinitions({
    additional: [
      { unit: 'baud', definition: 's^-1', kind: 'symbol rate' },
      { unit: 'degRe', definition: '1.25 K', offset: 218.52 },
    ],
  });
  const rescaling = checked({}, { definitions });
  const rise = rescaling.math.subtract(
    ...['120 degC', '80 degRe'].map((text) => rescaling.toNative(text)),
  );
  expect(format(rescaling.fromNative(rise))).toBe('20 delta_degC');
  const { math, run } = checked({}, { definitions, missing: 'define' });
  math.createUnit({ smoot: '67 in', Sv: '1e6 m^3/s' });
  expect(run('1 smoot + 5 in').toNumber('ft')).toBeCloseTo(6, 12);
  expect(run('1 Sv').toNumber('m^3/s')).toBe(1e6);
  expect(refusal(() => run('1 baud + 1 Hz')).reason).toBe('incompatible');
});

test('a microkelvin below absolute zero is more than rounding', () => {
  const { run } = instances.number;
  expect(refusal(() => run('-273.150001 degC to K')).reason).toBe('below-absolute-zero');
});

test('as a Fraction, a grain is exactly 64.79891 mg', () => {
  const { run, fromNative } = instances.Fraction;
  expect(format(fromNative(run('1 grain to mg')))).toBe('64.79891 mg');
});

test('in natural order, a list comes before a longer one that starts with it', () => {
  expect(instances.number.run('compareNatural([1 m], [100 cm, 2 m])')).toBe(-1);
});

test('reactive power may be a divisor', () => {
  const { run, fromNative } = instances.number;
  expect(valueIn(fromNative(run('"8 kg" / "4 var" * "3 var"')), 'kg')).toBeCloseTo(6, 12);
});
