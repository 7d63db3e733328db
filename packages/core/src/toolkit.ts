/**
 * Building blocks for authors of adapters and notations.
 *
 * @packageDocumentation
 */

export { BoundedCache } from './cache.js';
export { exactValueIn } from './conversion/convert.js';
export { convertible } from './conversion/convertible.js';
export { assertLike } from './conversion/like.js';
export { quantityName } from './conversion/names.js';
export { writePlainly } from './syntax/write-plainly.js';
export { perDefinitions } from './definitions/per-definitions.js';
export * from './deprecated.js';
export { writeNumber } from './digits.js';
export { badOption, escapeControls, faultAt, quote, unlessRefused } from './errors.js';
export { assertText, isRecord } from './input.js';
export { type TemperatureRole } from './meaning/temperature.js';
export { pointingAt, readWithinLimits } from './notation/reading.js';
export { readSeparated, type PlainDigits, type Separators } from './notation/separators.js';
export {
  invertSides,
  joinSides,
  prefixSides,
  raiseSides,
  sidesToTree,
  toSides,
} from './notation/sides.js';
export { exactSize, isTemperaturePoint, temperatureRole } from './notation/size.js';
export { add, divide, exactDigits, multiply, raise, ratioOf, subtract, toNumber } from './ratio.js';
export { rescale, type Rescaling } from './rescaling.js';
export type { Sides } from './syntax/build.js';
export { scanNumber } from './syntax/number.js';
export { toTree } from './syntax/resolve.js';
