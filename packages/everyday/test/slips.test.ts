import { equivalent } from '@openunits/core';
import { explainEveryday, fromEveryday } from '@openunits/everyday';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

// Each kind has texts to refuse, and neighbours of theirs that have one meaning.
describe.each([
  [
    'a product that measures nothing',
    '100 g bar;; kg ha;; 100 W amp;; mg dl;; 72°F DB;; 5 kg A;; degree newton;; second-feet',
    '5 V A | 5 W;; 2 bar L | 200 J;; 3 kg g_n | 29.41995 N;; 5 kg*A | 5 kg A;; 5 tonne km | 5e6 kg m',
  ],
  [
    'a label after the unit',
    '24 in. W;; 8 ft L;; 12 mph N;; 15 km/h N;; 400 V L-L;; 5 mg hs;; 10 mM K;; bar.g;; 10 psi-d;; kN/m2 a',
    '5 N m | 5 J;; 5 MW ac | 5 MW {AC};; kN/m²g | kPa {g};; lb/sq in g | psi {g};; PSIG | psi {g};; pound per square inch absolute | psi {a}',
  ],
  [
    'a letter that may multiply',
    '50K miles;; 4.5B years;; 2.5m sq ft;; 5 mm Btu;; 1000s m3;; kft3;; kBtu/kft2;; km3/h;; m°C',
    '5m s-1 | 5 m/s;; kilocubic foot | 1000 ft^3;; hecto cubic metre | 100 m^3;; km3/yr | 1e9 m^3/yr',
  ],
  [
    'a slash between two values',
    '5V/2A;; 110V/220V;; 5mg/325mg;; 121°C/15 min;; 20/12.5 mg;; 0.6/1 kV;; 1.1/2 in;; 12/16 oz;; 2/8 °C;; 100ml/3.4oz;; 5/10/20 mg',
    '5 V/(2 A) | 2.5 ohm;; 5 mg/5 mL | 1 g/L;; 120 km/2 h | 60 km/h;; 6.5 °C/1000 m | 6.5 K/km;; 4/32 in | 0.125 in',
  ],
  [
    'a division that is said twice, or lost',
    'mg/kg-1;; m/s⁻¹;; kg per ha-1;; km hr;; m3h;; ug m3;; gcm3;; Wm2;; msec-1',
    'W/cm-1 | W cm;; kg/(s-1) | kg s;; 50 1/min | 50/min;; r/s² | turn/s^2;; ton, long, per cubic yard | ton_UK/yd^3',
  ],
  [
    'a point that may not be the decimal sign',
    '€25.000;; 1.500 JPY;; 3.10^8 m/s;; 2.10⁻³ m;; 2.10² m2',
    '1.10^5 | 1.61051;; 1.250 million EUR | 1.25e6 {currency: EUR};; €1.125 | 1.125 {currency: EUR}',
  ],
  [
    'a sign',
    '(£5m);; (5 million) EUR;; (€5/MWh);; (5.2%)',
    '€-500 | -500 {currency: EUR};; -£5m | -5e6 {currency: GBP};; €−5/MWh | -5 {currency: EUR}/MWh;; +5 V | 5 V;; inverse 5 s | 0.2/s;; (EUR/100 kg) | 0.01 {currency: EUR}/kg',
  ],
  [
    'a prefix that has come loose',
    '500 m.g;; 5 K.W;; 5 m bar;; cases per 100K;; 50K/yr;; 500mg A Day',
    'm.s-1 | m/s;; K.m/W | m K/W;; 5K/min | 5 K/min;; GeV/c2 | GeV s^2/(89875517873681764 m^2)',
  ],
  [
    'a mark that would change the unit',
    'EUR_k;; USD_000;; USD{million};; deg{C};; mm{Hg};; kg{f};; m{3};; imperial miles per gallon',
    'USD{2010} | {currency: USD} {2010};; %{vol} | % {vol};; British thermal units per gallon | Btu/gal',
  ],
  [
    'a symbol of another field',
    '5 mg/ML;; 9 MIU;; 50 krad;; 100 TH/s;; 53 ft-lb/lb;; kWh/T;; W/MK;; erg/s/cm2/A;; R/min;; 0800 hrs',
    'krad/s | 1000 rad/s;; 100 DaN | 1 kN;; lb_f | lbf;; 1500 r/min | 1500 rpm;; lb ft/s | 0.138254954376 N s',
  ],
])('%s', (_, refused, read) => {
  test.each(rows(refused))('%s is ambiguous', (text) => {
    expect(refusal(() => fromEveryday(text)).code).toBe('ambiguous');
  });

  test.each(rows(read))('%s is %s', (text, standard) => {
    expect(equivalent(fromEveryday(text), standard)).toBe(true);
  });
});

test.each(
  rows(`two hundred kg | 200 kg;; ten kilonewton | 10 kN;; 5 miles an hour | 5 mi/h;; 8 hours a day | 8 h/d
    2 hour(s) | 2 h;; 00:30:00 | 30 min;; 4:20:00 | 260 min;; 1d 5m | 1445 min
    1 lb 15 oz | 31 oz;; 1 in 5 mm | 30.4 mm`),
)('%s is %s', (text, standard) => {
  expect(equivalent(fromEveryday(text), standard)).toBe(true);
});

test.each([
  'twenty five kg',
  'hundred two kg',
  '2y 3m',
  '1m55',
  '1200 ft 2',
  'U/L2',
  '1lb 450g',
  '1/2 lb 8 oz',
  '6-ft-2',
  `4'33"`,
  'EUR-500',
])('%s is refused', (text) => {
  expect(refusal(() => fromEveryday(text)).name).toBe('OpenUnitsError');
});

test('the decimal option settles a sum of money, also when its currency has recurred', () => {
  for (const sum of [1, 2, 3]) fromEveryday(`${sum} EUR`);
  expect(refusal(() => fromEveryday('25.000 EUR')).code).toBe('ambiguous');
  expect(equivalent(fromEveryday('25.000 EUR', { decimal: '.' }), '25 {currency: EUR}')).toBe(true);
  expect(equivalent(fromEveryday('25.000 EUR', { decimal: ',' }), '25000 {currency: EUR}')).toBe(
    true,
  );
});

test('a hyphen between powers of ten makes a range', () => {
  expect(refusal(() => fromEveryday('10^5 Pa-10^6 Pa')).reason).toBe('range');
  expect(refusal(() => fromEveryday('10^5-10^6 Pa')).reason).toBe('range');
});

test.each([
  ['120/80 mmHg', { like: 'Pa' }],
  ['9.81 m/s^2', { like: '1/s' }],
  ['US miles per gallon', { region: 'UK' }],
])('%s is not settled by %j', (text, options) => {
  expect(refusal(() => fromEveryday(text, options)).name).toBe('OpenUnitsError');
});

test('a unit that has recurred is still weighed against its number', () => {
  for (const size of [150, 151, 152]) expect(explainEveryday(`${size} pm`).assumptions).toEqual([]);
  expect(explainEveryday('11 pm').assumptions).toHaveLength(1);
});
