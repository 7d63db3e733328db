import { format, toUnit, type NameTable } from '@openunits/core';
import { additional } from '../../../definitions/extended.json';
import { glucose } from '../../../definitions/intl-preferences.json';
import { INTL_UNITS } from './intl-units.js';

/** The definition of a unit from `extended.json`, written in default units only. */
function rare(symbol: string): string {
  const entry = additional.find(({ unit }) => unit === symbol);
  if (!entry) throw new Error(`extended.json lacks ${symbol}`);
  return entry.definition;
}

/**
 * CLDR's simple units in standard text. Left out are `beaufort`, which is no multiple of a speed,
 * and those to which CLDR gives a size that their users would not recognise: the dessert spoons (a
 * fifth of the usual), `cup-jp` (half) and the Japanese lengths (a ninth).
 */
export function simpleUnits(): NameTable {
  return {
    ...INTL_UNITS,

    'astronomical-unit': 'au',
    chain: 'chain',
    'earth-radius': rare('earth_radius'),
    fathom: 'fathom',
    furlong: 'furlong',
    'light-year': 'ly',
    'nautical-mile': 'nmi',
    parsec: 'pc',
    point: 'point_DTP',
    rod: 'rod',
    'solar-radius': 'solRad',

    'bu-jp': rare('tsubo'),
    'se-jp': `30 ${rare('tsubo')}`,
    cho: `3000 ${rare('tsubo')}`,
    dunam: rare('dunam_metric'),

    barrel: 'bbl',
    bushel: 'bu',
    cup: 'cup',
    'cup-imperial': rare('cup_UK'),
    'cup-metric': rare('cup_metric'),
    dram: 'fldr',
    drop: rare('drop_US'),
    'fluid-ounce-imperial': 'floz_UK',
    'fluid-ounce-metric': rare('floz_label'),
    'gallon-imperial': 'gal_UK',
    jigger: rare('jigger'),
    kosaji: rare('tsp_metric'),
    osaji: rare('tbsp_metric'),
    pinch: 'floz/128',
    pint: 'pt',
    'pint-imperial': 'pt_UK',
    'pint-metric': rare('pt_metric'),
    quart: 'qt',
    'quart-imperial': 'qt_UK',
    tablespoon: 'tbsp',
    teaspoon: 'tsp',
    // Multiples of the shō, which is 2401/1331 litres.
    sai: '2401 mL/1331',
    shaku: '2401 cL/1331',
    'to-jp': '24010 L/1331',
    koku: '240100 L/1331',

    carat: 'carat',
    dalton: 'Da',
    'earth-mass': rare('earth_mass'),
    fun: `0.1 ${rare('momme')}`,
    grain: 'grain',
    'ounce-troy': 'oz_troy',
    slug: 'slug',
    'solar-mass': 'solMass',
    ton: 'ton_US',
    tonne: 't',

    century: '100 yr',
    decade: '10 yr',
    fortnight: rare('fortnight'),
    quarter: '3 mo',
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
    'light-speed': rare('c_light'),
    hertz: 'Hz',

    'kilogram-force': 'kgf',
    newton: 'N',
    'pound-force': 'lbf',
    atmosphere: 'atm',
    bar: 'bar',
    ofhg: 'mmHg/mm',
    pascal: 'Pa',

    'british-thermal-unit': format(toUnit(rare('Btu_th'), 'J')),
    'british-thermal-unit-it': 'Btu',
    calorie: 'cal',
    'calorie-it': 'cal_IT',
    electronvolt: 'eV',
    foodcalorie: 'kcal',
    'gasoline-energy-density': '33.705 kWh/gal',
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

    karat: rare('karat'),
    part: '1',
    permille: 'permille',
    permyriad: rare('permyriad'),

    dot: '{dot}',
    em: '{em}',
    item: '{item}',
    night: '{night}',
    pixel: '{pixel}',
  };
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
