/**
 * Building blocks for authors of adapters and notations.
 *
 * @packageDocumentation
 */

export { BoundedCache } from './cache.js';
export { escapeControls, faultAt, quote } from './errors.js';
export { assertText, isRecord } from './input.js';
export { add, exactDigits, multiply, raise, ratioOf, toNumber } from './ratio.js';
export { perDefinitions } from './notation/memo.js';
export { pointingAt, readWithinLimits, unlessRefused } from './notation/reading.js';
export {
  invertSides,
  joinSides,
  prefixSides,
  raiseAcross,
  raiseSides,
  sidesToTree,
  toSides,
} from './notation/sides.js';
export {
  convertible,
  exactSize,
  isTemperaturePoint,
  reduce,
  type Reduced,
} from './notation/size.js';
export type { Sides } from './syntax/build.js';
export { writeNumber } from './digits.js';
export { toTree } from './syntax/resolve.js';
