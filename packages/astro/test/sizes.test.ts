import { fromAstro } from '@openunits/astro';
import data from '../../../definitions/astro.json';
import { rows } from '../../core/test/rows.js';
import { expectSize } from '../../core/test/size.js';

// Sizes in SI units by astropy 8.0, but for the years Ba and ta, of 365.2422 and 365.24219 days,
// and cy, the Julian century, which astropy takes for a cycle.
const SIZES =
  rows(`cds | % | 0.01 | 1;; fits | A | 1 | I;; fits | a | 31557600 | T;; fits | Angstrom | 1e-10 | L;; vounits | angstrom | 1e-10 | L
  fits | arcmin | 0.0002908882087 | 1;; fits | arcsec | 4.848136811e-6 | 1;; fits | AU | 1.495978707e11 | L
  vounits | au | 1.495978707e11 | L;; fits | barn | 1e-28 | L2;; fits | bit | 1 | 1;; fits | byte | 8 | 1;; vounits | B | 8 | 1
  fits | C | 1 | IT;; fits | cd | 1 | J;; fits | cy | 3155760000 | T;; fits | d | 86400 | T;; fits | D | 3.333333333e-30 | ILT
  fits | deg | 0.01745329252 | 1;; fits | erg | 1e-7 | L2MT-2;; fits | eV | 1.602176634e-19 | L2MT-2;; fits | F | 1 | T4I2M-1L-2
  fits | g | 0.001 | M;; fits | G | 0.0001 | MI-1T-2;; fits | H | 1 | L2MI-2T-2;; fits | h | 3600 | T;; fits | Hz | 1 | T-1
  fits | J | 1 | L2MT-2;; fits | Jy | 1e-26 | MT-2;; fits | K | 1 | Θ;; fits | lm | 1 | J;; fits | lx | 1 | JL-2
  fits | lyr | 9.460730473e15 | L;; fits | m | 1 | L;; fits | mas | 4.848136811e-9 | 1;; fits | min | 60 | T;; fits | mol | 1 | N
  fits | N | 1 | MLT-2;; fits | Ohm | 1 | L2MI-2T-3;; ogip | ohm | 1 | L2MI-2T-3;; fits | Pa | 1 | ML-1T-2;; fits | pc | 3.085677581e16 | L
  fits | R | 795774715.5 | T-1L-2;; fits | rad | 1 | 1;; fits | Ry | 2.179872361e-18 | L2MT-2;; fits | s | 1 | T;; fits | S | 1 | T3I2M-1L-2
  fits | solLum | 3.828e26 | L2MT-3;; fits | solMass | 1.988409871e30 | M;; fits | solRad | 695700000 | L;; fits | sr | 1 | 1
  fits | T | 1 | MI-1T-2;; fits | u | 1.660539069e-27 | M;; fits | V | 1 | L2MI-1T-3;; fits | W | 1 | L2MT-3;; fits | Wb | 1 | L2MI-1T-2
  fits | yr | 31557600 | T;; fits | angstrom | 1e-10 | L;; fits | uas | 4.848136811e-12 | 1;; ogip | day | 86400 | T
  vounits | uas | 4.848136811e-12 | 1;; cds | AA | 1e-10 | L;; cds | Angstroem | 1e-10 | L;; cds | al | 9.460730473e15 | L
  cds | lyr | 9.460730473e15 | L;; cds | au | 1.495978707e11 | L;; cds | arcm | 0.0002908882087 | 1;; cds | arcs | 4.848136811e-6 | 1
  cds | uas | 4.848136811e-12 | 1;; cds | degree | 0.01745329252 | 1;; cds | sec | 1 | T;; cds | hr | 3600 | T;; cds | JD | 86400 | T
  cds | MJD | 86400 | T;; cds | inch | 0.0254 | L;; cds | l | 0.001 | L3;; cds | t | 1000 | M;; cds | u | 1.660539069e-27 | M
  cds | atm | 101325 | ML-1T-2;; cds | bar | 100000 | ML-1T-2;; cds | mmHg | 133.3223874 | ML-1T-2;; cds | dyn | 1e-5 | MLT-2
  cds | erg | 1e-7 | L2MT-2;; cds | cal | 4.1854 | L2MT-2;; cds | gauss | 0.0001 | MI-1T-2;; cds | ppm | 1e-6 | 1
  cds | Msun | 1.988409871e30 | M;; cds | Lsun | 3.828e26 | L2MT-3;; cds | Rsun | 695700000 | L;; cds | Mgeo | 5.972167868e24 | M
  cds | geoMass | 5.972167868e24 | M;; cds | Rgeo | 6378100 | L;; cds | Mjup | 1.898124597e27 | M;; cds | jovMass | 1.898124597e27 | M
  cds | Rjup | 71492000 | L;; cds | c | 299792458 | LT-1;; cds | e | 1.602176634e-19 | IT;; cds | k | 1.380649e-23 | L2MΘ-1T-2
  cds | G | 6.6743e-11 | L3M-1T-2;; cds | R | 8.314462618 | L2MΘ-1N-1T-2;; cds | me | 9.109383714e-31 | M;; cds | mp | 1.672621926e-27 | M
  cds | muB | 9.274010066e-24 | L2I;; cds | alpha | 0.007297352564 | 1;; cds | pi | 3.141592654 | 1;; fits | Ba | 31556926 | T
  fits | ta | 31556925 | T`);

/** Where astropy has a rounded figure or another measurement, the digits that agree. */
const DIGITS = { Ba: 7, ta: 7, D: 2, solMass: 6, Msun: 6, Mgeo: 7, geoMass: 7 };

test.each(SIZES)('in %s, %s is %s %s', (syntax, symbol, size, letters) => {
  expectSize(fromAstro(symbol, syntax), size, letters, DIGITS[symbol] ?? 8);
});

test('every symbol is compared, but for levels and counted things', () => {
  const sized = [data.known, ...Object.values(data.customary)]
    .flatMap((table) => Object.entries(table))
    .filter(([, { means }]) => !/^(?:\{|dB$|mag$)/.test(means));
  expect(SIZES.map(([, symbol]) => symbol).sort()).toEqual(sized.map(([symbol]) => symbol).sort());
});
