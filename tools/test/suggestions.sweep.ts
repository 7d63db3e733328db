import { fromAstro } from '@openunits/astro';
import { convert } from '@openunits/calculator';
import { check, OpenUnitsError, parse, valueIn } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import { mathjsAdapter } from '@openunits/mathjs';
import { fromUcum } from '@openunits/ucum';
import fc from 'fast-check';
import * as math from 'mathjs';
import '../../packages/core/test/arbitraries.js';

const WORDS =
  `feet kilgram inches metres Kg MT mt ton lbs mLs kJs mAH pcs deg degrees C F N m2 s-1 m^1/2 m**2 m² W mK ft lb
  ppt Nm^3 gr kg m s 5 1,5 1,500 .5 1/2 $ pH {chem:CO2} kft hr mph Mb celcius`.split(/\s+/);
const texts = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(' ', ' ', '/', '*', '.', '-')), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.flat().slice(0, -1).join(''));

const { toNative } = mathjsAdapter(math, { marks: 'define' });

test.each(
  Object.entries({
    parse,
    toNative,
    fromEveryday,
    fromUcum,
    like: (text) => fromEveryday(text, { like: 'kg' }),
    toNativeLike: (text) => toNative(text, { like: 'kg' }),
    valueIn: (text) => valueIn(text, 'K'),
    convert: (text) => convert(text, 'kg'),
    fromAstro: (text) => fromAstro(text, 'fits'),
  }),
)(
  '%s accepts every suggestion that it makes, and each is new',
  (_, read: (text: string) => unknown) => {
    fc.assert(
      fc.property(texts, (text) => {
        try {
          read(text);
        } catch (error) {
          if (!(error instanceof OpenUnitsError)) throw error;
          expect(new Set([text, ...error.suggestions]).size).toBe(error.suggestions.length + 1);
          for (const suggestion of error.suggestions) expect(() => read(suggestion)).not.toThrow();
        }
      }),
    );
  },
);

test('what check suggests gets no warning', () => {
  fc.assert(
    fc.property(texts, (text) => {
      try {
        parse(text);
      } catch {
        return;
      }
      expect(
        check(text).flatMap(({ suggestions }) => suggestions.flatMap((each) => check(each))),
      ).toEqual([]);
    }),
  );
});
