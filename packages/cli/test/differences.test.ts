import { valueIn } from '@openunits/core';
import convert from 'convert-units';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { readFileSync } from 'node:fs';
import { jsQuantitiesNames } from '../src/differences/names.js';
import { loadAdapter } from '../src/notations/libraries.js';
import { advice, describeLiteral } from '../src/scan/advice.js';
import { Judge } from '../src/scan/judge.js';
import { openunits } from './command.js';

async function differences(from: string, to: string) {
  const { stdout, status } = await openunits(['differences', '--from', from, '--to', to, '--json']);
  expect(status).toBe(0);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return Object.fromEntries(rows.map((row) => [row.name, row]));
}

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

test('agrees with what convert-units and mathjs themselves make of each name', async () => {
  const rows = await differences('convert-units', 'mathjs');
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
  ['convert-units-2', 'convert-units-3', 'MB', { status: 'changed', write: 'MiB', factor: 1 }],
  ['convert-units-3', 'js-quantities', 'R', { status: 'changed', misreading: 'roentgen' }],
  ['convert-units', 'openunits', 't', { status: 'changed', write: 'ton_US', offset: 0 }],
  ['convert-units', 'openunits', 'm/h', { status: 'changed', write: 'mi/h' }],
  ['convert-units-3', 'openunits', 'Wm', { status: 'changed', misreading: 'W m' }],
  ['mathjs', 'convert-units', 'm/h', { status: 'changed', misreading: 'mi/h' }],
])('from %s to %s, %s', async (from, to, name, expected) => {
  expect((await differences(from, to))[name]).toMatchObject(expected);
});

test('lists plurals, and prefixed forms that collide or are spelt differently', async () => {
  expect(await differences('mathjs', 'js-quantities')).toMatchObject({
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
  expect([...jsQuantitiesNames(Qty).prefixesOf('m')].sort()).toEqual(prefixes.sort());
});

test('puts the silent changes first, for a person', async () => {
  const { stdout } = await openunits(['differences', '--from', 'convert-units', '--to', 'mathjs']);
  const [first] = stdout.split('\n\n');
  expect(first).toContain(
    '"t" means short ton, but mathjs would read it as tonne (1.102 times as much). Write "ton".',
  );
  expect(first).not.toContain('fl-oz');
  expect(stdout).toContain('fl-oz: Write "floz".');
});

test.each([
  [['--from', 'mathjs']],
  [['--from', 'openunits', '--to', 'mathjs']],
  [['--from', 'mathjs', '--to', 'ucum']],
])('differences %j is wrong usage', async (args) => {
  expect(await openunits(['differences', ...args])).toMatchObject({ status: 2, stdout: '' });
});

describe('advice that is followed keeps the numbers', () => {
  async function judgeFor(from: string, to: string) {
    return new Judge(await loadAdapter(from, {}), await loadAdapter(to, {}), {});
  }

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
    return { unit: /Write "(.*?)"/.exec(sentence)[1], apply };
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
    ])('from %s to %s', async (from, to) => {
      const judge = await judgeFor('js-quantities', target);
      const [given, result] = [judge.judge(from, 'unit'), judge.judge(to, 'result')].map((each) =>
        follow(each.status === 'same' ? `Write "${each.write}"` : advice(each)),
      );
      const value = result.apply(convertIn[target](given.apply(10), given.unit, result.unit));
      expect(value / Qty.swiftConverter(from, to)(10)).toBeCloseTo(1, 5);
    });
  });

  test('for a scale that the target lacks', () => {
    // Water boils at 212 °F and 100 °C.
    const fahrenheit = { status: 'rewrite', write: 'degC', factor: 5 / 9, offset: -160 / 9 };
    expect(follow(advice({ ...fahrenheit, use: 'unit' })).apply(212)).toBeCloseTo(100, 9);
    expect(follow(advice({ ...fahrenheit, use: 'result' })).apply(100)).toBeCloseTo(212, 9);
  });

  test.each([
    ['js-quantities', 'mathjs', 'nmi', 'quantity', 'Write "1852 m".'],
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
  ])('from %s to %s, %s as a %s', async (from, to, text, use, expected) => {
    const judgement = (await judgeFor(from, to)).judge(text, use);
    expect(describeLiteral(text, judgement, to)).toContain(expected);
  });
});
