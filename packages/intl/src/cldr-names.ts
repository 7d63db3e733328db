import { format, toUnit, type NameTable } from '@openunits/core';
import { additional } from '../../../definitions/extended.json';
import { glucose } from '../../../definitions/intl-preferences.json';
import { sizes } from '../../../definitions/intl-sizes.json';
import { INTL_UNITS } from './intl-units.js';

/** `text` in default units only: `30 tsubo` ends in a unit of `extended.json`. */
function expanded(text: string): string {
  return text.replace(
    /\w+$/,
    (word) => additional.find(({ unit }) => unit === word)?.definition ?? word,
  );
}

/**
 * CLDR's simple units in standard text. Left out are `beaufort`, which is no multiple of a speed,
 * and those to which CLDR gives a size that their users would not recognise: the dessert spoons (a
 * fifth of the usual), `cup-jp` (half) and the Japanese lengths (a ninth).
 */
export function simpleUnits(): NameTable {
  const units = {
    ...INTL_UNITS,
    ...sizes,

    'astronomical-unit': 'au',
    chain: 'chain',
    'earth-radius': 'earth_radius',
    fathom: 'fathom',
    furlong: 'furlong',
    'light-year': 'ly',
    'nautical-mile': 'nmi',
    parsec: 'pc',
    point: 'point_DTP',
    rod: 'rod',
    'solar-radius': 'solRad',

    'bu-jp': 'tsubo',
    dunam: 'dunam_metric',

    barrel: 'bbl',
    bushel: 'bu',
    cup: 'cup',
    'cup-imperial': 'cup_UK',
    'cup-metric': 'cup_metric',
    dram: 'fldr',
    drop: 'drop_US',
    'fluid-ounce-imperial': 'floz_UK',
    'fluid-ounce-metric': 'floz_label',
    'gallon-imperial': 'gal_UK',
    jigger: 'jigger',
    kosaji: 'tsp_metric',
    osaji: 'tbsp_metric',
    pint: 'pt',
    'pint-imperial': 'pt_UK',
    'pint-metric': 'pt_metric',
    quart: 'qt',
    'quart-imperial': 'qt_UK',
    tablespoon: 'tbsp',
    teaspoon: 'tsp',

    carat: 'carat',
    dalton: 'Da',
    'earth-mass': 'earth_mass',
    grain: 'grain',
    'ounce-troy': 'oz_troy',
    slug: 'slug',
    'solar-mass': 'solMass',
    ton: 'ton_US',
    tonne: 't',

    fortnight: 'fortnight',
    'day-person': 'd',
    'week-person': 'wk',
    'month-person': 'mo',
    'year-person': 'yr',

    'arc-minute': 'arcmin',
    'arc-second': 'arcsec',
    radian: 'rad',
    revolution: 'turn',
    steradian: 'sr',

    'g-force': 'g_n',
    knot: 'kn',
    'light-speed': 'c_light',
    hertz: 'Hz',

    'kilogram-force': 'kgf',
    newton: 'N',
    'pound-force': 'lbf',
    atmosphere: 'atm',
    bar: 'bar',
    ofhg: 'mmHg/mm',
    pascal: 'Pa',

    'british-thermal-unit': format(toUnit(expanded('Btu_th'), 'J')),
    'british-thermal-unit-it': 'Btu',
    calorie: 'cal',
    'calorie-it': 'cal_IT',
    electronvolt: 'eV',
    foodcalorie: 'kcal',
    joule: 'J',
    'therm-us': 'therm_US',
    horsepower: 'hp',
    'solar-luminosity': 'solLum',
    watt: 'W',

    kelvin: 'K',
    rankine: 'degR',

    ampere: 'A',
    coulomb: 'C',
    farad: 'F',
    henry: 'H',
    ohm: 'ohm',
    siemens: 'S',
    tesla: 'T',
    volt: 'V',
    weber: 'Wb',

    candela: 'cd',
    lumen: 'lm',
    lux: 'lx',
    becquerel: 'Bq',
    gray: 'Gy',
    sievert: 'Sv',
    katal: 'kat',
    mole: 'mol',
    ofglucose: `mol/(${glucose.replace('/mol', '')})`,

    karat: 'karat',
    part: '1',
    permille: 'permille',
    permyriad: 'permyriad',

    dot: '{dot}',
    em: '{em}',
    item: '{item}',
    night: '{night}',
    pixel: '{pixel}',
  };
  return Object.fromEntries(Object.entries(units).map(([name, text]) => [name, expanded(text)]));
}

/** Products that have a symbol of their own. They may take a prefix, as in `kilowatt-hour`. */
export const NAMED_PRODUCTS: NameTable = {
  'ampere-hour': 'Ah',
  'inch-ofhg': 'inHg',
  'millimeter-ofhg': 'mmHg',
  'watt-hour': 'Wh',
};

/** Whole identifiers that have a symbol of their own, and those that CLDR has replaced. */
export const WHOLE_IDENTIFIERS: NameTable = {
  'part-per-1e6': 'ppm',
  'part-per-1e9': 'ppb',
  'pound-force-per-square-inch': 'psi',
  'revolution-per-minute': 'rpm',

  'inch-hg': 'inHg',
  'liter-per-100kilometers': 'L/(100 km)',
  'meter-per-second-squared': 'm/s^2',
  'metric-ton': 't',
  'millimeter-of-mercury': 'mmHg',
  'part-per-million': 'ppm',
  permillion: 'ppm',
  portion: '1',
  'portion-per-1e9': 'ppb',
  'pound-foot': 'lbf ft',
  'pound-per-square-inch': 'psi',
};
