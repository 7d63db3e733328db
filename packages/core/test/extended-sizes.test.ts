// `check:sizes` compares the other extended units with GNU units, and UCUM's tests those that are its atoms.
import { additional } from '../../../definitions/extended.json';
import { metric, nonMetric } from '../../../definitions/ucum.json';
import { rows } from './rows.js';
import { expectSize } from './size.js';

// Sizes in SI units by QUDT, OM, CLDR, pint or astropy.
const PUBLISHED =
  rows(`ampere_turn | 1 | I;; gamma_magnetic | 1e-9 | MT-2I-1;; townsend | 1e-21 | ML4T-3I-1;; perm_0C | 5.72135e-11 | TL-1
  perm_23C | 5.74525e-11 | TL-1;; dobson | 4.4615e-4 | NL-2;; earth_radius | 6378100 | L;; jupiter_mass | 1.8981246e27 | M
  jupiter_radius | 71492000 | L;; mo_tropical | 2360584.6848 | T;; mil_NATO | 9.817477e-4 | 1;; shannon | 1 | 1
  mi_Scandinavian | 10000 | L;; dunam_metric | 1000 | L2;; bbl_UK_oil | 0.1591132 | L3;; pt_metric | 5e-4 | L3
  drop_US | 5.134293327e-8 | L3;; mmHg_0C | 133.322387 | ML-1T-2;; cmHg_0C | 1333.224 | ML-1T-2;; inHg_32F | 3386.38 | ML-1T-2
  inHg_60F | 3376.85 | ML-1T-2;; mmH2O_4C | 9.8063754 | ML-1T-2;; cmH2O_4C | 98.063754 | ML-1T-2;; inH2O_39F | 249.082 | ML-1T-2
  inH2O_60F | 248.84 | ML-1T-2;; ohm_US | 1.000495 | ML2T-3I-2;; entropy_unit | 4.184 | ML2T-2Θ-1N-1;; peak_sun_hour | 3600000 | MT-2
  cicero_TeX | 0.004512780329 | L;; css_pixel | 2.645833333e-4 | L`);

// Model-labelled: worked out from each unit's usual definition, since none of those has it.
const WORKED_OUT =
  rows(`ohm_international | 1.00049 | ML2T-3I-2;; volt_international | 1.00034 | ML2T-3I-1;; ampere_international | 0.99985 | I
  volt_US | 1.00033 | ML2T-3I-1;; ampere_US | 0.999835 | I;; hefner | 0.903 | J;; candle_international | 1.019 | J;; rayl_MKS | 1 | ML-2T-1
  lusec | 1.333224e-4 | ML2T-3;; perm_inch_0C | 1.4532229e-12 | T;; perm_inch_23C | 1.4592935e-12 | T;; siriometer | 1.495978707e17 | L
  solar_flux_unit | 1e-22 | MT-2;; baud | 1 | T-1;; erlang | 1 | 1;; vershok | 0.04445 | L;; mi_data | 1828.8 | L;; rack_unit | 0.04445 | L
  stremma | 1000 | L2;; rai | 1600 | L2;; tbsp_AU | 2e-5 | L3;; cup_JP | 2e-4 | L3;; dessertspoon_UK | 7.103266e-6 | L3
  dessertspoon_metric | 1e-5 | L3;; tola | 0.0116638038 | M;; Btu_ISO | 1055.056 | ML2T-2;; ftH2O_39F | 2988.984 | ML-1T-2
  einstein | 1 | N;; pvu | 1e-6 | ΘL2M-1T-1;; point_Didot_TeX | 0.0003760650274 | L;; yr_draconic | 29947974.91 | T`);

const SIZES = [...PUBLISHED, ...WORKED_OUT];

test.each(SIZES)('%s is %s %s', (symbol, size, letters) => {
  expectSize(additional.find(({ unit }) => unit === symbol).definition, size, letters, 5);
});

test('every unit that GNU units lacks is compared', () => {
  const compared = [...SIZES.map(([unit]) => unit), ...Object.values({ ...metric, ...nonMetric })];
  const left = additional.filter((entry) => 'x-source' in entry && !compared.includes(entry.unit));
  expect(left).toEqual([]);
});
