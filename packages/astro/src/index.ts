/**
 * Reads and writes the FITS, OGIP, CDS and VOUnits unit syntaxes.
 *
 * @packageDocumentation
 */

export type { AstroSyntax } from './dialects.js';
export { fromAstro } from './from-astro.js';
export { astroToLatex } from './latex.js';
export type { AstroOptions, PortableOption } from './options.js';
export { parseAstro, type ParsedAstro, type ParsedFunction, type ParsedUnit } from './terms.js';
export { toAstro } from './to-astro.js';
export { translateAstro } from './translate.js';
export { validateAstro, type AstroValidation } from './validate.js';
