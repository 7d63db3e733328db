import { valueIn } from '@openunits/core';
import { factsOf } from '@openunits/core/internal';
import { adviceOn, describeJudgement, differences } from '@openunits/migrate';
import convert from 'convert-units';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { readFileSync } from 'node:fs';
import { Translator } from '../src/migration.js';
import { between } from './scanning.js';

function byName(from: string, to: string) {
  return Object.fromEntries(differences(between(from, to)).map((row) => [row.name, row]));
}

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

test('agrees with what convert-units and mathjs themselves make of each name', () => {
  const rows = byName('convert-units', 'mathjs');
  const bases = { b: 'b', kg: 'kg', m: 'm', s: 's', m3: 'm^3', 'm/s': 'm/s', K: 'K', Pa: 'Pa' };
  let compared = 0;
  for (const [base, inMathjs] of Object.entries(bases))
    for (const name of convert().from(base).possibilities()) {
      const old = convert(7).from(name).to(base);
      const asItIs = attempt(() => math.unit(7, name));
      const kept = Math.abs(attempt(() => asItIs.toNumber(inMathjs)) / old - 1) < 1e-4;
      const { status = 'same', write = name, factor = 1, offset = 0 } = rows[name] ?? {};
      expect([name, status]).toEqual([name, kept ? 'same' : asItIs ? 'changed' : 'rewrite']);
      expect(math.unit(7 * factor + offset, write).toNumber(inMathjs) / old).toBeCloseTo(1, 3);
      compared++;
    }
  expect(compared).toBeGreaterThan(70);
});

// The meanings are those of each library's manual.
test.each([
  ['convert-units', 'convert-units-3', 'MB', { status: 'changed', write: 'MiB' }],
  ['convert-units-3', 'js-quantities', 'R', { status: 'changed', misreading: 'roentgen' }],
  ['convert-units', 'openunits', 't', { status: 'changed', write: 'ton_US' }],
  ['convert-units', 'openunits', 'm/h', { status: 'changed', write: 'mi/h' }],
  ['convert-units-3', 'openunits', 'Wm', { status: 'changed', misreading: 'W m' }],
  ['mathjs', 'convert-units', 'm/h', { status: 'changed', misreading: 'mi/h' }],
])('from %s to %s, %s', (from, to, name, expected) => {
  expect(byName(from, to)[name]).toMatchObject(expected);
});

test('lists plurals, and prefixed forms that collide or are spelt differently', () => {
  expect(byName('mathjs', 'js-quantities')).toMatchObject({
    teaspoons: { status: 'changed', write: 'ml', factor: 5 },
    kt: { status: 'changed', meaning: 'kt', misreading: 'kn' },
    mcd: { status: 'changed', meaning: 'mcd' },
    kK: { status: 'rewrite' },
  });
});

test('knows every prefix of js-quantities', () => {
  const source = readFileSync(require.resolve('js-quantities'), 'utf8');
  const lists = [...source.matchAll(/\[\s*(\["[^\]]*\])[^\]]*"prefix"\s*\]/g)];
  const prefixes = lists.flatMap(([, list]) => JSON.parse(list.replace(/\/\*.*?\*\//g, '')));
  expect(
    [...factsOf(between('js-quantities', 'mathjs').from).names().prefixesOf('m')].sort(),
  ).toEqual(prefixes.sort());
});

test('needs a source that lists its names', () => {
  const { from, to } = between('mathjs', 'js-quantities');
  const { name, definitions, toNative, fromNative, readText, writeText } = from;
  const own = { name, definitions, toNative, fromNative, readText, writeText };
  expect(() => differences({ from: own, to })).toThrow(/does not list its names/);
});

test('warns of each unit that js-quantities has a wrong constant for', () => {
  const translator = new Translator(between('js-quantities', 'openunits'));
  const warned = Qty.getUnits().filter((name) =>
    translator.judge(Qty.getAliases(name)[0], 'unit').note?.includes('wrong size'),
  );
  expect(warned.sort()).toEqual(['dpi', 'ppi', 'roentgen', 'sqft', 'unit']);
});

describe('advice that is followed keeps the numbers', () => {
  /** Reads the sentence as a person would: the unit to write, and what to do to a number. */
  function follow(sentence: string) {
    const steps = [...sentence.matchAll(/(multiply|divide|add|subtract) \D*(\d[\d.e+-]*\d|\d)/g)];
    const apply = (start: number) =>
      steps.reduce((value, [, verb, digits]) => {
        const by = Number(digits);
        return { multiply: value * by, divide: value / by, add: value + by, subtract: value - by }[
          verb
        ];
      }, start);
    // Of two choices, the last keeps the library's own meaning: its degC is a difference.
    return { unit: [...sentence.matchAll(/[Ww]rite "(.*?)"/g)].at(-1)[1], apply };
  }

  const convertIn = {
    mathjs: (value, from, to) => math.unit(value, from).toNumber(to),
    openunits: (value, from, to) => valueIn(`${value} ${from}`.replace(' 1/', '/'), to),
  };

  describe.each(['mathjs', 'openunits'])('in %s', (target) => {
    test.each([
      ['m/s', 'kn'],
      ['nmi', 'angstrom'],
      ['tempF', 'tempC'],
      ['tempK', 'tempR'],
      ['degF', 'degC'],
      ['degC', 'degF'],
      ['decade', 'fortnight'],
      ['bpm', '1/s'],
    ])('from %s to %s', (from, to) => {
      const judge = new Translator(between('js-quantities', target));
      const [given, result] = [judge.judge(from, 'unit'), judge.judge(to, 'result')].map((each) =>
        follow(each.status === 'same' ? `Write "${each.write}"` : adviceOn(each)),
      );
      const value = result.apply(convertIn[target](given.apply(10), given.unit, result.unit));
      expect(value / Qty.swiftConverter(from, to)(10)).toBeCloseTo(1, 5);
    });
  });

  test('for a scale that the target lacks', () => {
    // Water boils at 212 °F and 100 °C.
    const fahrenheit = { status: 'rewrite', write: 'degC', factor: 5 / 9, offset: -160 / 9 };
    expect(follow(adviceOn({ ...fahrenheit, use: 'unit' })).apply(212)).toBeCloseTo(100, 9);
    expect(follow(adviceOn({ ...fahrenheit, use: 'result' })).apply(100)).toBeCloseTo(212, 9);
  });

  test.each([
    ['js-quantities', 'mathjs', 'nmi', 'quantity', `missing: 'define' }), or write "1852 m".`],
    [
      'js-quantities',
      'openunits',
      'dozen',
      'unit',
      'Use a plain number and multiply the number by 12.',
    ],
    ['mathjs', 'js-quantities', 'kelvin', 'result', 'for a temperature, write "tempK"'],
    ['js-quantities', 'mathjs', 'sqft', 'unit', 'Results will change'],
    ['mathjs', 'js-quantities', 'sqft', 'unit', 'js-quantities has a wrong size for it'],
  ])('from %s to %s, %s as a %s', (from, to, text, use, expected) => {
    const judgement = new Translator(between(from, to)).judge(text, use);
    expect(describeJudgement(text, judgement, to)).toContain(expected);
  });
});
