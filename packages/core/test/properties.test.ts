import {
  canonical,
  equivalent,
  format,
  fromPolish,
  OpenUnitsError,
  parse,
  toPolish,
} from '@openunits/core';
import fc from 'fast-check';
import { expectTreeOrRefusal, noisyText, prefixedUnits, trees } from './arbitraries.js';

test('any string parses, or is refused with a span inside it', () => {
  fc.assert(fc.property(noisyText(), (text) => expectTreeOrRefusal(parse, text)));
});

test('the same holds for Polish notation', () => {
  fc.assert(
    fc.property(noisyText(['* ', '/ ', '^ ', '[k m] ', 'm ', '2 ']), (text) =>
      expectTreeOrRefusal(fromPolish, text),
    ),
  );
});

test('text, Polish notation and JSON all give the tree back', () => {
  fc.assert(
    fc.property(trees, (tree) => {
      expect(parse(format(tree))).toEqual(tree);
      expect(fromPolish(toPolish(tree))).toEqual(tree);
      expect(format(JSON.parse(JSON.stringify(tree)))).toBe(format(tree));
    }),
  );
});

test('canonical is idempotent, and keeps the meaning', () => {
  fc.assert(
    fc.property(trees, (tree) => {
      let once;
      try {
        once = canonical(tree);
      } catch (error) {
        expect(error.code).toBe('out-of-range');
        return;
      }
      expect(canonical(once)).toEqual(once);
      // A subnormal double has too few digits to agree.
      if (!/e-3\d\d/.test(format(once))) expect(equivalent(once, tree)).toBe(true);
    }),
  );
});

test('any JSON value is written as text that reads back, or refused', () => {
  const node = fc
    .record({ type: fc.constantFrom('number', 'unit', 'user', 'product', 'quotient') })
    .chain((typed) =>
      fc
        .dictionary(
          fc.constantFrom(
            'digits',
            'symbol',
            'prefixes',
            'exponent',
            'text',
            'factors',
            'numerator',
            'denominator',
          ),
          fc.oneof(fc.jsonValue(), noisyText(), trees),
        )
        .map((fields) => ({ ...fields, ...typed })),
    );
  fc.assert(
    fc.property(node, (value: any) => {
      let text;
      try {
        text = format(value);
      } catch (error) {
        expect(error).toBeInstanceOf(OpenUnitsError);
        return;
      }
      expect(toPolish(parse(text))).toBe(toPolish(value));
    }),
  );
});

test('every prefix on every unit survives format and parse', () => {
  const units = prefixedUnits.map((parts) => ({ type: 'unit', ...parts, exponent: 1 }) as const);
  expect(units.length).toBeGreaterThan(1000);
  expect(units.map((unit) => parse(format(unit)))).toEqual(units);
});
