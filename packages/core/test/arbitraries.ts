import { canonical, definitionsOf, format, OpenUnitsError, safeParse } from '@openunits/core';
import { exactSize, multiply, raise, toNumber } from '@openunits/core/toolkit';
import fc from 'fast-check';
import { refusal } from './refusal.js';

fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20261220),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 500),
});

const { units, prefixes } = definitionsOf();
const factorsOf = (factors) => (factors.length === 1 ? factors[0] : { type: 'product', factors });

/** Every unit with every prefix that its definition allows. */
export const prefixedUnits = units.flatMap(({ symbol, prefixes: rule }) => [
  { prefixes: [], symbol },
  ...prefixes
    .filter(({ symbol: prefix, value, binary }) => {
      if (Array.isArray(rule)) return rule.includes(prefix);
      return { si: !binary, multiples: !binary && value > 1, binary: value > 1, none: false }[
        rule as string
      ];
    })
    .map((prefix) =>
      prefix.symbol + symbol === 'kg'
        ? { prefixes: [], symbol: 'kg' }
        : { prefixes: [prefix.symbol], symbol },
    ),
]);

const number = fc
  .stringMatching(/^-?[1-9]\d{0,5}(\.\d{0,6})?([eE]-?\d)?$/)
  .map((digits) => ({ type: 'number', digits }));
const exponent = fc.oneof(
  { arbitrary: fc.constant(1), weight: 4 },
  { arbitrary: fc.integer({ min: -3, max: 3 }), weight: 4 },
  fc.constantFrom(0.5, -1.5, 1 / 3),
);
const unit = fc
  .tuple(
    fc.oneof(
      fc.constantFrom(...prefixedUnits),
      fc.constantFrom(...prefixedUnits.filter((each) => each.prefixes.length === 0)),
    ),
    exponent,
  )
  // The rayleigh counts photons, and a mark takes no fractional power.
  .map(([parts, power]) => ({
    type: 'unit',
    ...parts,
    exponent: parts.symbol === 'rayleigh' ? 1 : power,
  }));
const markText = fc.string({ unit: 'binary', maxLength: 6 }).filter((text) => !text.includes('}'));
const mark = fc.oneof(
  markText.map((text) => ({ type: 'user', text })),
  markText.map((text) => ({ type: 'chemical', text: `C${text}` })),
  fc.constantFrom('USD', 'EUR').map((text) => ({ type: 'currency', text })),
);

function nest(levels) {
  return levels
    .map(factorsOf)
    .reduceRight((denominator, numerator) => ({ type: 'quotient', numerator, denominator }));
}

/** Any tree that the grammar can give. */
export const trees: fc.Arbitrary<any> = fc
  .array(fc.array(fc.oneof(number, unit, unit, mark), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  })
  .map(nest);

/** A number times a few units, as people write quantities. */
export const quantities: fc.Arbitrary<any> = fc
  .tuple(number, fc.array(unit, { minLength: 1, maxLength: 2 }), fc.array(unit, { maxLength: 2 }))
  .map(([first, above, below]) =>
    nest(below.length > 0 ? [[first, ...above], below] : [[first, ...above]]),
  );

/** Arbitrary text, and text put together from `pieces` so that it gets past the first character. */
export function noisyText(pieces: string[] = []) {
  const common = [
    ...'mskKg1209 /^()-+.e{}*,%°µ²⁻_[]\'"\n\0−',
    'kg',
    'degC',
    'chem: ',
    'currency: ',
    'USD',
    '1e999',
    '0',
    'constructor',
    '__proto__',
  ];
  const piece = fc.oneof(fc.constantFrom(...common), fc.constantFrom('m', ' ', ...pieces));
  return fc.oneof(fc.string({ unit: 'binary' }), {
    arbitrary: fc.array(piece, { maxLength: 9 }).map((parts) => parts.join('')),
    weight: 5,
  });
}

/** The first property of every reader: a tree that can be written, or an error that points into the text. */
export function expectTreeOrRefusal(read: (text: string) => unknown, text: string) {
  let tree;
  try {
    tree = read(text);
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    const { start, end } = error.span;
    expect(0 <= start && start <= end && end <= text.length).toBe(true);
    expect(error.message).not.toMatch(/\p{Cc}/u);
    return;
  }
  expect(safeParse(format(tree)).tree).toEqual(tree);
}

/** What every reader must do with oversized input and with what is not text. */
export function expectLimits(read: (text: any) => unknown, hostile: string[]) {
  for (const text of ['m'.repeat(10_000_000), ...hostile]) {
    expect([text.slice(0, 20), refusal(() => read(text)).code]).toEqual([
      text.slice(0, 20),
      expect.stringMatching(/^(limit|out-of-range)$/),
    ]);
  }
  for (const value of [undefined, null, 5, ['m']])
    expect(refusal(() => read(value)).code).toBe('syntax');
}

/** Like `equivalent`, with room for the rounding of fractional powers. */
export function expectSameQuantity(actual, expected) {
  const unitOf = (tree) =>
    format(canonical(`{unit} ${format(tree).replace(/^[-\d.e]+/i, '1')}`)).replace(
      /^[\d.e-]+ /,
      '',
    );
  expect(toNumber(multiply(exactSize(actual), raise(exactSize(expected), -1)))).toBeCloseTo(1, 12);
  expect(unitOf(actual)).toBe(unitOf(expected));
}
