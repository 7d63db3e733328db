// Each rule of everyday-rules.json earns its place, and names only symbols that exist.
import { equivalent, safeParse } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { rows } from '../../core/test/rows.js';
import { RULES, stem, WORDS, type Rule } from '../src/data.js';

let mockRemoved: Rule | undefined;

jest.mock('../src/readings/conditions.js', () => {
  const actual = jest.requireActual('../src/readings/conditions.js');
  return {
    ...actual,
    rulesFor: (...given) => actual.rulesFor(...given).filter(({ rule }) => rule !== mockRemoved),
  };
});

// Loaded here and not imported, so that they get the mock.
const { explainPlainly } = jest.requireActual('../src/stages.js');
const { Dictionary, SIZES } = jest.requireActual('../src/words/dictionary.js');

// An example, its meaning, and the alternative that must be stated, if any. All others must be refused.
const READ = new Map(
  rows(`4 bar g | 4 bar {g};; bar abs | bar {a};; kN/m2 g | kPa {g};; kW DC | kW {DC};; 5 MW ac | 5 MW {AC}
    r/min | rpm;; R/MIN | rpm;; GeV/c2 | GeV s^2/(89875517873681764 m^2);; 5 y | 5 yr;; /a | 1/yr
    kgN | kg {chem: N};; kgK/ha | kg {chem: K}/ha;; USD/kgK | {currency: USD}/(kg {chem: K});; m2/kgC | m^2/(kg {chem: C})
    mg/L As | mg {chem: As}/L;; Btu/lb F | Btu/(lb degF);; W/m2 C | W/(m^2 K);; m°/s | 0.001 deg/s;; k°C/s | kK/s
    kg/cm2 g | 98.0665 kPa {g};; lb/in2 g | psi {g};; 400 volts per mil | 400000 V/in
    20 lb/ft2 | 20 lb/ft^2 | lbf;; 32 lb/in2 | 32 psi | lb;; lb ft/s | lb ft/s | lbf;; 35 ft-lbs | 35 ft lbf | lb
    550 ft-lb/s | hp | lb;; lb-in/deg | lbf in/deg | lb;; 35 ftlbs | 35 ft lbf | ft lb;; klb/ft2 | 1000 lb/ft^2 | kip
    8 oz/in2 | 8 oz/in^2 | ozf;; oz-in/V | oz in/V | ozf;; 50 oz-in | 50 ozf in | oz;; 7 kg/cm2 | 7 kg/cm^2 | kgf
    kg-cm/A | kg cm/A | kgf;; 13 kg-cm | 13 kgf cm | kg;; 20 kg-m | 20 kg m | kgf;; 13 kgcm | 13 kg cm | kgf cm
    300 g-cm | 300 g cm | gf;; 70 g/cm2 | 70 g/cm^2 | gf;; 40 #/ft3 | 40/ft^3 | lb
    3 C/100 m | 0.03 C/m | degC;; 5 kt/km | 5 t/m | kn;; 50 Gs | 5e10 s | gauss;; 2 T | 2 T | t;; 16 Ga | 1.6e10 yr | {gauge}
    11 pm | 1.1e-11 m | {pm};; 25 C° | 25 delta_degC | degC;; 77 F° | 77 delta_degF | degF;; 550 NM | 550 nmi | nm
    900 ML | 9e8 L | mL;; 100 ML/h | 1e8 L/h | mL;; 30 fps | 30 ft/s | {frame}/s;; mrad/h | mrad/h | 10 uGy
    kcal/(h m2) | kcal/(h m^2) | 4.1868 kJ;; 19 momme | 71.25 g | 4.34 g/m^2;; 0.004 ipt | 0.004 pt_UK | in/{tooth}
    500 MA | 5e8 A | mA;; 500 Mb | 500 Mbit | MB;; 60 m/h | 60 m/h | mi
    2 shakes | 20 ns | {shakes}`).map(([example, ...reading]) => [example, reading]),
);
/** Only an expected unit gives these a meaning. */
const OPTIONS = {
  '550 NM': { like: 'm' },
  '100 mb/s': { like: 'bit/s' },
  '8 °dH': { like: 'deg {dH}' },
};

function isReadAsStated(example: string): boolean {
  const [meaning, alternative] = READ.get(example) ?? [];
  const result = unlessRefused(() => explainPlainly(example, OPTIONS[example]));
  if (!meaning || !result) return !meaning && !result;
  const stated = result.assumptions.flatMap(({ alternatives }) => alternatives);
  return (
    equivalent(result.tree, meaning) &&
    (alternative ? stated.includes(alternative) : stated.length === 0)
  );
}

afterEach(() => (mockRemoved = undefined));

test.each(RULES.context)('$example is read as stated, but not without its rule', (rule) => {
  expect(isReadAsStated(rule.example)).toBe(true);
  mockRemoved = rule;
  expect(isReadAsStated(rule.example)).toBe(false);
});

test('each reading above belongs to a rule', () => {
  const examples = new Set(RULES.context.map(({ example }) => example));
  expect([...READ.keys()].filter((example) => !examples.has(example))).toEqual([]);
});

describe('the symbols that the rules name', () => {
  const words = new Dictionary({});
  const isStandard = (text: string) => safeParse(text).success;
  const isSymbol = (text: string) => safeParse(text).tree?.type === 'unit';
  const isMeaning = (text: string) => SIZES.has(text) || isStandard(text.replace('$', 'C'));
  /** Words that mean something only where a rule says so. */
  const OTHER_WORDS = new Set(
    `ga gauge gage Gauge GAUGE abs Abs ABS absolute Absolute AC DC dc rms y`.split(' '),
  );
  const isWord = (word: string) =>
    OTHER_WORDS.has(word) ||
    !!words.definitions.prefix(word) ||
    words.single(word).length + words.standard(word).length > 0 ||
    [WORDS.hints, WORDS.elements, WORDS.magnitudes].some((table) => table.has(word));

  function exists(pattern: string): boolean {
    const [, sign, rest] = /^!?([@=~/]?)(.*)$/.exec(pattern)!;
    if (sign === '@') return RULES.lists.has(rest);
    if (sign === '=') return isSymbol(rest.replace(/\^(?:\*|\d)$/, ''));
    if (sign === '~') return isStandard(rest.replace(/\^\*$/, ''));
    if (sign === '/') return /.\/i?$/.test(rest);
    return /^(?:[*?#|¤]|\^-?)$/.test(rest) || isWord(rest);
  }

  test('a mistyped one is noticed', () => {
    expect(['=lbs', '!=kgg^2', '~Paa', '@lenght', 'lbz', '/^a$'].filter(exists)).toEqual([]);
  });

  test('exist in every pattern', () => {
    const patterns = [...RULES.context, ...RULES.gluedPowers]
      .flatMap((rule) => Object.entries(rule))
      .flatMap(([field, value]) => (field !== 'as' && Array.isArray(value) ? value : []));
    expect(
      [...patterns, ...[...RULES.lists.values()].flat()].filter((each) => !exists(each)),
    ).toEqual([]);
  });

  test('exist in every meaning', () => {
    const meanings = [
      ...RULES.context.map(({ as = [] }) => as),
      ...RULES.assumed.values(),
      ...RULES.tons.values(),
      ...RULES.differences.values(),
    ].flatMap((each) => (typeof each === 'string' ? each : Object.values(each).flat()));
    expect(meanings.filter((text) => !isMeaning(text))).toEqual([]);
  });

  test('agree between the words of a rule and its table of meanings', () => {
    for (const { word, as } of RULES.context) {
      if (typeof as !== 'object' || Array.isArray(as)) continue;
      const [, expression] = /^\/(.+)\/i$/.exec(word[0]) ?? [];
      const listed = expression
        ? /\(\?:(.+)\)/.exec(expression)![1].split('|').map(stem)
        : word.filter((each) => !each.startsWith('!')).map((each) => each.replace(/^=|\^\*$/g, ''));
      expect(Object.keys(as).sort()).toEqual([...listed].sort());
    }
  });

  test('exist in the other tables', () => {
    const { runs, integrals, afterAreas, lengths, assumed, differences, sums } = RULES;
    const symbols = [
      ...[...runs, ...integrals].flatMap((pair) => pair.split(' ')),
      ...[afterAreas, lengths, [...assumed.keys()], [...differences.keys()]].flat(),
      ...[sums.leading, sums.hyphenated, sums.clock, Object.values(sums.iso)].flat(),
      ...[Object.values(sums.words), Object.entries(sums.remainders)].flat(2),
    ];
    expect(symbols.filter((symbol) => !isSymbol(symbol))).toEqual([]);
    const written = [RULES.heads, RULES.tails, RULES.ratios, RULES.notBeforeMoney].flat();
    expect(written.filter((word) => !isWord(word))).toEqual([]);
    const tags = [...RULES.systems, ...RULES.neutral];
    expect(tags.filter((tag) => !Object.hasOwn(WORDS.qualifiers, tag))).toEqual([]);
  });
});
