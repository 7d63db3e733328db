/**
 * What a unit is called, and how it is printed.
 *
 * @packageDocumentation
 */

export * from './names.js';
export * from './typeset.js';
