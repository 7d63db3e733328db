// No call may affect a later one. Each call in a random sequence must give the same answer as it
// does alone, on a fresh copy of the modules and with a JSON copy of its tree.
import fc from 'fast-check';
import '../../packages/core/test/arbitraries.js';
import { newProgram, OPERATIONS } from './operations.js';

const NUMBERS = [
  '9',
  '5',
  '240',
  '0',
  '-0',
  '-40',
  '-300',
  '2.50',
  '1.37e-4',
  '0.30000000000000004',
  '123456789012345678901',
  '5e-324',
  '1e-310',
  '1.7e308',
  '5e99999',
  '1,500',
  '',
];

/** Units that convert to each other, or look as if they did. */
const FAMILIES = [
  ['m', 'yd', 'km', 'kkm', 'feet', 'm^1/2'],
  ['degF', 'degC', 'K', 'tempF', 'delta_degC', 'degC {oral}'],
  ['mLs', 'L s', 'mL s'],
  ['Nm', 'kWh', 'J'],
  ['mL/cup', '%', 'mmol/mol'],
  ['gal', 'l', 'cup', 'L/(100 km)'],
  ['km/h', 'm/s', 'mph'],
  ['lb', 'kg', 't', 'ton'],
  ['W', 'var', 'Gy', 'J/kg', 'dB'],
];
const OPTIONS = [
  undefined,
  undefined,
  undefined,
  null,
  {},
  { literal: true },
  { literal: null },
  { region: 'UK' },
  { region: null },
  { strict: true },
  { decimal: ',' },
  { like: 'm' },
  { like: null },
  { definitions: null },
  { locale: 'de' },
  { locale: 'de', unitDisplay: 'long' },
  { locale: 'de', maximumFractionDigits: 1 },
  { locale: 'en-GB', usage: 'road' },
  { locale: ['en-US-u-ms-metric'], usage: 'road' },
  { system: 'US' },
];

const copyOf = (value) => value && JSON.parse(JSON.stringify(value));

/** Gives every number in a tree other digits, as a program that ignores `readonly` might. */
function edit(node, digits) {
  if (typeof node !== 'object') return node;
  if (node.type === 'number') Reflect.set(node, 'digits', digits);
  for (const part of Object.values(node)) edit(part, digits);
  return node;
}

/** The ways to hand a quantity over. `held` is the tree that the previous call was given or gave. */
const FORMS = {
  text: ({ text }) => text,
  tree: ({ text, load }) => load('core').parse(text),
  'JSON copy': ({ text, load }) => copyOf(load('core').parse(text)),
  'edited tree': ({ text, load }) => edit(load('core').parse(text), '12'),
  'edited everyday tree': ({ text, load }) => edit(load('everyday').fromEveryday(text), '12'),
  'held tree, edited': ({ text, number, held }) => edit(held ?? text, number),
};

/** Changes all that can be changed in a result, which must then harm no later call. */
function spoil(value) {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, part] of Object.entries(value))
    if (typeof part === 'object') spoil(part);
    else Reflect.set(value, key, typeof part === 'number' ? 7 : 'cd');
  if (Array.isArray(value)) Reflect.set(value, value.length, 'k');
}

/** JSON that tells -0 and NaN apart, and in which the order of fields does not count. */
function record(value) {
  return JSON.stringify(value, (_key, part) => {
    if (typeof part === 'number') return Object.is(part, -0) ? '-0' : String(part);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => a.localeCompare(b)));
  });
}

/** What a call gives or throws. */
function attempt(work) {
  try {
    const result = work();
    return { result, answer: record(result) };
  } catch (error) {
    const { name, code, reason, message, span, suggestions } = error;
    return { error, answer: record({ name, code, reason, message, span, suggestions }) };
  }
}

const answersAlone = new Map();
function answerAlone(operation, args) {
  const key = JSON.stringify([operation, args]);
  if (!answersAlone.has(key))
    answersAlone.set(key, attempt(() => OPERATIONS[operation](newProgram(), args)).answer);
  return answersAlone.get(key);
}

function expectNoHistory(calls) {
  const program = newProgram();
  let held;
  // Run the calls twice, the second time with warm caches.
  for (const call of [...calls, ...calls]) {
    const { operation, number, unit, target = unit, form = 'text', options, spoils } = call;
    const text = `${number} ${unit}`.trim();
    const source = attempt(() => FORMS[form]({ ...program, text, number, held })).result ?? text;
    const args = { text, value: Number(number), unit, target };
    const expected = answerAlone(operation, {
      ...args,
      source: copyOf(source),
      options: copyOf(options),
    });
    const { result, error, answer } = attempt(() =>
      OPERATIONS[operation](program, { ...args, source, options: copyOf(options) }),
    );
    expect({ call, answer }).toEqual({ call, answer: expected });
    if (spoils) [result, error, source].forEach(spoil);
    held = spoils ? undefined : [result, source].find((each) => each?.type);
  }
}

/** Sequences of similar calls, since only those share cache entries. */
function sequencesOf(operation) {
  const some = (values, maxLength) => fc.shuffledSubarray(values, { minLength: 1, maxLength });
  return fc
    .constantFrom(...FAMILIES)
    .chain((family) =>
      fc.tuple(some(family, 2), some(family, 2), fc.constantFrom(...Object.keys(OPERATIONS))),
    )
    .chain(([units, targets, other]) =>
      fc.array(
        fc.record({
          operation: fc.constantFrom(operation, operation, operation, other),
          number: fc.constantFrom(...NUMBERS),
          unit: fc.constantFrom(...units),
          target: fc.constantFrom(...targets),
          form: fc.constantFrom('text', ...Object.keys(FORMS)),
          options: fc.constantFrom(...OPTIONS),
          spoils: fc.boolean(),
        }),
        { minLength: 2, maxLength: 8 },
      ),
    );
}

// A run loads the modules up to nine times, so each operation gets only a share of the runs.
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 100);

test.each(Object.keys(OPERATIONS).map((operation, at) => [operation, at]))(
  '%s answers as if it were the first call',
  (operation, at) => {
    const seed = fc.readConfigureGlobal().seed + at;
    fc.assert(fc.property(sequencesOf(operation), expectNoHistory), {
      numRuns,
      seed,
      includeErrorInReport: true,
    });
  },
);

const call = (operation, number, unit, others = {}) => ({ operation, number, unit, ...others });

test.each([
  ['a ratio of volumes', [call('fromEveryday', '240', 'mL/cup')]],
  [
    'the least double in js-quantities',
    ['5e-324', '9'].map((number) => call('js-quantities fromNative', number, 'degF')),
  ],
  [
    'the least double in mathjs',
    ['5e-324', '9'].map((number) =>
      call('mathjs fromNative of a quotient', number, 'yd', { target: 'm' }),
    ),
  ],
  [
    'an edited tree',
    [
      call('mathjs toNative', '5', 'Nm', { form: 'edited tree' }),
      call('mathjs toNative', '5', 'Nm'),
    ],
  ],
  ['a changed result', [call('canonical', '9', 'W', { spoils: true })]],
  ['a doubtful tree', [call('valueIn', '5', 'mLs', { form: 'tree', target: 'L s' })]],
  [
    'a null option',
    [undefined, undefined, { region: null }].map((options) =>
      call('fromEveryday', '5', 'm', { options }),
    ),
  ],
  ['a number out of range', ['5', '5e99999'].map((number) => call('mathjs toNative', number, 'm'))],
])('%s leaves no trace', (_name, calls) => expectNoHistory(calls));
