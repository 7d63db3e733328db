/**
 * Prints a unit for people to read. This entry point loads no identifiers and no UCUM.
 *
 * @packageDocumentation
 */

export type { Language } from './typeset/data.js';
export { toLatex } from './typeset/latex.js';
export { toHtml, toMathml } from './typeset/markup.js';
export { toSiunitx } from './typeset/siunitx.js';
export { toUnicode } from './typeset/unicode.js';
export { toWords, type WordsOptions } from './typeset/words.js';
