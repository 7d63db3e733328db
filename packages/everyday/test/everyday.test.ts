import { definitionsOf, equivalent, format, loadDefinitions, parse } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import fc from 'fast-check';
import { expectLimits, expectTreeOrRefusal, noisyText } from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

describe.each([
  [
    'exponents',
    `m2 | m^2;; kg m-2 s-1 | kg m^-2 s^-1;; m² | m^2;; mol⁻¹ | mol^-1;; m**2 s**-2 | m^2 s^-2;; m^(2) | m^2;; Hz^(1/2) | Hz^0.5
    (m/s)^2 | m^2/s^2;; square feet | ft^2;; sq. km | km^2;; cu yd | yd^3;; sqft | ft^2;; meters per second squared | m/s^2;; Wm-2 | W m^-2;; kms-1 | km s^-1`,
  ],
  [
    'products and quotients',
    `N·m | N m;; t*km | t km;; N.m | N m;; ohm-cm | ohm cm;; /min | 1/min;; per day | 1/d;; kg/m2/s | kg/(m^2 s)
    W/m²K | W/(m^2 K);; J/kg K | J/(kg K);; mg/kg-day | mg/(kg d);; (m²·K)/W | m^2 K/W;; kWh/m²a | kWh/(m^2 yr);; W/(m/s) | W/(m/s)`,
  ],
  [
    'names',
    `lbs | lb;; hrs | h;; mcg | ug;; Kg | kg;; KILOGRAMS | kg;; kwh | kWh;; mBar | mbar;; HPa | hPa;; millilitres | mL;; kilohms | kohm
    miles per hour | mi/h;; degreesCelsius | degC;; poundsMassPerHour | lb/h;; meters_per_second | m/s;; kilowatt-hours | kWh;; metric tons | t
    fl. oz. | floz;; mm Hg | mmHg;; cmH₂O | cmH2O;; umhos/cm | uS/cm;; mM | mmol/L;; kVARh | kvar h;; umoles | umol;; pounds per square inch | psi
    US gallons | gal;; imperial pints | pt_UK;; gal (UK) | gal_UK;; gal{UK} | gal_UK;; klb | 1000 lb;; W/kcfm | W min/(1000 ft^3)`,
  ],
  [
    'temperatures',
    `deg F | degF;; ℃ | degC;; -40 ºC | -40 degC;; °K | K;; Δ°C | delta_degC;; 9 Δ°F | 9 delta_degF;; °C/min | degC/min;; degreeDaysCelsius | K d;; °N | deg {north}`,
  ],
  [
    'numbers',
    `million tonnes | 1e6 t;; 10²² J | 1e22 J;; x10^9/L | 1e9/L;; 2.5 x 10^3 kg | 2500 kg;; mg/24hr | mg/(24 h);; 6.1 l / 100km | 6.1 L/(100 km)
    1/2 in | 0.5 in;; 1 1/2 cups | 1.5 cup;; ½ tsp | 0.5 tsp;; 1/3 cup | 1 cup/3;; 1,5 kg | 1.5 kg;; 1.500,5 kg | 1500.5 kg;; 1,500,000 t | 1500000 t;; .5 m | 0.5 m`,
  ],
  [
    'sums',
    `5 ft 3 in | 63 in;; -5'3" | -63 in;; 8lbs 6oz | 134 oz;; 11 st 4 lb | 158 lb;; 1h30min | 90 min;; 12°30′ | 750 arcmin`,
  ],
  [
    'substances',
    `gCO₂eq/kWh | g {chem: CO2e}/kWh;; Mt CH4/yr | Mt {chem: CH4}/yr;; kg CO2-eq | kg {chem: CO2e};; tonnes of carbon dioxide equivalents | t {chem: CO2e}
    teqCO2 | t {chem: CO2e};; GtC | Gt {chem: C};; mg/L as N | mg {chem: N}/L;; mg/l CaCO3 | mg {chem: CaCO3}/L;; kg SO2eq | kg {chem: SO2} {eq};; kt HFC134a | kt {chem: HFC134a}`,
  ],
  [
    'money and qualifiers',
    `EUR/tCO2 | {currency: EUR}/(t {chem: CO2});; €/MWh | {currency: EUR}/MWh;; €5/kg | 5 {currency: EUR}/kg;; M€ | 1e6 {currency: EUR}
    USD_2010/GJ | {currency: USD} {2010}/GJ;; billion US$2010 | 1e9 {currency: USD} {2010};; MWh_th | MWh {th};; MWh_t | MWh {t};; MWe | MW {e};; psig | psi {g};; decibelsA | dB {A}`,
  ],
])('%s', (_, table) => {
  test.each(rows(table))('%s gives the tree of %s', (text, standard) => {
    expect(fromEveryday(text)).toEqual(parse(standard));
  });
});

test('a standard symbol keeps its meaning, and every name is read', () => {
  const { units } = definitionsOf();
  const symbols = [
    ...units.map(({ symbol }) => symbol).filter((symbol) => !['Gal', 'pc'].includes(symbol)),
    'Mg',
    'mg',
    'MW',
    'mW',
    'ML',
    'kt',
  ];
  expect(symbols.map((symbol) => format(fromEveryday(symbol)))).toEqual(symbols);
  expect(units.map(({ name }) => format(fromEveryday(name)))).toEqual(
    units.map(({ symbol }) => symbol),
  );
});

describe('what is ambiguous', () => {
  test.each([
    ['2 tons', ['2 t', '2 ton_US', '2 ton_UK'], { ton: 'short' }, '2 ton_US'],
    [
      'MT CO2e',
      ['t {chem: CO2e}', 'Mt {chem: CO2e}'],
      { spellings: { MT: 't' } },
      't {chem: CO2e}',
    ],
    [
      '$/MWh',
      ['{currency: USD}/MWh', '{currency: CAD}/MWh', '{currency: AUD}/MWh'],
      { dollar: 'NZD' },
      '{currency: NZD}/MWh',
    ],
    ['Nm3', ['N m^3', 'm^3 {normal}'], { dimension: 'L3' }, 'm^3 {normal}'],
    ['1,500 kg', ['1500 kg', '1.500 kg'], { decimal: ',' }, '1.500 kg'],
    ['1 500 m', ['1500 m'], { decimal: '.' }, '1500 m'],
    ['MG', ['mg', 'Mg'], { spellings: { MG: 'mg' } }, 'mg'],
    ['kg N/ha', ['kg {chem: N}/ha'], { dimension: { M: 1, L: -2, Ch: 1 } }, 'kg {chem: N}/ha'],
    ['W/mK', ['W/(m K)'], { dimension: 'MLT-3Θ-1' }, 'W/(m K)'],
    ['psi/F', ['psi/degF'], { dimension: 'ML-1T-2Θ-1' }, 'psi/degF'],
    ['kg/m2 s-1', ['kg s^-1/m^2', 'kg/(m^2 s^-1)'], { dimension: 'ML-2T-1' }, 'kg s^-1/m^2'],
    ['1/100 km', ['1 km/100', '1/(100 km)'], { dimension: 'L-1' }, '1/(100 km)'],
  ])('%s lists its readings, and an option settles it', (text, readings, options, settled) => {
    const { code, suggestions } = refusal(() => fromEveryday(text));
    expect(code).toBe('ambiguous');
    expect(suggestions).toHaveLength(readings.length);
    for (const reading of readings)
      expect(suggestions.filter((each) => equivalent(fromEveryday(each), reading))).toHaveLength(1);
    expect(format(fromEveryday(text, options as any))).toBe(settled);
  });

  test.each([
    '2010 USD',
    'KGS',
    'pH',
    'degree days',
    'tonnes (kg)',
    'ms-1',
    'MBtu',
    'ton '.repeat(20),
  ])('%s is refused', (text) => {
    expect(refusal(() => fromEveryday(text)).code).toBe('ambiguous');
  });

  test('an expected dimension lets C be Celsius, and refuses what does not fit', () => {
    expect(
      ['20 C', '20 degC'].map((text) => format(fromEveryday(text, { dimension: 'Θ' }))),
    ).toEqual(['20 degC', '20 degC']);
    expect(format(fromEveryday('20 C'))).toBe('20 C');
    expect(refusal(() => fromEveryday('kg', { dimension: 'Θ' })).message).toContain('dimension Θ');
  });
});

describe('what is no unit', () => {
  test.each([
    'pcs',
    'drums',
    'N/A',
    'NA',
    'cans',
    'points',
    'BU',
    's.d.',
    'y/m/d',
    'in years',
    'half a mug',
    'kg/capita',
    'constructor',
  ])('%s is refused', (text) => {
    expect(refusal(() => fromEveryday(text)).code).toBe('unknown-unit');
  });

  test.each(
    rows(
      '3 pcs | 3 {pcs};; N/A | {N/A};; kg/capita | kg/{capita};; #/100ml | {#}/(100 mL);; passenger-km | {passenger} km',
    ),
  )('%s is kept on request as %s', (text, standard) => {
    expect(format(fromEveryday(text, { unknown: 'mark' }))).toBe(standard);
  });

  test.each(['', '1-2 kg', '5 ft 60 in', '000 t', 'kg/', '(m', 'm)', 'K CO2', '20 °C_max'])(
    '%j is not read',
    (text) => {
      expect(refusal(() => fromEveryday(text)).code).toMatch(/syntax|unsupported-mark/);
    },
  );
});

test('local units are read by symbol, name and plural', () => {
  const definitions = loadDefinitions({
    additional: [
      { unit: 'ctn', name: 'carton', definition: '48 {apple}' },
      { unit: 'smoot', definition: '67 in' },
    ],
  });
  expect(format(fromEveryday('6 Cartons per smoots', { definitions }), { definitions })).toBe(
    '6 ctn/smoot',
  );
});

test('a local unit settles a word that is otherwise ambiguous', () => {
  const definitions = loadDefinitions({ additional: [{ unit: 'ton', definition: 'ton_UK' }] });
  expect(format(fromEveryday('2 ton/hr', { definitions }), { definitions })).toBe('2 ton/h');
});

test('any string is read, or refused with a span inside it', () => {
  const pieces = [
    'per ',
    'square ',
    'ton',
    'CO2',
    'eq',
    '$',
    '€',
    'Δ',
    '°C',
    'million ',
    'of ',
    'ft',
    'in',
    '2010',
    '½',
    '·',
    'US',
    'hours',
    'x10^3',
  ];
  fc.assert(
    fc.property(noisyText(pieces), fc.boolean(), (text, marks) =>
      expectTreeOrRefusal((each) => fromEveryday(each, marks ? { unknown: 'mark' } : {}), text),
    ),
  );
});

test('the limits hold', () => {
  expectLimits(fromEveryday, [
    '('.repeat(4000),
    'm^1001',
    'm**99999999999',
    '1e999999999',
    'm/0',
    '10^99999',
    '((({a})^999)^999)^999',
  ]);
});
