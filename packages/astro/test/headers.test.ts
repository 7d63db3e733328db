import { fromAstro, translateAstro, validateAstro } from '@openunits/astro';
import { equivalent } from '@openunits/core';
import fc from 'fast-check';
import data from '../../../definitions/astro.json';
import { expectTreeOrRefusal, noisyText } from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

const lenient = { lenient: true };

test.each(
  rows(`fits | JY/BEAM | Jy/{beam};; fits | KM/S | km/s;; fits | K KM/S | K km/s;; fits | W/M**2 | W/m^2;; fits | degrees | deg;; fits | counts / pixel | {count}/{pixel}
  fits | ELECTRONS/S | {electron}/s;; fits | e-/s | {electron}/s;; fits | YR | yr;; fits | EV | eV;; fits | PC | pc;; fits | MHZ | MHz;; fits | MPC | Mpc;; fits | KM/H | km/h
  fits | MILLIBAR | 100 Pa;; fits | 10.0*nanoJansky | 10 nJy;; fits | microns | um;; fits | ERGS/CM**2/S/ANGSTRM | erg/(cm^2 s angstrom);; fits | UNITLESS | 1;; fits | au | au
  fits | MK | 1e6 K;; fits | S/m | S/m;; fits | MJy/sr | MJy/sr;; fits | percent | 0.01;; ogip | ct/s | {count}/s;; ogip | cm**-2 | cm^-2;; vounits | erg/cm2/s | erg/(cm^2 s)
  cds | 10-3 | 0.001;; cds | 1.5x10+3 | 1500;; cds | 1e-3/s | 0.001/s;; cds | 0.1 nm | angstrom;; cds | cm/s^2 | cm/s^2;; cds | Gauss | 1e-4 T;; cds | pixel | {pixel}`),
)('%s %s is %s', (syntax, text, meaning) => {
  expect(equivalent(fromAstro(text, syntax, lenient), meaning)).toBe(true);
});

test.each(
  rows(`fits | MJY/SR | ambiguous;; fits | MS | ambiguous;; fits | PA | ambiguous;; fits | G/CM3 | ambiguous;; fits | counts/S | ambiguous;; fits | ERG/S/CM2/A | ambiguous
  fits | degrees C | ambiguous;; fits | DEG N | ambiguous;; fits | Mpc/h | ambiguous;; vounits | mph | ambiguous;; fits | Msec | unknown-unit;; fits | c/s | unknown-unit
  ogip | Ma | unknown-unit;; cds | kG | unknown-unit;; cds | erg/cm2 s | syntax;; fits | 10* | syntax;; fits | Hz^1/2 | syntax`),
)('%s %s is refused as %s', (syntax, text, code) => {
  expect(refusal(() => fromAstro(text, syntax, lenient)).code).toBe(code);
});

test.each(
  rows(
    `[10-7W] | cds | vounits | log(10**-7W);; JY/BEAM | fits | fits | Jy beam-1;; GAUSS | fits | cds | gauss;; ELECTRONS/S | fits | ogip | electron /s`,
  ),
)('%s from %s to %s is %s', (text, from, to, expected) => {
  expect(translateAstro(text, from, to, lenient)).toBe(expected);
});

test('validation judges the spelling as written', () => {
  expect(validateAstro('JY/BEAM', 'fits', lenient).unrecognised).toEqual(['JY', 'BEAM']);
});

test('every name and common symbol is read in capitals as itself, or is ambiguous', () => {
  const { names, prefixed } = data.headers;
  const pairs = [
    ...Object.entries(names).flatMap(([symbol, words]) => words.map((word) => [word, symbol])),
    ...prefixed.map((symbol) => [symbol, symbol]),
  ];
  const misread = pairs.filter(([word, symbol]) => {
    const expected = fromAstro(`${symbol}/beam`, 'fits', lenient);
    try {
      return !equivalent(fromAstro(`${word.toUpperCase()}/BEAM`, 'fits', lenient), expected);
    } catch (error) {
      return error.code !== 'ambiguous';
    }
  });
  // Headers mean mega by MHZ and MEV.
  expect(misread.map(([word]) => word)).toEqual(['mHz', 'meV']);
});

test.each(['fits', 'ogip', 'cds', 'vounits'] as const)(
  'any %s string is read or refused',
  (syntax) => {
    fc.assert(
      fc.property(
        noisyText(['**', '10', '[', ']', 'JY', 'S', 'e-', 'deg', 'constructor']),
        (text) => expectTreeOrRefusal((input) => fromAstro(input, syntax, lenient), text),
      ),
    );
  },
);
