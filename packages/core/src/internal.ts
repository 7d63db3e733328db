// What only our own packages share. Any release may change it, so a package that imports it
// depends on core's exact version. What outside authors need is in toolkit.ts.

export {
  assertTemperaturesAgree,
  notOnTemperatures,
  temperatureAfter,
  type Temperature,
} from './meaning/temperature-arithmetic.js';
export { restated } from './errors.js';
export { belowAbsoluteZero } from './rescaling.js';
export { joinUnits } from './notation/reference.js';
export {
  factsOf,
  needsParser,
  withFacts,
  type LibraryFacts,
  type LibraryNames,
} from './adapter/library-facts.js';
export { describeFault } from './errors.js';
export { linesOf } from './lines.js';
export { RESTATEMENT_TOLERANCE, roleInMixedUnits, type MixedPart } from './notation/mixed-units.js';
