import { format, LIMITS, loadDefinitions, OpenUnitsError, quantitySchema } from '@openunits/core';
import { fromLocale, type FromLocaleOptions } from '@openunits/intl';

const read = (locale: string, text: string, like?: string): string =>
  format(fromLocale(text, { locale, like }));

function refusal(locale: string, text: string, like?: string): OpenUnitsError {
  try {
    fromLocale(text, { locale, like });
  } catch (error) {
    if (error instanceof OpenUnitsError) return error;
    throw error;
  }
  throw new Error(`${text} was read`);
}

describe('numbers', () => {
  test.each([
    ['de', '1.500 m', '1500 m'],
    ['de', '1,500 m', '1.500 m'],
    ['en', '1,500 m', '1500 m'],
    ['en', '1 500 m', '1500 m'],
    ['en', '.5 m', '0.5 m'],
    ['en', '+5 m', '5 m'],
    ['en', '0.12345678901234567890123 m', '0.12345678901234567890123 m'],
    ['fr', '1 234 567,5 m', '1234567.5 m'],
    ['de-CH', "1'500.5 m", '1500.5 m'],
    ['de-CH', '1’500.5 m', '1500.5 m'],
    ['hi', '12,34,567 m', '1234567 m'],
    ['hi', '१२ m', '12 m'],
    ['ar-EG', '\u061c-١٬٥٠٠٫٥ متر', '-1500.5 m'],
    ['ar-EG', '1,500.5 متر', '1500.5 m'],
    ['ja', '１２ m', '12 m'],
    ['sv', '−5 kg', '-5 kg'],
    ['tr', '-%5', '-5 %'],
    ['de', '1,5E-9 m', '1.5e-9 m'],
    ['de', '1,5 × 10⁻⁹ m', '1.5e-9 m'],
    ['en', '5 eV', '5 eV'],
    ['de', '1,5 Mio. km', '1.5e6 km'],
    ['zh', '1.5万米', '1.5e4 m'],
    ['af', '5 m/s²', '5 m/s^2'],
    ['de', '8 L/(1.000 km)', '8 L/(1000 km)'],
    ['de', '6,5 l/100km', '6.5 L/(100 km)'],
  ])('%s reads %s', (locale, text, expected) => {
    expect(read(locale, text)).toBe(expected);
  });

  test.each([
    ['de', '1.5 m'],
    ['de', '1,234.5 m'],
    ['de', '0.500 m'],
    ['de', '8 L/(2.5 km)'],
    ['fr', '1.500 m'],
    ['fr', '1 50 m'],
    ['en', '1,5 m'],
    ['en', '1,5000 m'],
    ['en', '12,34,567 m'],
    ['en', '1.2.3 m'],
    ['en', '5. m'],
    ['en', '1\t500 m'],
    ['en', '5, m'],
    ['en', '5 lb 3,5 oz'],
    ['hi', '1,234,567 m'],
  ])('%s refuses the separators of %s', (locale, text) => {
    expect(refusal(locale, text).code).toBe('syntax');
  });

  test('a misplaced separator is pointed at, with the likely fix', () => {
    expect(refusal('de', ' 1.5 m')).toMatchObject({
      span: { start: 1, end: 4 },
      suggestions: [' 1,5 m'],
      problem: expect.stringContaining('1.234.567,8') as string,
    });
    expect(refusal('fr', '1.500 m').suggestions).toEqual([]);
  });
});

describe('units', () => {
  test.each([
    ['fr', '2 pouces', '2 in'],
    ['fr', '3 Metres', '3 m'],
    ['de', '5 std', '5 h'],
    ['de', '5 Grad', '5 deg'],
    ['de', '5 Gramm pro Liter', '5 g/L'],
    ['de', 'Meter', 'm'],
    ['ar', 'متران', '2 m'],
    ['he', 'שעתיים', '2 h'],
    ['ja', '摂氏20度', '20 degC'],
    ['zh', '每小时50公里', '50 km/h'],
    ['sw', 'mita 5', '5 m'],
    ['en', '2 miles-scandinavian', '20 km'],
    ['en', '5 KG', '5 kg'],
    ['en', '5 Mm', '5 Mm'],
    ['en', '5 Mb', '5 Mbit'],
    ['en', '5', '5'],
    ['ru', '5 kW/(K·m)', '5 kW/(K m)'],
    ['ru', '5 kg m^2', '5 kg m^2'],
    ['de', '5 Mbit/m²', '5 Mbit/m^2'],
    ['de', '5 J/K', '5 J/K'],
    ['de', '5 m²', '5 m^2'],
    ['de', '5 Kilowatt', '5 kW'],
    ['de', '5 Δ°C', '5 delta_degC'],
    ['de', '5 µΩ', '5 uohm'],
    ['de', '0,3 EUR/kWh', '0.3 {currency: EUR}/kWh'],
    ['de', '5 t CO₂', '5 t {chem: CO2}'],
    ['de', '5 {Typ 1.5}/s', '5 {Typ 1.5}/s'],
    ['en', '5 J/(kg K)', '5 J/(kg K)'],
  ])('%s reads %s', (locale, text, expected) => {
    expect(read(locale, text)).toBe(expected);
  });

  test.each(['5 MM', '5 gr', '5 pcs', '5 k m', '(5) m', '--5 m', '1/2 in', '5-10 m', '$5'])(
    '%s is refused, with a span inside it',
    (text) => {
      expect(refusal('en', text).span?.end).toBeLessThanOrEqual(text.length);
    },
  );

  test.each(['5 Grad C', '5 Grad/m²', '80 qm', '9 EUR/qm'])(
    '%s is no prefixed unit in German',
    (text) => {
      expect(refusal('de', text).reason).toBe('doubtful');
    },
  );

  test('an unknown unit is pointed at, and its fix keeps the number as it was typed', () => {
    expect(refusal('de', '1.500,5 lbs.x ')).toMatchObject({ span: { start: 8, end: 13 } });
    expect(refusal('de', '1.500,5 m2').suggestions).toEqual(['1.500,5 m^2']);
  });

  test('local definitions add symbols', () => {
    const definitions = loadDefinitions({
      additional: [{ unit: 'smoot', definition: '67 in' }],
    });
    expect(format(fromLocale('1,5 smoot', { locale: 'de', definitions }), { definitions })).toBe(
      '1.5 smoot',
    );
  });
});

describe('mixed units', () => {
  test.each([
    ['en', '5 ft 3 in', '63 in'],
    ['en', `5' 3"`, '63 in'],
    ['en', '-5 feet, 3.5 inches', '-63.5 in'],
    ['en', '1h 5m', '65 min'],
    ['de', '1 Stunde, 1 Minute und 5 Sekunden', '3665 s'],
    ['it', '1 h e 5 min', '65 min'],
    ['zh', '5英尺3英寸', '63 in'],
    ['sw', 'futi 5 na inchi 3', '63 in'],
    ['ar', 'ساعتان و5 دقائق', '125 min'],
  ])('%s reads %s', (locale, text, expected) => {
    expect(read(locale, text)).toBe(expected);
  });

  test.each(['3 in 5 ft', '5 ft 3 ft', '5 ft 3', '5 ft -3 in', '5 kg 3 m', '5 °C 3 °F'])(
    '%s is no sum',
    (text) => {
      expect(refusal('en', text).problem).toContain('several numbers');
    },
  );
});

describe('two meanings', () => {
  test.each([
    ['de', '5 J', ['5 yr', '5 J']],
    ['en', '5m', ['5 m', '5 min', '5 mo']],
    ['fi', '5 Mt', ['5 MB', '5 Mt']],
    ['fi', '5 Mt/min', ['5 MB/min', '5 Mt/min']],
    ['nb', '5 kg/t', ['5 kg/h', '5 kg/t']],
    ['mt', '5 m/s', ['5 m/s', '5 mo/s']],
    ['en-GB', '5 gal', ['5 gal', '5 gal_UK']],
    ['en', '5 kg N/ha', ['5 kg N/ha', '5 kg {chem: N}/ha']],
    ['en', '1.5K m', ['1500 m', '1.5 K m']],
  ])('%s refuses %s, and offers a text for each', (locale, text, meanings) => {
    const { code, suggestions, span } = refusal(locale, text);
    expect([code, span]).toEqual(['ambiguous', { start: 0, end: text.length }]);
    expect(suggestions.map((each) => read(locale, each))).toEqual(meanings);
  });

  test.each([
    ['de', '5 J', 'kWh', '5 J'],
    ['de', '5 J', 'd', '5 yr'],
    ['de', '5 qm', 'nm', '5 qm'],
    ['en', '5m', 'ft', '5 m'],
    ['en', '5′ 3″', 'm', '63 in'],
    ['en', '5′ 3″', 'deg', '303 arcsec'],
    ['en', '350 F', 'degC', '350 degF'],
    ['en', '5 gr', 'grain', '5 grain'],
    ['en', '5 kg HFC-134a', 't {chem: HFC-134a}', '5 kg {chem: HFC-134a}'],
  ])('%s reads %s like %s', (locale, text, like, expected) => {
    expect(read(locale, text, like)).toBe(expected);
  });

  test('a name that Intl prints for several numbers is refused', () => {
    const degrees = new Intl.NumberFormat('he', {
      style: 'unit',
      unit: 'degree',
      unitDisplay: 'long',
    });
    expect(refusal('he', degrees.format(0.25)).code).toBe('ambiguous');
  });

  test('like refuses what it leaves open, and what does not convert', () => {
    expect(refusal('en', '5m', 'h').suggestions).toEqual(['5 minutes', '5 months']);
    expect(refusal('de', '5 Meter', 'kg').reason).toBe('incompatible');
    expect(refusal('de', '5', 'kg').reason).toBe('missing-unit');
  });
});

describe('bad input', () => {
  test.each([null, 'de', { locale: 'no such' }, { locale: 'de', like: 'foo' }])(
    'the options %j are a bad option',
    (options) => {
      expect(() => fromLocale('5 kg', options as FromLocaleOptions)).toThrow(
        expect.objectContaining({ reason: 'bad-option' }) as Error,
      );
    },
  );

  test('empty, overlong and other than text are refused', () => {
    expect(refusal('de', ' \u200e').reason).toBe('empty');
    expect(refusal('de', 5 as unknown as string).reason).toBe('not-text');
    expect(refusal('de', '1'.repeat(LIMITS.length + 1)).code).toBe('limit');
    expect(refusal('de', '1e99999 kg').code).toBe('out-of-range');
  });

  test.each(['1 ft ', '1.', '\u200e{', 'x ', '/1'])('a long run of %j is refused', (piece) => {
    const text = `5 ?${piece.repeat(LIMITS.length)}`.slice(0, LIMITS.length);
    expect(refusal('en', text).span?.end).toBeLessThanOrEqual(text.length);
  });
});

test('an answer does not depend on earlier calls', () => {
  expect(read('de', '5 J', 'kWh')).toBe('5 J');
  expect(refusal('de', '5 J').code).toBe('ambiguous');
  expect(read('de', '5 G', 'gauss')).toBe('5 gauss');
  expect(refusal('de', '5 G').code).toBe('unknown-unit');
  expect(read('de-CH', '1.500 m')).toBe('1.500 m');
  expect(read('de', '1.500 m')).toBe('1500 m');
});

test('it serves as the reader of a schema', () => {
  const { validate } = quantitySchema({
    unit: 'm',
    read: (text, options) => fromLocale(text, { ...options, locale: 'de' }),
  })['~standard'];
  expect(validate('1,5 Kilometer')).toEqual({ value: 1500 });
  expect(validate('1.5 km').issues?.[0]?.suggestions).toEqual(['1,5 km']);
  expect(validate('5').issues?.[0]?.reason).toBe('missing-unit');
  expect(validate('Meter').issues?.[0]?.reason).toBe('missing-number');
  const inOwnLocale = quantitySchema({ unit: 'm', read: fromLocale })['~standard'];
  expect(inOwnLocale.validate('2 km')).toEqual({ value: 2000 });
});

test('a form doubts capitals that may be meant as lower case', () => {
  const field = (options = {}) =>
    quantitySchema({ unit: 'L', read: fromLocale, locale: 'de', ...options })['~standard'].validate;
  const [issue] = field()('500 ML').issues ?? [];
  expect(issue.suggestions.map((each) => field()(each))).toEqual([{ value: 5e8 }, { value: 0.5 }]);
  expect(field({ max: 10 })('500 ML')).toMatchObject({
    value: 0.5,
    assumptions: [{ taken: 'mL' }],
  });
  expect(field()('5 L')).toEqual({ value: 5 });
});

test.each([
  ['de', '2 Pfund'],
  ['fr', '2 livres'],
  ['da', '2 pund'],
])('a form in %s says that %s may be a kilogram', (locale, text) => {
  const { validate } = quantitySchema({ unit: 'kg', read: fromLocale, locale })['~standard'];
  expect(validate(text)).toMatchObject({
    value: 0.90718474,
    assumptions: [{ taken: 'lb', alternatives: ['500 g'] }],
  });
  expect(validate('2 lb')).toEqual({ value: 0.90718474 });
});

test.each(['da', 'es', 'pt', 'en'])('in %s, a mil is 0.001 in only if `like` has it', (locale) => {
  for (const like of [undefined, 'km'])
    expect(() => fromLocale('5 mil', { locale, like })).toThrow(/not clear which unit/);
  expect(format(fromLocale('5 mil', { locale, like: 'mil' }))).toBe('5 mil');
});

test('a scale word adds to the power of ten', () => {
  expect(read('en', '1.5e3 million km')).toBe('1.5e9 km');
});

test('digits keep their values where Unicode has several sets in a row', () => {
  // Monospace 1 and 2, from the last of five sets of mathematical digits.
  expect(read('en', '\u{1D7F7}\u{1D7F8} km')).toBe('12 km');
});
