import { equivalent, format, siValue } from '@openunits/core';
import { fromUcum, normalizeUcum, toUcum, ucumIri } from '@openunits/ucum';
import Ajv from 'ajv';
import fc from 'fast-check';
import data from '../../../definitions/ucum.json';
import schema from '../../../definitions/ucum.schema.json';
import {
  expectLimits,
  expectSameQuantity,
  expectTreeOrRefusal,
  noisyText,
  quantities,
} from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

describe('fromUcum', () => {
  test.each(
    rows(`kg.m/s2 | kg m/s^2;; s/m.mg | s mg/m;; mg/(kg.d) | mg/(kg d);; /min | 1/min;; m.s-1 | m/s;; 10*9/L | 1e9/L;; 10^-3.m | m/1000;; g/(24.h) | g/(24 h)
    mm[Hg] | mmHg;; [in_i]2 | in^2;; meq/L | mmol {eq}/L;; Cel | degC;; cd | cd;; Pa | Pa;; har | ha;; a | yr;; KiBy | KiB;; dB | dB;; ft | 1e-15 t
    /100{cells} | 1/(100 {cells});; g{creat}/d | g {creat}/d;; {titer} | {titer};; m[IU]/L | 0.001 {[IU]}/L;; [arb'U] | {[arb'U]}`),
  )('%s is %s', (code, standard) => {
    expect(format(fromUcum(code))).toBe(standard);
  });

  test.each([
    ['', 'syntax', 0],
    ['m/', 'syntax', 2],
    ['g/12h', 'syntax', 4],
    ['m s', 'syntax', 1],
    ['2.5.mg', 'ambiguous', 2],
    ['(m.s)2', 'syntax', 5],
    ['m{a b}', 'syntax', 1],
    ['(/m)', 'syntax', 1],
    ['mg/KG', 'unknown-unit', 3],
    ['k[in_i]', 'unknown-unit', 0],
    ['µg', 'syntax', 0],
    ['L/[pH]', 'unsupported-unit', 2],
    ['Cel{oral}', 'unsupported-mark', 0],
  ])('%j is refused as %s at %i', (code, errorCode, start) => {
    expect(refusal(() => fromUcum(code))).toMatchObject({ code: errorCode, span: { start } });
  });

  test("sizes are those of UCUM's definitions", () => {
    expect(
      ['[lb_av]', '[gal_br]', '[PRU]', 'U', '[degF]'].map((code) =>
        Number(siValue(fromUcum(code)).toPrecision(6)),
      ),
    ).toEqual([0.453592, 0.00454609, 1.33322e8, 1.66667e-8, 255.928]);
  });
});

describe('toUcum', () => {
  test.each(
    rows(`kW/(K m) | kW/K/m;; 2.5 m | 25.10*-1.m;; 100 km | 100.km;; 1e9/L | 10*9/L;; 5 K/9 | 5.K/9;; s^-1 | /s;; m/m | 1;; degC | Cel;; degC/h | K/h
    delta_degC | K;; 10 delta_degC | 10.K;; delta_degF | [degR];; J/delta_degC | J/K;; delta_degC {rise} | K{rise};; degC {oral} | Cel{oral};; degF {oral} | [degF]{oral}
    kg | kg;; mmHg | mm[Hg];; kWh | kW.h;; furlong | 660.[ft_i];; g {creat}/{dose} | g{creat}/{dose}`),
  )('%s is %s', (text, code) => {
    expect(toUcum(text)).toBe(code);
  });

  test.each([
    '[IU]/L',
    'm[IU]/mL',
    "[GPL'U]",
    'meq/L',
    'mosm/kg',
    '10*3/uL',
    '{cells}/[HPF]',
    'cm[H2O]',
    '[degF]',
  ])('%s comes back', (code) => {
    expect(toUcum(fromUcum(code))).toBe(code);
  });

  test.each(
    rows(
      'g {chem: CO2} | unsupported-mark;; {currency: USD} | unsupported-mark;; {a b} | unsupported-mark;; Hz^0.5 | unsupported-unit;; -1 m | unsupported-unit',
    ),
  )('%s is refused', (text, code) => {
    expect(refusal(() => toUcum(text)).code).toBe(code);
  });

  test('every mapped code survives reading and writing', () => {
    expect(new Ajv({ allowUnionTypes: true }).compile(schema)(data)).toBe(true);
    const codes = Object.entries({ ...data.metric, ...data.nonMetric, ...data.prefixed }).flatMap(
      ([code, text]) => (text ? [code] : []),
    );
    expect(
      codes.filter((code) => !equivalent(fromUcum(toUcum(fromUcum(code))), fromUcum(code))),
    ).toEqual([]);
  });

  test('a quantity is refused, or reads back the same', () => {
    fc.assert(
      fc.property(quantities, (quantity) => {
        let code;
        try {
          code = toUcum(quantity);
        } catch (error) {
          expect(error.name).toBe('OpenUnitsError');
          return;
        }
        expectSameQuantity(fromUcum(code), quantity);
      }),
    );
  });
});

describe('the normal form', () => {
  test.each(
    rows(
      `m/s2 | m.s-2;; s4.A2/m2/kg | A2.s4.kg-1.m-2;; /T/mg | mg-1.T-1;; 1/d | d-1;; mg/(12.h) | mg.h-1/12;; /10*3 | 10*-3;; m/m2{hb} | m.m-2{hb};; [pH] | [pH]`,
    ),
  )('of %s is %s', (code, normal) => {
    expect([normalizeUcum(code), normalizeUcum(normal)]).toEqual([normal, normal]);
  });

  test('is percent-encoded in an IRI', () => {
    expect(['m/s2', '[diop]', "'", '%'].map((code) => ucumIri(code))).toEqual(
      ['m.s-2', '%5Bdiop%5D', '%27', '%25'].map((end) => `https://w3id.org/uom/${end}`),
    );
  });
});

test('any string is read, or refused with a span inside it, and its normal form means the same', () => {
  fc.assert(
    fc.property(noisyText(['10*', '[in_i]', '{a}', 'Cel', '.', '/', 'mol', '[IU]']), (text) => {
      expectTreeOrRefusal((code) => {
        const tree = fromUcum(code);
        expect(equivalent(fromUcum(normalizeUcum(code)), tree)).toBe(true);
        return tree;
      }, text);
    }),
  );
});

test('the limits hold', () => {
  expectLimits(fromUcum, ['('.repeat(4000), 'm1001', 'm/0', '10*999.'.repeat(20) + 'm']);
});

test.each([
  ['mAh/g', 'mA.h/g'],
  ['GWh/yr', 'GW.h/a'],
])('the prefix of %s stays on its unit', (text, code) => {
  expect(toUcum(text)).toBe(code);
});

test('the two spellings of the international unit are one', () => {
  expect(fromUcum('m[iU]/L')).toEqual(fromUcum('m[IU]/L'));
});

test('zero is no factor in UCUM', () => {
  expect(refusal(() => toUcum('0 m')).code).toBe('unsupported-unit');
});
