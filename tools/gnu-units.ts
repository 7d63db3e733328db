/**
 * What GNU units calls each unit whose name there is not our symbol. These name the unit, and
 * never repeat our definition of it, so that the comparison is independent.
 */
export const GNU_NAMES: Readonly<Record<string, string>> = {
  rad: 'radian',
  h: 'hour',
  d: 'day',
  yr: 'julianyear',
  mo: 'julianyear/12',
  yr_tropical: 'tropicalyear',
  VA: 'volt ampere',
  var: 'volt ampere',
  Ah: 'ampere hour',
  permille: 'mill',
  pptr: 'ppt',
  ppq: 'quadrillion^-1',
  g_n: 'gravity',
  Torr: 'torr',
  cal: 'calorie_th',
  hp_metric: 'metrichorsepower',
  Gal: 'galileo',
  Oe: 'oersted',
  U_enzyme: 'micromol/minute',
  ft_US: 'surveyft',
  link_Gunter: 'link',
  point_DTP: 'postscriptpoint',
  pica: 'computerpica',
  kn: 'knot',
  fldr: 'fluiddram',
  bbl_beer: 'usbeerbarrel',
  hogshead: 'ushogshead',
  gal_UK: 'brgallon',
  qt_UK: 'brquart',
  pt_UK: 'brpint',
  gill_UK: 'brgill',
  floz_UK: 'brfloz',
  cwt_US: 'ushundredweight',
  cwt_UK: 'brhundredweight',
  ton_US: 'shortton',
  ton_UK: 'longton',
  oz_troy: 'troyounce',
  lb_troy: 'troypound',
  ozf: 'ounce force',
  Btu: 'btu_IT',
  therm: '1e5 btu_IT',
  gf: 'gram force',
  cmHg: 'cm Hg',
  cmH2O: 'cm water',
  mH2O: 'm water',
  therm_US: 'UStherm',
  fc: 'footcandle',
  yr_Besselian: 'tropicalyear',
  mas: 'milliarcsec',
  Ry: 'Rinfinity h c',
  rayleigh: '1e10/(4 pi m^2 s sr)',
  solMass: 'solarmass',
  solRad: 'sunradius',
  solLum: 'solarluminosity',
  // Version 2.22 predates the prefixes of 2022.
  quetta: 'million yotta',
  ronna: 'thousand yotta',
  ronto: 'milli yocto',
  quecto: 'micro yocto',
};

/** Where GNU units rests on another figure, the relative difference allowed. */
export const TOLERANCES: Readonly<Record<string, number>> = {
  solMass: 1e-7, // rounded here to the six digits that G is known to
  solRad: 5e-4, // a measured radius there, the IAU's nominal one here
  Ry: 1e-12, // CODATA 2018 there, 2022 here
  Da: 2e-9, // CODATA 2018 there, 2022 here
  Oe: 1e-9, // the measured permeability there, 1000/4π A/m here
  pc: 1e-11, // a tangent there, the IAU's 648000/π au here
  yr_tropical: 1e-12, // rounded to 0.1 ms here
};
