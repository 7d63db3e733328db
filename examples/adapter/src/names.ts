import type { NameTable } from '@openunits/core';

/** Gives each name its own row: `{ ft: 'ft foot' }` becomes `{ ft: 'ft', foot: 'ft' }`. */
function rows(namesByMeaning: Record<string, string>): NameTable {
  return Object.fromEntries(
    Object.entries(namesByMeaning).flatMap(([meaning, names]) =>
      names.split(' ').map((name) => [name, meaning]),
    ),
  );
}

/** OpenUnits text on the left, and UnitMath's names for it on the right. The first is written. */
export const units = rows({
  // Length
  m: 'm meter meters',
  in: 'in inch inches',
  ft: 'ft foot feet',
  yd: 'yd yard yards',
  mi: 'mi mile miles',
  link_Gunter: 'link li links',
  rod: 'rod rd rods',
  chain: 'chain ch chains',
  angstrom: 'angstrom angstroms',
  mil: 'mil',

  // Area and volume. `m2` and `m3` are taken apart in adapter.ts.
  'in^2': 'sqin',
  'ft^2': 'sqft',
  'yd^2': 'sqyd',
  'mi^2': 'sqmi',
  'rod^2': 'sqrd',
  'chain^2': 'sqch',
  'mil^2': 'sqmil',
  acre: 'acre',
  ha: 'hectare',
  L: 'L l lt litre litres liter liters',
  'cm^3': 'cc',
  'in^3': 'cuin',
  'ft^3': 'cuft',
  'yd^3': 'cuyd',
  '0.05 mL': 'drop gtt',
  minim: 'minim minims',
  fldr: 'fldr fluiddram fluiddrams',
  tsp: 'tsp teaspoon teaspoons',
  tbsp: 'tbsp tablespoon tablespoons',
  floz: 'floz fluidounce fluidounces',
  cup: 'cup cp cups',
  pt: 'pt pint pints',
  qt: 'qt quart quarts',
  gal: 'gal gallon gallons',
  bbl: 'oilbarrel obl oilbarrels',

  // Mass
  g: 'g gram',
  t: 't tonne',
  grain: 'grain gr',
  dram: 'dram dr',
  oz: 'oz ounce ounces',
  '4 oz': 'stick sticks',
  lb: 'lb lbs lbm poundmass poundmasses',
  stone: 'stone',
  cwt_US: 'cwt hundredweight hundredweights',
  ton_US: 'ton',

  // Time and frequency
  s: 's sec second seconds',
  min: 'min minute minutes',
  h: 'h hr hrs hour hours',
  d: 'day days',
  wk: 'week weeks',
  mo: 'month months',
  yr: 'year years',
  '10 yr': 'decade decades',
  '100 yr': 'century centuries',
  '1000 yr': 'millennium millennia',
  Hz: 'Hz hertz',

  // Angle
  rad: 'rad radian radians',
  sr: 'sr steradian steradians',
  deg: 'deg degree degrees',
  gon: 'grad gradian gradians',
  turn: 'cycle cycles',
  arcmin: 'arcmin arcminute arcminutes',
  arcsec: 'arcsec arcsecond arcseconds',

  // Temperature, amount and light
  K: 'K kelvin',
  degC: 'degC celsius',
  degF: 'degF fahrenheit',
  degR: 'degR R rankine',
  mol: 'mol mole moles',
  cd: 'cd candela',
  lm: 'lm lumen lumens',
  lx: 'lx lux',

  // Force, energy, power and pressure
  N: 'N newton newtons',
  dyn: 'dyn dyne',
  lbf: 'lbf poundforce',
  kip: 'kip kips',
  J: 'J joule joules',
  erg: 'erg',
  Wh: 'Wh',
  Btu: 'BTU BTUs',
  W: 'W watt watts',
  hp: 'hp',
  VA: 'VA',
  Pa: 'Pa',
  psi: 'psi',
  atm: 'atm',
  bar: 'bar',
  Torr: 'Torr torr',
  mmHg: 'mmHg mmhg',

  // Electricity and magnetism
  A: 'A ampere amperes',
  C: 'C coulomb coulombs',
  V: 'V volt volts',
  F: 'F farad farads',
  ohm: 'ohm ohms',
  H: 'H henry henries',
  S: 'S siemens',
  Wb: 'Wb weber webers',
  T: 'T tesla teslas',

  // Information
  bit: 'b bit bits',
  B: 'B byte bytes',
});

/** UnitMath gives these other sizes, so `1 eV` goes to it in joules. */
export const readOnlyUnits = rows({
  eV: 'eV electronvolt electronvolts',
  inH2O: 'inH2O inh2o inAq',
});

export const prefixes = rows({
  Y: 'Y yotta',
  Z: 'Z zetta',
  E: 'E exa',
  P: 'P peta',
  T: 'T tera',
  G: 'G giga',
  M: 'M mega MM',
  k: 'k kilo',
  h: 'h hecto',
  da: 'da deca',
  d: 'd deci',
  c: 'c centi',
  m: 'm milli',
  u: 'u micro',
  n: 'n nano',
  p: 'p pico',
  f: 'f femto',
  a: 'a atto',
  z: 'z zepto',
  y: 'y yocto',
  Ki: 'Ki kibi',
  Mi: 'Mi mebi',
  Gi: 'Gi gibi',
  Ti: 'Ti tebi',
  Pi: 'Pi pebi',
  Ei: 'Ei exi',
  Zi: 'Zi zebi',
  Yi: 'Yi yobi',
});
