import { valueIn } from '@openunits/core';
import { fromUcum, toUcum } from '@openunits/ucum';
import data from '../../../definitions/ucum.json';
import { rows } from '../../core/test/rows.js';
import { expectSize } from '../../core/test/size.js';

// The size in SI units and the dimension of each atom, by the definitions of UCUM 2.2.
const SIZES =
  rows(`m | 1 | L;; s | 1 | T;; g | 0.001 | M;; rad | 1 | 1;; K | 1 | Θ;; C | 1 | TI;; cd | 1 | J;; mol | 1 | N;; sr | 1 | 1;; Hz | 1 | T-1
  N | 1 | MLT-2;; Pa | 1 | ML-1T-2;; J | 1 | ML2T-2;; W | 1 | ML2T-3;; A | 1 | I;; V | 1 | ML2T-3I-1;; F | 1 | M-1L-2T4I2
  S | 1 | M-1L-2T3I2;; Wb | 1 | ML2T-2I-1;; T | 1 | MT-2I-1;; H | 1 | ML2T-2I-2;; lm | 1 | J;; lx | 1 | L-2J;; Bq | 1 | T-1;; Gy | 1 | L2T-2
  Sv | 1 | L2T-2;; kat | 1 | T-1N;; L | 0.001 | L3;; t | 1000 | M;; bar | 100000 | ML-1T-2;; eV | 1.602176634e-19 | ML2T-2
  pc | 3.085678e16 | L;; dyn | 1e-5 | MLT-2;; erg | 1e-7 | ML2T-2;; Gal | 0.01 | LT-2;; St | 0.0001 | L2T-1;; Mx | 1e-8 | ML2T-2I-1
  Oe | 79.57747155 | L-1I;; Ci | 3.7e10 | T-1;; cal | 4.184 | ML2T-2;; bit | 1 | 1;; gf | 0.00980665 | MLT-2;; Ohm | 1 | ML2T-3I-2
  l | 0.001 | L3;; ar | 100 | L2;; u | 1.660539067e-27 | M;; By | 8 | 1;; G | 0.0001 | MT-2I-1;; P | 0.1 | ML-1T-1;; R | 0.000258 | M-1TI
  REM | 0.01 | L2T-2;; U | 1.666666667e-8 | T-1N;; cal_th | 4.184 | ML2T-2;; cal_IT | 4.1868 | ML2T-2;; [ly] | 9.460730473e15 | L
  [g] | 9.80665 | LT-2;; m[H2O] | 9806.65 | ML-1T-2;; m[Hg] | 133322 | ML-1T-2;; eq | 1 | N;; osm | 1 | N;; g% | 10 | ML-3
  RAD | 0.01 | L2T-2;; mho | 1 | M-1L-2T3I2;; st | 1 | L3;; Ky | 100 | L-1;; Bi | 10 | I;; Gb | 0.7957747155 | I;; sb | 10000 | L-2J
  Lmb | 3183.098862 | L-2J;; tex | 1e-6 | ML-1;; Bd | 1 | T-1;; cal_[15] | 4.1858 | ML2T-2;; cal_[20] | 4.1819 | ML2T-2
  cal_m | 4.19002 | ML2T-2;; [c] | 299792458 | LT-1;; [e] | 1.602176634e-19 | TI;; [k] | 1.380649e-23 | ML2T-2Θ-1
  [h] | 6.62607015e-34 | ML2T-1;; [m_e] | 9.109383714e-31 | M;; [m_p] | 1.672621926e-27 | M;; [G] | 6.6743e-11 | M-1L3T-2
  [eps_0] | 8.854187817e-12 | M-1L-3T4I2;; [mu_0] | 1.256637061e-6 | MLT-2I-2;; min | 60 | T;; h | 3600 | T;; d | 86400 | T
  wk | 604800 | T;; mo | 2629800 | T;; deg | 0.01745329252 | 1;; gon | 0.01570796327 | 1;; atm | 101325 | ML-1T-2;; % | 0.01 | 1
  a | 31557600 | T;; a_j | 31557600 | T;; mo_j | 2629800 | T;; a_t | 31556925.22 | T;; a_g | 31556952 | T;; mo_g | 2629746 | T
  mo_s | 2551442.976 | T;; ' | 0.0002908882087 | 1;; '' | 4.848136811e-6 | 1;; circ | 6.283185307 | 1;; sph | 12.56637061 | 1
  AU | 1.495978707e11 | L;; Ao | 1e-10 | L;; b | 1e-28 | L2;; att | 98066.5 | ML-1T-2;; [pi] | 3.141592654 | 1;; [ppth] | 0.001 | 1
  [ppm] | 1e-6 | 1;; [ppb] | 1e-9 | 1;; [pptr] | 1e-12 | 1;; [degR] | 0.5555555556 | Θ;; [psi] | 6894.757293 | ML-1T-2
  [lbf_av] | 4.448221615 | MLT-2;; [HP] | 745.6998716 | ML2T-3;; [Cal] | 4184 | ML2T-2;; [Btu_IT] | 1055.055853 | ML2T-2
  [Btu] | 1054.35 | ML2T-2;; [Btu_th] | 1054.35 | ML2T-2;; [Btu_39] | 1059.67 | ML2T-2;; [Btu_59] | 1054.8 | ML2T-2
  [Btu_60] | 1054.68 | ML2T-2;; [Btu_m] | 1055.87 | ML2T-2;; [in_i] | 0.0254 | L;; [ft_i] | 0.3048 | L;; [yd_i] | 0.9144 | L
  [mi_i] | 1609.344 | L;; [nmi_i] | 1852 | L;; [kn_i] | 0.5144444444 | LT-1;; [fth_i] | 1.8288 | L;; [mil_i] | 2.54e-5 | L
  [hd_i] | 0.1016 | L;; [sin_i] | 0.00064516 | L2;; [sft_i] | 0.09290304 | L2;; [syd_i] | 0.83612736 | L2;; [cin_i] | 1.6387064e-5 | L3
  [cft_i] | 0.02831684659 | L3;; [cyd_i] | 0.764554858 | L3;; [bf_i] | 0.002359737216 | L3;; [cr_i] | 3.624556364 | L3
  [crd_us] | 3.624556364 | L3;; [cml_i] | 5.067074791e-10 | L2;; [ft_us] | 0.3048006096 | L;; [in_us] | 0.0254000508 | L
  [yd_us] | 0.9144018288 | L;; [fth_us] | 1.828803658 | L;; [rd_us] | 5.029210058 | L;; [ch_us] | 20.11684023 | L
  [lk_us] | 0.2011684023 | L;; [fur_us] | 201.1684023 | L;; [mi_us] | 1609.347219 | L;; [acr_us] | 4046.87261 | L2
  [smi_us] | 2589998.47 | L2;; [sct] | 2589998.47 | L2;; [srd_us] | 25.29295381 | L2;; [gal_us] | 0.003785411784 | L3
  [qt_us] | 0.000946352946 | L3;; [pt_us] | 0.000473176473 | L3;; [cup_us] | 0.0002365882365 | L3;; [gil_us] | 0.0001182941183 | L3
  [foz_us] | 2.957352956e-5 | L3;; [fdr_us] | 3.696691195e-6 | L3;; [min_us] | 6.161151992e-8 | L3;; [tbs_us] | 1.478676478e-5 | L3
  [tsp_us] | 4.928921594e-6 | L3;; [bbl_us] | 0.1589872949 | L3;; [bu_us] | 0.03523907017 | L3;; [pk_us] | 0.008809767542 | L3
  [dqt_us] | 0.001101220943 | L3;; [dpt_us] | 0.0005506104714 | L3;; [gal_wi] | 0.004404883771 | L3;; [foz_m] | 3e-5 | L3
  [cup_m] | 0.00024 | L3;; [tsp_m] | 5e-6 | L3;; [tbs_m] | 1.5e-5 | L3;; [oz_m] | 0.028 | M;; [drp] | 5e-8 | L3;; [gal_br] | 0.00454609 | L3
  [qt_br] | 0.0011365225 | L3;; [pt_br] | 0.00056826125 | L3;; [gil_br] | 0.0001420653125 | L3;; [foz_br] | 2.84130625e-5 | L3
  [fdr_br] | 3.551632813e-6 | L3;; [min_br] | 5.919388021e-8 | L3;; [pk_br] | 0.00909218 | L3;; [bu_br] | 0.03636872 | L3
  [gr] | 6.479891e-5 | M;; [lb_av] | 0.45359237 | M;; [oz_av] | 0.02834952313 | M;; [dr_av] | 0.001771845195 | M;; [scwt_av] | 45.359237 | M
  [lcwt_av] | 50.80234544 | M;; [ston_av] | 907.18474 | M;; [lton_av] | 1016.046909 | M;; [stone_av] | 6.35029318 | M
  [oz_tr] | 0.0311034768 | M;; [oz_ap] | 0.0311034768 | M;; [lb_tr] | 0.3732417216 | M;; [lb_ap] | 0.3732417216 | M
  [pwt_tr] | 0.00155517384 | M;; [sc_ap] | 0.0012959782 | M;; [dr_ap] | 0.0038879346 | M;; [car_m] | 0.0002 | M
  [car_Au] | 0.04166666667 | 1;; [pnt] | 0.0003527777778 | L;; [pca] | 0.004233333333 | L;; [lne] | 0.002116666667 | L
  [in_i'Hg] | 3386.3788 | ML-1T-2;; [in_i'H2O] | 249.08891 | ML-1T-2;; [diop] | 1 | L-1;; [mesh_i] | 39.37007874 | L-1
  [Ch] | 0.0003333333333 | L;; [den] | 1.111111111e-7 | ML-1;; [S] | 1e-13 | T;; [MET] | 5.833333333e-8 | M-1L3T-1
  [PRU] | 133322000 | ML-4T-1;; [wood'U] | 7999320 | ML-4T-1;; [rch_us] | 30.48006096 | L;; [rlk_us] | 0.3048006096 | L
  [twp] | 93239944.93 | L2;; [mil_us] | 2.54000508e-5 | L;; [in_br] | 0.02539998 | L;; [ft_br] | 0.30479976 | L;; [rd_br] | 5.02919604 | L
  [ch_br] | 20.11678416 | L;; [lk_br] | 0.2011678416 | L;; [fth_br] | 1.82879856 | L;; [pc_br] | 0.7619994 | L;; [yd_br] | 0.91439928 | L
  [mi_br] | 1609.342733 | L;; [nmi_br] | 1853.182541 | L;; [kn_br] | 0.514772928 | LT-1;; [acr_br] | 4046.850049 | L2
  [pnt_pr] | 0.0003514598 | L;; [pca_pr] | 0.0042175176 | L;; [pied] | 0.3248 | L;; [pouce] | 0.02706666667 | L
  [ligne] | 0.002255555556 | L;; [didot] | 0.0003759259259 | L;; [cicero] | 0.004511111111 | L;; [smoot] | 1.7018 | L;; har | 10000 | L2
  kgf | 9.80665 | MLT-2;; Cel | 274.15 | Θ;; [degF] | 255.9277778 | Θ;; mm[Hg] | 133.322 | ML-1T-2;; cm[Hg] | 1333.22 | ML-1T-2
  mm[H2O] | 9.80665 | ML-1T-2;; cm[H2O] | 98.0665 | ML-1T-2`);
const LEVELS = rows('B | 10 | dB;; dB | 1 | dB;; Np | 1 | Np');

/** Where UCUM has a rounded or an older figure, the digits that agree. */
const DIGITS = {
  pc: 6,
  a_t: 7,
  'm[Hg]': 5,
  'cm[Hg]': 5,
  'mm[Hg]': 5,
  "[in_i'Hg]": 5,
  '[PRU]': 5,
  "[wood'U]": 5,
};

test.each(SIZES)('%s is %s %s', (code, size, letters) => {
  expectSize(fromUcum(`1.${code}`), size, letters, DIGITS[code] ?? 8);
});

test.each(LEVELS)('%s is %s %s', (code, size, unit) => {
  expect(valueIn(fromUcum(code), unit)).toBe(Number(size));
});

test('every atom with a size is compared', () => {
  const sized = Object.entries({ ...data.metric, ...data.nonMetric, ...data.prefixed })
    .filter(([, text]) => text !== null && !text.startsWith('{'))
    .map(([code]) => code);
  expect([...SIZES, ...LEVELS].map(([code]) => code).sort()).toEqual(sized.sort());
});

test.each(rows('1e12 | T;; 1e9 | G;; 1e6 | M;; 1e3 | k;; 1e-3 | m;; 1e-6 | u'))(
  '%s international units take the prefix %s',
  (number, prefix) => {
    expect(toUcum(`${number} {[IU]}`)).toBe(`${prefix}[IU]`);
  },
);
