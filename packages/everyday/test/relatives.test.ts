// Each kind of spelling with its relatives: those that are read, and those that must be refused.
import { toWords } from '@openunits/catalog';
import { definitionsOf, equivalent, safeParse } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { explainEveryday, fromEveryday } from '@openunits/everyday';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

describe.each([
  [
    'a look-alike of the degree sign',
    `20 ⁰C | 20 degC;; 10⁰C | 10 degC;; 68⁰ F | 68 degF;; 20 ᵒC | 20 degC;; 20∘C | 20 degC;; 20 Â°C | 20 degC;; 45⁰ | 45 deg
    W/m²⁰C | W/(m^2 K);; J/kg⁰C | J/(kg K);; 10⁰ m | 1 m;; -10⁰ m | -1 m;; 10¹⁰ m | 1e10 m;; 2×10⁰ N | 2 N`,
    '10⁰;; -10⁰;; 10⁰/s;; 10⁰ N;; 20^0 C',
  ],
  [
    'a compatibility character',
    `12 ㎡ | 12 m^2;; ㎎/㎗ | mg/dL;; 3 ㎾h | 3 kWh;; W/㎡K | W/(m^2 K);; kg/㎧ | kg s/m;; 9.8 ㎧² | 9.8 m/s^2;; ㎯ | rad/s^2
    ５ｋｇ | 5 kg;; １．５\u3000ｍ／ｓ | 1.5 m/s;; 5 ℓ | 5 L;; 5 ㌕ | 5 kg;; ５０％ | 50 %;; 5 𝑚 | 5 m;; ㎏ {ｘ} | kg {ｘ}`,
    '㎅;; ㏗;; 11 ㏘;; ㏒;; １，５００ ｍ',
  ],
  [
    'a fraction for a power',
    `m^2/3 s^-1 | m^(2/3)/s;; m2/3 s-1 | m^(2/3)/s;; m^⅔ | m^(2/3);; m^1/8 | m^0.125;; m^5/4·s⁻¹ | m^1.25/s
    m^3/8 h | m^3/(8 h);; 10 m2/5 L | 2 m^2/L;; kg CO2/5 km | 0.2 kg {chem: CO2}/km`.replaceAll(
      '(2/3)',
      String(2 / 3),
    ),
    'm^2/3;; m^2/3 s;; m^4/3/s;; s^-1 m^2/3;; Pa s^3/4;; (m/s)^2/3;; 10^2/3 m;; m²/3 s⁻¹;; m^5/12',
  ],
  [
    'a plural',
    '5 kvars | 5 kvar;; 4 kilovoltamperes reactive | 4 kvar;; 2 kilohenries | 2 kH;; 20 mAs | 0.02 C;; MWs/MVA | MW s/MVA',
    '20 MVAs;; kVAs;; VAs;; 500 MWs;; 5 GWs/yr;; 11 kVs;; 30 MPas',
  ],
  [
    'a fraction in words',
    `half a cup | 0.5 cup;; Half an hour | 30 min;; half-inch | 0.5 in;; a tenth of a mile | 176 yd;; quarter pound | 4 oz;; a quarter of a mile | 440 yd
    three quarters of an hour | 45 min;; two-thirds cup | 32 tsp;; one and a half cups | 1.5 cup;; 2 and a half kg | 2.5 kg
    3/4 of an inch | 0.75 in;; ½ a cup | 0.5 cup;; half a dozen | 6;; half a million tonnes | 0.5 Mt;; 1/2 A h | 1800 C`,
    'half;; third day;; two quarters;; quarter per year;; two half cups;; one hundred and a half kg',
  ],
  [
    'a multipack',
    `2 x 60 g | 120 g;; 6x330ml | 1980 mL;; 2 × 1,5 L | 3 L;; 2X5L | 10 L;; 330ml x 24 | 7920 mL;; 4 x 6 x 330 ml | 7920 mL
    2 x 10 g | 20 g;; 2 x 10^3 g | 2 kg;; 12 x 12 fl oz | 144 floz`,
    '2 x 4 in;; 3 x 400 V;; 3 x 2.5 mm2;; 10 x 20 x 30 cm;; 2.5 x 60 g;; 2 x 106 kg;; 2 x 10-3 g;; 5 x 109/L;; 1920 x 1080',
  ],
  [
    'a word of its own',
    '0.5 ratio | 0.5;; fraction | 1;; 2 g0 | 19.6133 m/s^2;; g₀ | g_n;; Paris inch | 32.48 cm/12',
    'mole fraction;; mol ratio;; NO_UNITS;; NO_DATA;; 32 LB/IN2;; 2 pouces;; in pounds',
  ],
])('%s', (_, read, refused) => {
  test.each(rows(read))('%s is %s', (text, standard) => {
    expect(equivalent(fromEveryday(text), standard)).toBe(true);
  });

  test.each(refused.split(';; '))('%s is refused', (text) => {
    expect(refusal(() => fromEveryday(text)).name).toBe('OpenUnitsError');
  });
});

test.each(
  rows(`in-lb | in lbf | lb;; 5 inch-pounds | 5 in lbf | lb;; lb·ft | lbf ft | lb;; in-oz | in ozf | oz;; lbs/sq. in. | psi | lb;; lb in-2 | psi | lb
    lb/in2/ft | lb/(in^2 ft) | lbf;; kg/cm2/m | kg/(cm^2 m) | kgf;; F/m | F/m | degF;; kt h-1 | kt/h | kn;; Mg/ha | Mg/ha | mg
    2 months 3 days | 63.875 d | 63 d;; 7 ㎏/㎠ | 7 kg/cm^2 | kgf;; 5 mils | 0.005 in | mm;; 2 drams | 2 dram | fldr
    3 rayls | 30 Pa s/m | Pa s/m;; 2 karats | 1/12 | carat;; 2 ponds | 2 gf | 500 g`),
)('%s is %s, and offers %s', (text, standard, alternative) => {
  const { tree, assumptions } = explainEveryday(text);
  expect(equivalent(tree, standard)).toBe(true);
  expect(assumptions.flatMap(({ alternatives }) => alternatives)).toContain(alternative);
});

test('the mass is taken where one is expected, and a substance rules the knot out', () => {
  expect(equivalent(fromEveryday('3 oz-in', { like: 'g mm', strict: true }), '3 oz in')).toBe(true);
  expect(explainEveryday('5 kt CO2/yr').assumptions).toEqual([]);
});

test('spans fit the text with its compatibility characters', () => {
  expect(explainEveryday('7 ㎏/㎠').assumptions[0].span).toEqual({ start: 2, end: 3 });
  expect(refusal(() => fromEveryday('㎪/smidgen')).span).toEqual({ start: 2, end: 9 });
});

test('notes for a form have spans that fit the text too', () => {
  const onNotes = jest.fn();
  explainEveryday('㎏/㎠', { onNotes });
  expect(onNotes.mock.calls[0][0].assumed[0][1].assumption.span).toEqual({ start: 0, end: 1 });
});

test("the caller's spelling of a full-width word comes first", () => {
  expect(equivalent(fromEveryday('5 ＭＴ', { spellings: { ＭＴ: 't' } }), '5 t')).toBe(true);
});

test.each([
  ['en', []],
  // The French name of the galileo is the symbol of the gallon.
  ['fr', ['Gal', '2 Gal']],
] as const)('what toWords writes in %s reads back, or is refused', (lang, exceptions) => {
  const misread = definitionsOf()
    .units.flatMap(({ symbol }) => ['', '2 ', '2 k', '2 m', '2 kg/'].map((head) => head + symbol))
    .filter((text) => {
      const tree =
        safeParse(text).success && unlessRefused(() => fromEveryday(toWords(text, { lang })));
      return tree && !equivalent(tree, text);
    });
  expect(misread).toEqual(exceptions);
});
