/**
 * Building blocks for authors of adapters and notations.
 *
 * @packageDocumentation
 */

export { escapeControls, faultAt, quote } from './errors.js';
export { assertText, isRecord } from './input.js';
export { ratioOf } from './meaning/ratio.js';
export { toTree } from './syntax/resolve.js';
export { sidesOf, type Sides } from './syntax/build.js';
