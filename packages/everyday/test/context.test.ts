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
])('%s', (_, table) => {
  test.each(rows(table))('%s is %s', (text, standard) => {
    expect(equivalent(fromEveryday(text), standard)).toBe(true);
  });
});

test.each(
  `5 mn;; T€;; 5m tonnes;; m ha;; mil gal;; thou/uL;; K/mm3;; USD05;; USD (100);; 10E9/L;; kJ/kgC;; Btu/lbF;; C/W;; ft2 h F/Btu;; mg/L K;; ppm N;; mg/L TS;; Btu lbm-1
  Msec;; gPa;; celsius_degrees;; °Cd;; mg%;; kg-mol;; ft-in;; hours minutes;; W/l/s;; ampereSquareHours;; 200g/7oz;; 180°C/350°F;; 120/80 mmHg
  KM/H;; ML/HR;; USD/T;; 109/L;; 1.234(5) kg;; Mg/dL;; Ml/min;; T/ha;; kNm3/h;; bar g;; bar G;; kPa a;; t dm/ha;; g TS/kg;; kg/ha N;; %rH;; V min
  cal yr;; 24 AWG;; £5 psf;; GBP pm;; lb/A;; Mb/d`.split(/;; |\n +/),
)('%s is ambiguous', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toBe('ambiguous');
});

test.each(['m a.s.l.', 't d.m./ha', 'A4', 'S/N', 'COP'])('%s is no unit', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toBe('unknown-unit');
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
