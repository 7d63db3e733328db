// What only our own packages share. Any release may change it, so a package that imports it
// depends on core's exact version. What outside authors need is in toolkit.ts.

export {
  factsOf,
  needsParser,
  withFacts,
  type LibraryFacts,
  type LibraryNames,
  type LibraryTable,
} from './adapter/library-facts.js';
export { unsharedUnit } from './adapter/shared-units.js';
export { distinctBy, groupBy, mapOf, rowOf } from './collections.js';
export { writeDecimal } from './digits.js';
export { describeFault, divisionByZero, restated } from './errors.js';
export { linesOf } from './lines.js';
export {
  assertTemperaturesAgree,
  notOnTemperatures,
  temperatureAfter,
  type Temperature,
} from './meaning/temperature-arithmetic.js';
export { differenceUnitOf } from './meaning/temperature.js';
export { RESTATEMENT_TOLERANCE, roleInMixedUnits, type MixedPart } from './notation/mixed-units.js';
export { joinUnits } from './notation/reference.js';
export { SEPARATED_DIGITS } from './notation/separators.js';
export { raiseAcross } from './notation/sides.js';
export { fromBaseUnits, reduce, toBaseUnits, type Reduced } from './notation/size.js';
export { inLowestTerms } from './ratio.js';
export { belowAbsoluteZero } from './rescaling.js';
export { soundSuggestions, withSoundSuggestions } from './suggestions.js';
export { factorsOf, unitsIn } from './syntax/build.js';
export { withNumber } from './syntax/with-number.js';
export { write as formatUnchecked } from './syntax/write.js';
export { fullName, pluralizeEnglish, splitAfterNoun } from './words/plural.js';
export { chooseRung } from './conversion/ladder.js';
export { firstToReadBack } from './meaning/read-back.js';
export { isOneSlipApart, misspells, mistypes } from './words/near-matches.js';
