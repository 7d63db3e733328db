import {
  bestUnit,
  canonical,
  check,
  defineAdapter,
  equivalent,
  format,
  loadDefinitions,
  migrate,
  parse,
  valueIn,
} from '@openunits/core';
import { convertible, exactSize, toNumber, unlessRefused } from '@openunits/core/toolkit';
import fc from 'fast-check';
import './arbitraries.js';
import { refusal } from './refusal.js';
import { rows } from './rows.js';

/** A library whose objects are its terms. With `measures` it has only a fixed list of units. */
const library = (units, more = {}, options = {}) =>
  defineAdapter<any>(
    {
      name: 'toy',
      units,
      prepare: (terms) => (value) => ({ value, terms }),
      inspect: (native) => native,
      ...more,
    },
    options,
  );
const native = (value, powers, computed = false) => ({
  value,
  computed,
  terms: Object.entries(powers).map(([name, exponent]) => ({ prefix: '', name, exponent })),
});
const named = (symbols) => Object.fromEntries(symbols.split(' ').map((each) => [each, each]));

test.each(
  rows(`30 dB W | 30000 dB mW;; 1 kvar | 1 kW;; 1 kVA h | 3.6 MJ;; 1 kvar/V | 1 kW/V;; 1 mL/L | 1 g/kg
  1 mmol/mol | 1 mL/L;; 2 Sv/Gy | 2 Gy/Sv;; 45 dB Hz | 45 dB/s;; -140 dB/(4 kHz) | -35 dB/kHz
  3600 mag/arcmin^2 | 1 mag/arcsec^2;; 293.15 degC m/m | 20 degC`),
)('%s is not %s, and does not convert to it', (a, b) => {
  expect([equivalent(a, b), equivalent(b, a), convertible(a, b)]).toEqual([false, false, false]);
});

test.each(
  rows(`30 dB W | 30 dB J/s;; 3 dB/km | 0.003 dB/m;; 2 dB/(100 m) | 20 dB/km;; 1 kvar | 1 kV A;; 1 kVA/V | 1 kA
  1 mL/L | 0.1 %;; 20 mag/arcsec^2 | 20000 mmag/arcsec^2;; 3 dB/(4 kHz) | 3 dB/(4000 Hz)`),
)('%s is %s', (a, b) => {
  expect(equivalent(a, b)).toBe(true);
});

test.each(
  rows(`30 mW dB | 30 dB mW;; 30 dB W | 30 kg m^2 dB/s^3;; 500 mmag/arcsec^2 | 0.5 mag/arcsec^2
  -140 dB/(4 kHz) | -140 dB/(4 kHz);; 45 dB Hz | 45 dB Hz`),
)('the canonical form of %s is %s', (text, expected) => {
  expect(format(canonical(text))).toBe(expected);
});

describe('among units that share a dimension', () => {
  const families = [
    'W, mW, hp_metric, J/s, kvar, kVA, V A, kg m^2/s^3',
    'mL/L, g/kg, mmol/mol, %, kW/kVA, Sv/Gy, Gy/Sv',
    'Gy, mSv, J/kg',
    'Hz, kBq, s^-1, min^-1',
    'km^-1, nmi^-1',
    'K, degC, delta_degF, degC m/m',
  ].map((family) => family.split(', '));
  const pairs = fc
    .tuple(fc.constantFrom('', 'dB ', 'mmag ', '{x} '), fc.constantFrom(...families))
    .chain(([before, family]) => {
      const unit = fc.constantFrom(...family).map((each) => before + each);
      return fc.tuple(unit, unit);
    });

  test('what has the same linear size is equivalent only if it converts', () => {
    let found = 0;
    fc.assert(
      fc.property(pairs, ([a, b]) => {
        const count = (300 * toNumber(exactSize(a))) / toNumber(exactSize(b));
        if (!equivalent(`300 ${a}`, `${count} ${b}`)) return;
        found++;
        expect(valueIn(`300 ${a}`, b) / count).toBeCloseTo(1, 12);
      }),
    );
    expect(found).toBeGreaterThan(100);
  });

  const adapters = [
    library(named('dB mag W A kg m s mol K degC Hz'), {
      marks: { toName: () => 'x', fromName: () => ({ type: 'user', text: 'x' }) },
    }),
    library(
      { W: 'W', gkg: 'g/kg', Sv: 'Sv', dBW: 'dB W', dBHz: 'dB Hz', loss: 'dB/m' },
      { measures: [['W'], ['gkg'], ['Sv'], ['dBW'], ['dBHz'], ['loss']] },
    ),
  ];
  test.each([
    ['canonical', canonical],
    ['bestUnit', bestUnit],
    ...adapters.map(({ toNative, fromNative }, index) => [
      `adapter ${index}`,
      (text) => fromNative(toNative(text)),
    ]),
  ] as [string, (text: string) => any][])(
    '%s gives what converts back, or refuses',
    (_, rewrite) => {
      let held = 0;
      fc.assert(
        fc.property(pairs, ([unit]) => {
          const tree = unlessRefused(() => rewrite(`3000 ${unit}`));
          if (!tree) return;
          held++;
          expect(valueIn(tree, unit)).toBeCloseTo(3000, 6);
        }),
      );
      expect(held).toBeGreaterThan(20);
    },
  );
});

describe('an adapter', () => {
  const { toNative, fromNative } = library({
    ...named('dB W mW kW kVA mmHg'),
    cm: '10 mmHg',
    bel: '10 dB',
  });

  test('refuses a reference that it would have to rescale, either way', () => {
    expect(refusal(() => toNative('30 dB MW')).reason).toBe('logarithmic');
    expect(refusal(() => fromNative(native(30, { dB: 1, cm: 1 }))).reason).toBe('logarithmic');
    expect(format(fromNative(native(3, { bel: 1, mW: 1 })))).toBe('30 dB mW');
  });

  test('cancels only what converts', () => {
    const read = (powers) => format(fromNative(native(2, powers, true)));
    expect(read({ kW: 1, W: -1 })).toBe('2000');
    expect(read({ kW: 1, kVA: -1 })).toBe('2 kW/kVA');
    expect(read({ dB: 1, mW: 1, W: -1 })).toBe('2 dB mW/W');
  });

  test('does not hand a local reference to other definitions', () => {
    const [from, to] = ['2 W', '5 W'].map((definition) =>
      library(
        named('dB ref'),
        {},
        { definitions: loadDefinitions({ additional: [{ unit: 'ref', definition }] }) },
      ),
    );
    expect(refusal(() => migrate(from.toNative('3 dB ref'), from, to)).message).toMatch(
      /reference/,
    );
  });
});

test.each(rows(`10 dkg | 10 dag;; 10 dkL | 10 daL;; 2 dkm^2 | 2 dam^2;; 5 kJ/dkg | 5 kJ/dag`))(
  '%s is doubted, and %s suggested',
  (text, meant) => {
    expect(check(text)).toMatchObject([{ code: 'stacked-prefixes', suggestions: [meant] }]);
    expect(refusal(() => valueIn(parse(text), meant)).reason).toBe('doubtful');
  },
);

test('deci before a unit that starts with k is no deca', () => {
  expect(check('10 dkat')).toEqual([]);
});
