import { check, definitionsOf, equivalent, format, safeParse } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import data from '../../../definitions/everyday.json';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

describe.each([
  [
    'a scale or a unit',
    `mN | mN;; MN m | MN m;; mn tonnes | 1e6 t;; £5m | 5e6 {currency: GBP};; €5B | 5e9 {currency: EUR};; k USD | 1e3 {currency: USD}
    USD (millions) | 1e6 {currency: USD};; USD/m | {currency: USD}/m;; EUR m-2 | {currency: EUR}/m^2;; m kg s-2 | N`,
  ],
  [
    'a number, a year or a power',
    `USD (2015) | {currency: USD} {2015};; EUR5 | 5 {currency: EUR};; 5 x 10E9/L | 5e9/L;; 10(9)/L | 1e9/L;; 10*3/uL | 1e3/uL;; 103/min | 103/min;; -2^2 m | -4 m;; 5 g/100 g | 0.05`,
  ],
  [
    'an element or a unit',
    `J/kgK | J/(kg K);; J/(mol K) | J/(mol K);; kgK/ha | kg {chem: K}/ha;; kgS | kg {chem: S};; mg/L As | mg {chem: As}/L
    mg Cl2/L | mg {chem: Cl2}/L;; ppbC | ppb {chem: C};; kg P eq | kg {chem: P} {eq};; % K-1 | %/K;; kg/ha CO2 | kg {chem: CO2}/ha`,
  ],
  [
    'two units or a plural',
    `gm-2 | g/m^2;; mgm-3 | mg/m^3;; kgs-1 | kg/s;; Pas-1 | Pa/s;; kmh-1 | km/h;; tha-1 | t/ha;; mmyr-1 | mm/yr;; hrs-1 | 1/h;; cms-1 | cm/s`,
  ],
  [
    'a name or a product',
    `MBps | MB/s;; Mbps | Mbit/s;; lb-mol | 453.59237 mol;; oz t | oz_troy;; mWC | mH2O;; Mtpa | Mt/yr;; ps/nm/km | ps/(nm km);; ft*in | ft in
    kPag | kPa {g};; mA min | 0.06 C;; kg/EUR yr | kg/({currency: EUR} yr)`,
  ],
  [
    'a prefix or a kilogram',
    `KiloW-HR | kWh;; kilo Wh | kWh;; kilo amp | kA;; KiloV | kV;; microg/L | ug/L;; kilos | kg;; kilo CO2 | kg {chem: CO2};; Mkg | 1e6 kg;; MWs | MJ`,
  ],
  [
    'a qualifier or a part of the unit',
    `gal_imp | 4.54609 L;; [oz_tr] | 31.1034768 g;; USD_bn | 1e9 {currency: USD};; btu/lb_dry | Btu/(lb {dry});; MW_t | MW {t};; MW(e) | MW {e}
    bar (g) | bar {g};; kW DC | kW {DC};; EUR/MW_H2 | {currency: EUR}/(MW {chem: H2});; Btu (IT)/h | Btu/h;; mm[Hg] | mmHg;; "H2O | inH2O;; %RH | % {RH}
    constant 2017 PPP USD | {currency: USD} {constant} {2017} {PPP};; A$ | {currency: AUD};; NZ$5 | 5 {currency: NZD};; 60 m.p.h. | 26.8224 m/s`,
  ],
  [
    'a charge, a capacitance or a degree',
    `C/kg | A s/kg;; J/C | V;; m/F | m V/C;; F/km | 0.001 F/m;; deltaC | K;; ΔF/min | degF/min
    Btu/lb F | Btu/(lb degF);; Btu/hr-ft2-F | Btu/(h ft^2 degF);; W/m2C | W/(m^2 K);; m°C/W | m K/W;; k°C/s | kK/s;; m°/s | 0.001 deg/s`,
  ],
  [
    'a unit that has no size',
    `mIU/L | 0.001 {[IU]}/L;; cfu/100mL | 10 {[CFU]}/L;; NTU | {NTU};; passenger.km | {passenger} km;; dimensionless | 1`,
  ],
])('%s', (_, table) => {
  test.each(rows(table))('%s is %s', (text, standard) => {
    expect(equivalent(fromEveryday(text), standard)).toBe(true);
  });
});

test.each(
  `5 mn;; T€;; 5m tonnes;; m ha;; mil gal;; thou/uL;; K/mm3;; USD05;; USD (100);; 10E9/L;; kJ/kgC;; Btu/lbF;; C/W;; ft2 h F/Btu;; mg/L K;; ppm N;; mg/L TS;; Btu lbm-1
  Msec;; gPa;; celsius_degrees;; °Cd;; mg%;; kg-mol;; ft-in;; hours minutes;; W/l/s;; ampereSquareHours;; 200g/7oz;; 180°C/350°F;; 120/80 mmHg
  KM/H;; ML/HR;; USD/T;; 109/L;; 1.234(5) kg;; Mg/dL;; Ml/min;; T/ha;; kNm3/h;; t dm/ha;; g TS/kg;; kg/ha N;;  V min
  cal yr;; 24 AWG;; £5 psf;; GBP pm;; lb/A;; Mb/d;; ft2-F-hr/Btu;; C/min;; F-days;; J kg-1 C-1;; mmol/m^3 cm/s;; m/s*kg/m3
  kilo ft;; 2011 international USD;; 2010 million USD;; C$;; kg EUR;; kg_ha;; m_2;; gal_wine2;; Mgs;; Btu_th;; RT;; rl;; RH;; 5 pc;; us/cm;; ML/L;; dB mV;; 2 T.;; lb/103 gal;; Am3/h;; gW`.split(
    /;; |\n +/,
  ),
)('%s is ambiguous', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toBe('ambiguous');
});

test.each([
  'm a.s.l.',
  't d.m./ha',
  'A4',
  'S/N',
  'COP',
  'pkg',
  'dkg',
  'PCs',
  'PCK',
  'pass',
  'lms',
  'KWS',
])('%s is no unit', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toBe('unknown-unit');
});

test('the dollar option settles a C$ only as a currency that it can be', () => {
  expect(format(fromEveryday('C$', { dollar: 'CAD' }))).toBe('{currency: CAD}');
  expect(refusal(() => fromEveryday('C$', { dollar: 'USD' })).code).toBe('ambiguous');
});

test('a refusal spells out a reading whose symbols it would refuse again', () => {
  expect(refusal(() => fromEveryday('Gal')).suggestions).toEqual(['gal', 'galileo']);
  const spellings = { C: '{chem: C}' };
  expect(equivalent(fromEveryday('Pg C/yr', { spellings }), 'Pg {chem: C}/yr')).toBe(true);
});

test('no standard symbol under a common prefix is read as anything else', () => {
  const changed = definitionsOf()
    .units.flatMap(({ symbol }) => [...'pnumcdkMGT'].map((prefix) => prefix + symbol))
    .filter(
      (word) =>
        safeParse(word).success && check(word).length === 0 && !Object.hasOwn(data.ambiguous, word),
    )
    .filter((word) => {
      try {
        return !equivalent(fromEveryday(word), word);
      } catch {
        return false;
      }
    })
    .map((word) => `${word} as ${format(fromEveryday(word))}`);
  expect(changed).toEqual([]);
});
