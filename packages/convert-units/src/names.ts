import type { NameTable } from '@openunits/core';

/** Abbreviations that mean what they do in OpenUnits. */
function same(abbreviations: string): NameTable {
  return Object.fromEntries(
    abbreviations.split(' ').map((abbreviation) => [abbreviation, abbreviation]),
  );
}

/** Abbreviations that differ only in how a power is written: `km2` is `km^2`. */
function powers(abbreviations: string): NameTable {
  return Object.fromEntries(
    abbreviations
      .split(' ')
      .map((abbreviation) => [abbreviation, abbreviation.replace(/\d/, '^$&')]),
  );
}

/** One unit under several prefixes, of which `-` is none. */
function family(prefixes: string, abbreviation: string, text: string): NameTable {
  const each = prefixes.split(' ').map((prefix) => prefix.replace('-', ''));
  return Object.fromEntries(each.map((prefix) => [prefix + abbreviation, prefix + text]));
}

/** Every amount over every time. Those that the library does not list are dropped later. */
function rates(amounts: NameTable): NameTable {
  const times = Object.entries({ ...same('s min h d'), a: 'yr' });
  return Object.fromEntries(
    Object.entries(amounts).flatMap(([amount, text]) =>
      times.map(([time, divisor]) => [`${amount}/${time}`, `${text}/${divisor}`]),
    ),
  );
}

/**
 * The units of both major versions. Where measures share a dimension the more general stands first:
 * energy before torque, and ratios before counts.
 */
export function knownUnits(binaryBytes: boolean): NameTable {
  const masses = { ...same('mg g kg oz lb'), mcg: 'ug', mt: 't', st: 'stone', t: 'ton_US' };
  const volumes = {
    ...same('l ml cl dl kl Ml Gl tsp cup qt gal'),
    ...powers('mm3 cm3 dm3 m3 km3 in3 ft3 yd3'),
    Tbs: 'tbsp',
    'fl-oz': 'floz',
    pnt: 'pt',
  };
  const large = (abbreviation: string, text: string): NameTable =>
    family('M G T', abbreviation, binaryBytes ? `i${text}` : text);
  return {
    ...same('nm μm mm cm dm m km mil in yd ft fathom mi'),
    'ft-us': 'ft_US',
    nMi: 'nmi',
    ...powers('nm2 μm2 mm2 cm2 dm2 m2 km2 in2 yd2 ft2 mi2'),
    a: 'are',
    ha: 'ha',
    ac: 'acre',
    ...masses,
    ...rates(masses),
    ...volumes,
    ...rates(volumes),
    ...same('ns ms s min h d'),
    mu: 'us',
    week: 'wk',
    month: 'mo',
    year: 'yr',
    ...same('m/s km/h mm/h ft/s ft/min min/km s/m min/mi s/ft'),
    mph: 'mi/h',
    'm/h': 'mi/h',
    knot: 'kn',
    'm/s2': 'm/s^2',
    'g-force': 'g_n',
    g0: 'g_n',
    ...same('rad deg arcmin arcsec mHz Hz kHz MHz GHz THz rpm deg/s rad/s'),
    grad: 'gon',
    K: 'K',
    C: 'degC',
    F: 'degF',
    R: 'degR',
    ...same('N kN lbf kgf Pa kPa MPa hPa mbar bar mH2O mmHg psi ksi inHg'),
    torr: 'Torr',
    ...same('J kJ MJ GJ Wh mWh kWh MWh GWh cal kcal'),
    Ws: 'W s',
    Wm: 'W min',
    ...family('- c d', 'Nm', 'N m'),
    kgm: 'kgf m',
    'kg-cm': 'kgf cm',
    'lbf-ft': 'lbf ft',
    'lbf-in': 'lbf in',
    'ozf-in': 'ozf in',
    ...same('W mW kW MW GW Btu/s hp'),
    PS: 'hp_metric',
    'ft-lb/s': 'ft lbf/s',
    ...family('- m k M G', 'VA', 'VA'),
    ...family('- m k M G', 'VAR', 'var'),
    ...family('- m k M G', 'VARh', 'var h'),
    ...same('A μA mA kA MA V μV mV kV MV mC μC nC pC lx'),
    c: 'C',
    'ft-cd': 'fc',
    ...same('bit B kB KiB MiB GiB TiB'),
    b: 'bit',
    byte: 'B',
    kb: 'kbit',
    Kb: binaryBytes ? 'Kibit' : 'kbit',
    KB: binaryBytes ? 'KiB' : 'kB',
    ...family('Ki Mi Gi Ti', 'b', 'bit'),
    ...large('b', 'bit'),
    ...large('B', 'B'),
    ...same('ppm ppb ppq'),
    ppt: 'pptr',
    ea: '1',
    dz: '12',
  };
}

/** The library's constant is off by 1.8e-4. */
export const ROUGH_UNITS: NameTable = { 'in/h': 'in/h' };

export const READ_ONLY_UNITS: NameTable = {
  ...ROUGH_UNITS,
  // Swedish kitchen measures.
  krm: 'mL',
  tsk: '5 mL',
  msk: '15 mL',
  kkp: '150 mL',
  glas: '200 mL',
  kanna: '2.617 L',
  // The measure `pieces`, where `each` serves for writing.
  pcs: '1',
  cp: '2',
  trio: '3',
  'half-dozen': '6',
  doz: '12',
  'bk-doz': '13',
  scores: '20',
  'long-hundred': '120',
  'sm-gr': '120',
  gros: '144',
  'doz-doz': '144',
  ream: '500',
  'gr-gr': '1728',
};
