/**
 * What a unit is called, and how it is printed.
 *
 * @packageDocumentation
 */

export { catalogOf, type Catalog, type UnitFilter } from './catalog.js';
export type { Language, UnitSystem } from './data.js';
export type {
  DimensionEntry,
  Entry,
  Identifiers,
  PrefixEntry,
  QuantityEntry,
  UnitEntry,
} from './entries.js';
export { toLatex } from './typeset/latex.js';
export { toHtml, toMathml } from './typeset/markup.js';
export { toSiunitx } from './typeset/siunitx.js';
export { toUnicode } from './typeset/unicode.js';
export { toWords, type WordsOptions } from './typeset/words.js';
