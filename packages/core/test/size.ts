import { dimension, formatDimension, parseDimension, siValue } from '@openunits/core';

/** Expects `source` to be `size` coherent SI units of the dimension `letters`, to `digits` digits. */
export function expectSize(source, size: string, letters: string, digits: number): void {
  expect(siValue(source) / Number(size)).toBeCloseTo(1, digits);
  expect(formatDimension(dimension(source))).toBe(formatDimension(parseDimension(letters)));
}
