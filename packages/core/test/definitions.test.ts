import { canonical, definitionsOf, format, loadDefinitions, parse, siValue } from '@openunits/core';
import Ajv from 'ajv';
import file from '../../../definitions/definitions.json';
import schema from '../../../definitions/definitions.schema.json';
import { refusal } from './refusal.js';

const matchesSchema = new Ajv().compile(schema);
const adding = (...additional) => ({ additional });

describe('the default definitions', () => {
  const entries = [...file.base, ...file.derived, ...file.additional, ...file.traditional] as any[];

  test('match their schema, and pass the checks on a local file', () => {
    expect(matchesSchema(file)).toBe(true);
    expect(loadDefinitions(file).units).toHaveLength(entries.length);
  });

  test('define each unit from earlier ones', () => {
    entries.forEach(({ unit, definition = '1' }, index) => {
      const used = [...JSON.stringify(parse(definition)).matchAll(/"symbol":"(.*?)"/g)].map(
        ([, symbol]) => symbol,
      );
      const later = used.filter(
        (symbol) => !entries.slice(0, index).some((entry) => entry.unit === symbol),
      );
      expect({ unit, later }).toEqual({ unit, later: [] });
    });
  });

  test('hold 24 SI prefixes, 8 binary ones, and both old and new currencies', () => {
    const { prefixes, currencies } = definitionsOf();
    expect(prefixes.filter(({ binary }) => !binary)).toHaveLength(24);
    expect(prefixes.filter(({ binary }) => binary)).toHaveLength(8);
    expect([...currencies]).toEqual(
      expect.arrayContaining(['HRK', 'ANG', 'ZWL', 'XCG', 'ZWG', 'XAD']),
    );
  });

  test('suggest only text that parses', () => {
    for (const text of [
      ...Object.values(file.spellings),
      ...Object.values(file.ambiguous).flat(),
    ]) {
      expect(format(text)).toBe(text);
    }
  });
});

describe('a local file', () => {
  test('adds units, countable things, prefixes and currencies, and changes nothing global', () => {
    const definitions = loadDefinitions({
      additional: [
        { unit: 'pallet', definition: '20 carton', prefixes: 'none' },
        { unit: 'carton', definition: '48 {apple}', alt: 'ctn' },
        { unit: 'degRe', definition: '1.25 K', offset: 218.52 },
      ],
      prefixes: [{ notation: 'myria', value: 1e4 }],
      'iso-currency-codes': [{ name: 'DEM', code: '276' }],
    });
    const options = { definitions };
    expect(format(canonical('2 pallet', options))).toBe('1920 {apple}');
    expect(format('kctn {currency: DEM}', options)).toBe('kcarton {currency: DEM}');
    expect(siValue('80 degRe', options)).toBe(373.15);
    expect(siValue('myriaJ', options)).toBe(1e4);
    expect(refusal(() => parse('carton')).code).toBe('unknown-unit');
  });

  test("may restate the defaults in the specification's own way", () => {
    const definitions = loadDefinitions(
      `\ufeff${JSON.stringify({
        'comment-si': 'free text',
        base: [{ name: 'candela', unit: 'Cd', dimension: 'J' }],
        derived: [
          { description: 'plane angle', name: 'radian', unit: 'rad', definition: 'm/m' },
          { name: 'hertz', unit: 'Hz', definition: 's^−1' },
        ],
        additional: [{ name: 'liter', unit: 'liter', definition: '1000cm^3' }],
        traditional: [
          { unit: 'degF', definition: '5K/9', offset: 459.67 },
          { unit: 'smoot', definition: '67in' },
        ],
        prefixes: [
          { name: 'micro', notation: 'μ', value: 1e-6 },
          { name: 'micro', notation: 'u', value: 1e-6 },
        ],
        extensions: ['chem', 'currency'],
      })}`,
    );
    expect(format(canonical('ksmoot rad', { definitions }))).toBe('1701.8 m rad');
  });

  test('can be laid over another', () => {
    const first = loadDefinitions(adding({ unit: 'carton', definition: '48 {apple}' }));
    const definitions = loadDefinitions(adding({ unit: 'crate', definition: '2 carton' }), {
      definitions: first,
    });
    expect(siValue('crate', { definitions })).toBe(96);
  });

  test.each([
    [
      'a symbol twice',
      adding({ unit: 'box', definition: 'L' }, { unit: 'box', definition: 'kg' }),
      /"box".*duplicate/,
    ],
    [
      'a default symbol with another size',
      adding({ unit: 'ft', definition: '30 cm' }),
      /"ft".*duplicate.*foot/,
    ],
    ['Celsius as C', adding({ unit: 'C', definition: 'K', offset: 273.15 }), /"C".*coulomb/],
    ['an unknown reference', adding({ unit: 'box', definition: '3 wibble' }), /"box".*"wibble"/],
    [
      'a cycle',
      adding({ unit: 'box', definition: 'crate/2' }, { unit: 'crate', definition: '2 box' }),
      /cycle: box → crate → box/,
    ],
    ['a prefixed symbol', adding({ unit: 'mm', definition: 'mi/min' }), /"mm".*change the meaning/],
    [
      'letters that already run together',
      adding({ unit: 'Nm', definition: 'nmi' }),
      /"Nm".*change the meaning/,
    ],
    [
      'an alternative that already parses',
      adding({ unit: 'case', definition: '12', alt: 'cs' }),
      /"case".*"cs"/,
    ],
    [
      'a prefixed form that already parses',
      adding({ unit: 'at', definition: 'kgf/cm^2' }),
      /"at".*"[a-zA-Z]+at"/,
    ],
    [
      'a prefix with another value',
      { prefixes: [{ notation: 'k', value: 10e3 }] },
      /prefix "k".*change/,
    ],
    ['a new base unit', { base: [{ unit: 'apple', dimension: 'N' }] }, /"apple".*mark/],
    [
      'a doubtful reading',
      adding({ unit: 'box', definition: '12 pcs' }),
      /"box".*pico-centi-second/,
    ],
    ['bytes', Buffer.from('{}'), /Decode/],
    ['a size of zero', adding({ unit: 'box', definition: '0 m' }), /"box".*positive/],
    [
      'an offset on a length',
      adding({ unit: 'box', definition: 'm', offset: 3 }),
      /"box".*temperature/,
    ],
    [
      'a scale without its offset',
      adding({ unit: 'centigrade', definition: 'degC' }),
      /"centigrade".*offset/,
    ],
    [
      'a misspelt field',
      adding({ unit: 'box', definition: 'K', ofset: 3 }),
      /additional\[0\] \("box"\).*"ofset"/,
    ],
    [
      'a symbol with a space',
      adding({ unit: 'big box', definition: 'L' }),
      /"big box".*invalid "unit"/,
    ],
    ['a misspelt list', { units: [] }, /unknown field "units"/],
    ['a later version', { version: 2 }, /version "2", but version 1/],
    ['text that is not JSON', '{', /not JSON/],
    ['an array', [], /must be an object/],
    ['nothing', undefined, /must be an object/],
  ])('is refused for %s', (_, json, message) => {
    expect(refusal(() => loadDefinitions(json))).toMatchObject({
      code: 'definitions',
      message: expect.stringMatching(message),
    });
  });

  test('must be loaded before it is used', () => {
    expect(refusal(() => parse('m', { definitions: {} as any })).code).toBe('definitions');
  });
});

test('a new prefix on a new unit is refused where that word already reads as something else', () => {
  const parent = loadDefinitions({ additional: [{ unit: 'jxw', definition: '3 m' }] });
  const definitions = loadDefinitions(
    {
      prefixes: [{ notation: 'Mj', value: 10 }],
      additional: [{ unit: 'xw', definition: '2 kg', prefixes: ['Mj'] }],
    },
    { definitions: parent },
  );
  expect(siValue('Mjxw', { definitions: parent })).toBe(3e6);
  expect(refusal(() => siValue('Mjxw', { definitions })).code).toBe('unknown-unit');
});
