/**
 * Language-neutral OpenUnits test cases, and a runner that needs no test framework.
 *
 * @packageDocumentation
 */

export { standardCases, type Case } from './cases.js';
export {
  formatReport,
  runAdapter,
  runCore,
  type CoreOptions,
  type Failure,
  type Report,
} from './run.js';
export type { NativeMeasure, Quantity, Subject } from './subject.js';
export type { Mismatch } from './verdict.js';
