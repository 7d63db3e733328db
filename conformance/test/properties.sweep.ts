import { dimension, formatDimension, OpenUnitsError } from '@openunits/core';
import { reduce } from '@openunits/core/internal';
import { convertible, toNumber } from '@openunits/core/toolkit';
import fc from 'fast-check';
import { quantities } from '../../packages/core/test/arbitraries.js';
import { subjects } from './subjects.js';

// The libraries count a decibel as 1.
const siValue = (tree) => toNumber(reduce(tree).value);

test.each(Object.keys(subjects))(
  "%s refuses, or agrees with the library's own SI value",
  (name) => {
    const { createAdapter, measure } = subjects[name];
    const { toNative, fromNative } = createAdapter({});
    // Rounded constants are raised to powers here.
    const tolerance = name.startsWith('mathjs') ? 1e-9 : 5e-4;
    let held = 0;
    fc.assert(
      fc.property(quantities, (tree) => {
        let native, expected;
        try {
          expected = siValue(tree);
          native = toNative(tree);
        } catch (error) {
          expect(error).toBeInstanceOf(OpenUnitsError);
          return;
        }
        held++;
        expect(convertible(fromNative(native), tree)).toBe(true);
        const own = measure(native);
        expect(formatDimension(own.dimension)).toBe(formatDimension(dimension(tree)));
        // convert-units converts temperatures by way of an offset, which swamps a tiny one.
        const floor = formatDimension(own.dimension) === 'Θ' ? 1e-12 : 0;
        expect(Math.abs(own.si - expected)).toBeLessThanOrEqual(
          tolerance * Math.abs(expected) + floor,
        );
        expect(Math.abs(siValue(fromNative(native)) - expected)).toBeLessThanOrEqual(
          1e-13 * Math.abs(expected),
        );
      }),
    );
    expect(held).toBeGreaterThan(20);
  },
);
