import { dimension, equivalent, loadDefinitions, parse, safeParse, siValue } from '@openunits/core';
import Ajv from 'ajv';
import definitionsSchema from '../../../definitions/definitions.schema.json';
import words from '../../../definitions/everyday.json';
import wordsSchema from '../../../definitions/everyday.schema.json';
import extended from '../../../definitions/extended.json';
import { fromEveryday } from '../src/index.js';

type Table<Value> = Readonly<Record<string, Value>>;

const SIZES = new Map(extended.additional.map(({ unit, definition }) => [unit, definition]));
const VARIANTS: Table<Table<string>> = words.variants;
const QUALIFIERS: Table<readonly string[]> = words.qualifiers;

function reads(text: string, standard: string): boolean {
  try {
    return equivalent(fromEveryday(text), parse(standard));
  } catch {
    return false;
  }
}

describe('the data', () => {
  test.each<[string, object, object]>([
    ['everyday.json', wordsSchema, words],
    ['extended.json', definitionsSchema, extended],
  ])('%s matches its schema', (_, schema, file) => {
    const validate = new Ajv({ strict: false }).compile(schema);
    expect(validate(file) ? [] : validate.errors).toEqual([]);
  });

  test('the extended units load as a local file', () => {
    expect(siValue('statvolt', { definitions: loadDefinitions(extended) })).toBe(299.792458);
  });

  test('an extended unit hides no standard text, and needs only the defaults', () => {
    expect(SIZES.size).toBe(extended.additional.length);
    expect([...SIZES.keys()].filter((unit) => safeParse(unit).tree)).toEqual([]);
    expect([...SIZES.values()].filter((text) => !safeParse(text).tree)).toEqual([]);
  });

  test('every meaning is standard text or an extended unit', () => {
    const { names, symbols, rareSymbols, texts, alternatives, counts, onlyQualified } = words;
    const meanings = [
      ...[names, symbols, rareSymbols, texts, alternatives, counts, onlyQualified].flatMap(
        (table: Table<string>) => Object.values(table),
      ),
      ...Object.values(words.ambiguous).flat(),
      ...Object.entries(VARIANTS).flatMap(([unit, family]) => [
        unit,
        ...Object.keys(family).flatMap((variant) => variant.split('|')),
      ]),
    ];
    expect(meanings.filter((text) => !SIZES.has(text) && !safeParse(text).tree)).toEqual([]);
  });

  test('the tags of the variants are those of the qualifiers', () => {
    const tags = Object.values(VARIANTS).flatMap((family) =>
      Object.values(family).join(' ').split(' '),
    );
    expect([...new Set(tags)].sort()).toEqual(Object.keys(QUALIFIERS).sort());
  });

  test('some spelling reaches every extended unit', () => {
    const qualified = (unit: string): string[] =>
      Object.entries(VARIANTS).flatMap(([base, family]) => {
        const phrases = family[unit]?.split(' ').map((tag) => QUALIFIERS[tag]?.[0]);
        return phrases ? [`${base} (${phrases.join(' ')})`] : [];
      });
    const unreached = extended.additional.filter(
      ({ unit, name, definition }) =>
        ![name, ...qualified(unit)].some((text) => reads(text, definition)),
    );
    expect(unreached.map(({ name }) => name)).toEqual([]);
  });
});

// Sizes from NIST SP 811, appendix B, to its seven digits.
test.each<[string, number, string]>([
  ['abampere', 10, 'A'],
  ['statV', 299.7925, 'V'],
  ['ESU of capacitance', 1.11265e-12, 'F'],
  ['kiloampere turns', 1000, 'A'],
  ['gilbert', 0.7957747, 'A'],
  ['unit pole', 1.256637e-7, 'Wb'],
  ['ft-L', 3.426259, 'cd/m^2'],
  ['darcy', 9.869233e-13, 'm^2'],
  ['circular mils', 5.067075e-10, 'm^2'],
  ['acre-foot (based on U.S. survey foot)', 1233.489, 'm^3'],
  ['us statute mile', 1609.347, 'm'],
  ['[ft_us]', 0.3048006, 'm'],
  ['[gal_us]', 3.785412e-3, 'm^3'],
  ['us pt', 4.731765e-4, 'm^3'],
  ['dry pint (US)', 5.506105e-4, 'm^3'],
  ['dry qt', 1.101221e-3, 'm^3'],
  ['gill{UK}', 1.420653e-4, 'm^3'],
  ['cords', 3.624556, 'm^3'],
  ['ton, register', 2.831685, 'm^3'],
  ['t{long}', 1016.047, 'kg'],
  ['UK tonnes', 1000, 'kg'],
  ['hundredweight (long, 112 lb)', 50.80235, 'kg'],
  ['pennyweight', 1.555174e-3, 'kg'],
  ['poundmass', 0.4535924, 'kg'],
  ['ton-force (2000 lb)', 8896.443, 'N'],
  ['atmosphere, technical', 98066.5, 'Pa'],
  ['inch of water (60 °F)', 248.84, 'Pa'],
  ['inH2O@60°F', 248.84, 'Pa'],
  ['cmWS', 98.0665, 'Pa'],
  ['Btu{th}/h', 0.2928751, 'W'],
  ['Calorie (mean)', 4.19002, 'J'],
  ['cal_15', 4.1858, 'J'],
  ['EC therm', 1.05506e8, 'J'],
  ['HP{boiler}', 9809.5, 'W'],
  ['horsepower (electric)', 746, 'W'],
  ['hour (sidereal)', 3590.17, 's'],
  ['rad (absorbed dose)', 0.01, 'Gy'],
])('%s is %d %s', (text, size, unit) => {
  const tree = fromEveryday(text);
  expect(dimension(tree)).toEqual(dimension(unit));
  expect(Math.abs(siValue(tree) / size - 1)).toBeLessThan(5e-7);
});

test.each([
  ['ft us-1', 'ft/us'],
  ['cubic foot pound-force', 'ft^3 lbf'],
  ['40 U/L', '40 umol/(min L)'],
])('%s is %s', (text, standard) => {
  expect(reads(text, standard)).toBe(true);
});

test.each([
  ['ton force', 'each ton has its force'],
  ['force ton', 'each ton has its force'],
  ['US ounce', 'it is a mass or a volume'],
  ['bbl (UK)', 'it holds beer or oil'],
  ['50 g force', 'it is a force or an acceleration'],
  ['imperial jigger', 'no such variant is listed'],
  ['2 m cord', 'the noun says what was measured'],
  ['ABV', 'a rare symbol keeps its case'],
  ['U/mL', 'such units are mostly arbitrary'],
])('%s is refused, since %s', (text) => {
  expect(() => fromEveryday(text)).toThrow(expect.objectContaining({ name: 'OpenUnitsError' }));
});
