import { fromAstro, toAstro, translateAstro, validateAstro } from '@openunits/astro';
import { equivalent, format, loadDefinitions, siValue } from '@openunits/core';
import Ajv from 'ajv';
import fc from 'fast-check';
import data from '../../../definitions/astro.json';
import schema from '../../../definitions/astro.schema.json';
import {
  expectLimits,
  expectSameQuantity,
  expectTreeOrRefusal,
  noisyText,
  quantities,
} from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

const SYNTAXES = ['fits', 'ogip', 'cds', 'vounits'] as const;

describe('fromAstro', () => {
  test.each(
    rows(`
    fits | kg*m2.s-2 | kg m^2/s^2;; fits | m^2 s**(-1) K(3/2) | m^2 K^1.5/s;; fits | 10**3 m | 1e3 m;; fits | 10-13m | 1e-13 m;; fits | /m | 1/m
    fits | W/(m2 Hz) | W/(m^2 Hz);; fits | mJy/beam | mJy/{beam};; fits | Jy/sqrt(Hz) | Jy/Hz^0.5;; fits | ct/pix | {count}/{pixel};; fits | cy | 100 yr
    ogip | erg /s /cm**2 | erg/(s cm^2);; ogip | kg /m s | kg s/m;; ogip | m * s**(-1) | m/s;; ogip | 0.01 m**0.5 | 1e-2 m^0.5;; ogip | mCrab | 0.001 {Crab}
    cds | km/s/Mpc | km/(s Mpc);; cds | 1.5x10+11m | 1.5e11 m;; cds | 10+20/cm2 | 1e20/cm^2;; cds | 100m | 1e2 m;; cds | 25% | 25 %;; cds | --- | 1;; cds | Msun/yr | solMass/yr;; cds | mmag | mmag
    vounits | ha | hyr;; vounits | 25.4mm | 25.4 mm;; vounits | Kibyte | KiB;; vounits | Pa | Pa;; vounits | dB | dB;; vounits | 1 | 1;; vounits | m**(1/3) | m^0.3333333333333333`),
  )('%s %s is %s', (syntax, text, standard) => {
    expect(format(fromAstro(text, syntax))).toBe(standard);
  });

  test.each(
    rows(`
    fits | erg/cm2/s;; fits | kg/m s;; fits | 0.1nm;; fits | m / s;; fits | (m s)2;; fits | m1.5;; fits | %;; fits | 10**3/m
    ogip | m2;; ogip | m**-2;; ogip | m.s;; ogip | 2.5 m;; cds | m s;; cds | m**2;; cds | m(1/2);; cds | log(Hz);; cds | 'm'
    vounits | /m;; vounits | m2;; vounits | m s;; vounits | kg/m/s;; vounits | m**1.5;; vounits | 10 m;; vounits | x'm'`),
  )('%s has no %s', (syntax, text) => {
    expect(refusal(() => validateAstro(text, syntax)).code).toBe('syntax');
  });

  test.each(
    rows(`fits | log(Hz) | unsupported-unit;; cds | [K] | unsupported-unit;; cds | pixel | unknown-unit;; vounits | 'm' | unknown-unit
    fits | furlong | unknown-unit;; fits | au | unknown-unit`),
  )('%s %s has no place in the tree', (syntax, text, code) => {
    expect(refusal(() => fromAstro(text, syntax))).toMatchObject({
      code,
      message: expect.stringContaining('no place in the OpenUnits tree'),
    });
  });

  test('the lenient option reads real headers, but not what is ambiguous', () => {
    expect(format(fromAstro('1E-17 erg/cm**2/s / Angstrom  ', 'fits', { lenient: true }))).toBe(
      '1e-17 erg/(cm^2 s angstrom)',
    );
    expect(refusal(() => fromAstro('erg/cm2 s', 'fits', { lenient: true })).code).toBe('syntax');
  });

  test('sizes are those of the IAU and CODATA', () => {
    const size = (text) => siValue(fromAstro(text, 'vounits'));
    expect([size('mJy'), size('solRad'), size('solLum'), size('barn')]).toEqual([
      1e-29, 6.957e8, 3.828e26, 1e-28,
    ]);
    expect(size('R') / (1e10 / (4 * Math.PI))).toBeCloseTo(1, 14);
    expect(size('solMass') / (1.3271244e20 / 6.6743e-11)).toBeCloseTo(1, 6);
  });
});

describe('translateAstro', () => {
  test.each(
    rows(`
    mm2/s | cds | ogip | mm**2 /s;; mm/s | cds | fits | mm s-1;; merg/s | fits | cds | merg/s;; merg/s | cds | fits | merg s-1;; km/s | fits | vounits | km.s**-1
    [cm/s2] | cds | fits | log(cm s-2);; log(Hz) | ogip | cds | [Hz];; m/log(Hz) | fits | vounits | m/log(Hz);; furlong/wibble | cds | ogip | furlong /wibble
    ct/pix | cds | ogip | count /pixel;; yr | vounits | fits | a;; Pyr | vounits | fits | Pyr;; ohm | ogip | fits | Ohm;; G | fits | cds | gauss;; Msun | cds | fits | solMass
    0.1nm | cds | ogip | 10**(-1) nm;; 1.5e11m | vounits | cds | 1.5x10+11m;; %/s | cds | fits | 10**-2 s-1;; m(1/3) | fits | ogip | m**(1/3);; k'furlong' | vounits | fits | kfurlong`),
  )('%s from %s to %s is %s', (text, from, to, expected) => {
    expect(translateAstro(text, from, to)).toBe(expected);
  });

  test.each(
    rows(`2.54cm | cds | fits;; m(1/2) | fits | cds;; sin(deg) | ogip | cds;; 'm' | vounits | fits;; Kibyte | vounits | fits;; G | cds | fits;; e/s | fits | cds;; R | fits | cds
    log(10**6Hz) | vounits | fits;; /log(Hz) | fits | vounits;; % | cds | ogip`),
  )('%s from %s cannot be %s', (text, from, to) => {
    expect(refusal(() => translateAstro(text, from, to)).code).toBe('unsupported-unit');
  });
});

describe('validateAstro', () => {
  test.each([
    ['mm/s', 'cds', [true, true, true]],
    ['merg/s', 'fits', [true, false, false]],
    ['merg/s', 'cds', [false, false, true]],
    ['mCrab', 'ogip', [true, true, true]],
    ['kCrab', 'ogip', [true, true, false]],
    ['Kim', 'vounits', [false, false, true]],
    ['wibble(m)', 'fits', [false, false, true]],
  ])('%s in %s', (text, syntax, answers) => {
    const { recognised, recommended, constraints } = validateAstro(text, syntax as any);
    expect([recognised, recommended, constraints]).toEqual(answers);
  });

  test('names the units at fault, also inside a function', () => {
    expect(validateAstro('log(merg wibble) Angstrom', 'fits')).toMatchObject({
      unrecognised: ['wibble'],
      deprecated: ['merg', 'Angstrom'],
      badlyPrefixed: ['merg'],
    });
  });
});

describe('toAstro', () => {
  test.each(
    rows(`ha | fits | 10**4 m2;; ha | vounits | 10**4m**2;; {photon}/(cm^2 s) | ogip | photon /cm**2 /s;; ft | cds | 304.8mm;; kg/L | fits | kg dm-3
    Pyr | fits | Pyr;; mas | ogip | 10**(-3) arcsec;; degC/s | vounits | K.s**-1;; MiB | vounits | Mibyte;; m/m | cds | ---
    delta_degC | fits | K;; delta_degC | ogip | K;; 9 delta_degF | cds | 5K;; delta_degC/s | vounits | K.s**-1`),
  )('%s in %s is %s', (text, syntax, expected) => {
    expect(toAstro(text, syntax)).toBe(expected);
  });

  test.each(
    rows(`ft | fits | unsupported-unit;; Hz^0.5 | cds | unsupported-unit;; degC | vounits | unsupported-unit;; -1 m | cds | unsupported-unit
    {currency: USD} | fits | unsupported-mark;; {photon} | cds | unsupported-mark;; 3 pcs | cds | ambiguous
    degC {photon} | fits | unsupported-mark;; delta_degF | fits | unsupported-unit`),
  )('%s in %s is refused', (text, syntax, code) => {
    expect(refusal(() => toAstro(text, syntax)).code).toBe(code);
  });

  test('uses local definitions', () => {
    expect(
      toAstro('smoot', 'cds', {
        definitions: loadDefinitions({ additional: [{ unit: 'smoot', definition: '1.7018 m' }] }),
      }),
    ).toBe('1.7018m');
  });
});

test('the data matches its schema', () => {
  expect(new Ajv().compile(schema)(data)).toBe(true);
});

describe.each(SYNTAXES)('%s', (syntax) => {
  test('every known unit survives writing and reading', () => {
    const symbols = Object.entries<any>(data.known).flatMap(([symbol, entry]) =>
      syntax in entry
        ? [symbol, ...(entry[syntax].includes('s') ? [`k${symbol}`, `u${symbol}`] : [])]
        : [],
    );
    const lost = symbols.filter((symbol) => {
      const tree = fromAstro(symbol, syntax);
      const again = [toAstro(tree, syntax), translateAstro(symbol, syntax, syntax)];
      return !again.every(
        (text) =>
          validateAstro(text, syntax).recognised && equivalent(fromAstro(text, syntax), tree),
      );
    });
    expect(symbols.length).toBeGreaterThan(90);
    expect(lost).toEqual([]);
  });

  test('a quantity is refused, or reads back the same', () => {
    fc.assert(
      fc.property(quantities, (quantity) => {
        let text;
        try {
          text = toAstro(quantity, syntax);
        } catch (error) {
          expect(error.name).toBe('OpenUnitsError');
          return;
        }
        expect(validateAstro(text, syntax)).toMatchObject({ recognised: true, constraints: true });
        expectSameQuantity(fromAstro(text, syntax), quantity);
      }),
    );
  });

  const text = noisyText([
    '**',
    '10',
    'log(',
    'sqrt(',
    'Jy',
    'erg',
    'pix',
    'x10+3',
    '(1/2)',
    'G',
    'a',
  ]);

  test('any string is read, or refused with a span inside it', () => {
    fc.assert(
      fc.property(text, (each) => expectTreeOrRefusal((input) => fromAstro(input, syntax), each)),
    );
  });

  test('a translation is refused, or is sound in its target and means the same', () => {
    fc.assert(
      fc.property(text, fc.constantFrom(...SYNTAXES), (each, target) => {
        const attempt = (work) => {
          try {
            return work();
          } catch (error) {
            expect(error.name).toBe('OpenUnitsError');
          }
        };
        const translated = attempt(() => translateAstro(each, syntax, target));
        if (translated === undefined) return;
        validateAstro(translated, target);
        const [before, after] = [
          attempt(() => fromAstro(each, syntax)),
          attempt(() => fromAstro(translated, target)),
        ];
        if (before && after) expect(equivalent(before, after)).toBe(true);
      }),
    );
  });

  test('the limits hold', () => {
    const power = syntax === 'cds' ? '' : '**';
    expectLimits(
      (each) => fromAstro(each, syntax),
      ['('.repeat(4000), `m${power}1001`, '10**99999m'],
    );
  });
});

describe('symbols of real files', () => {
  const lenient = { lenient: true };

  test('a scale may be followed by a star', () => {
    const tree = fromAstro('10**(-20)*erg/s/cm**2/Angstrom', 'fits', lenient);
    expect(equivalent(tree, '1e-13 W/m^3')).toBe(true);
  });

  test('an ångström is not taken for an ampere, nor the Bohr radius for 1', () => {
    expect(refusal(() => fromAstro('erg/s/cm2/A', 'fits', lenient)).code).toBe('ambiguous');
    expect(equivalent(fromAstro('W/m2/A', 'fits', lenient), 'V/m^2')).toBe(true);
    expect(refusal(() => fromAstro('a0', 'cds')).code).toBe('ambiguous');
    expect(refusal(() => translateAstro('a0', 'cds', 'fits')).code).toBe('ambiguous');
  });

  test('VizieR has a beam', () => {
    expect(equivalent(fromAstro('mJy/beam', 'cds'), '0.001 Jy/{beam}')).toBe(true);
  });
});

test('a scale of zero is refused', () => {
  expect(refusal(() => fromAstro('0.0m', 'cds')).code).toBe('out-of-range');
});

test('a negative power beyond the limit is refused without being translated', () => {
  expect(refusal(() => validateAstro('m-99999', 'fits')).code).toBe('out-of-range');
});
