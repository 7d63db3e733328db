/**
 * Language-neutral OpenUnits test cases, and a runner that needs no test framework.
 *
 * @packageDocumentation
 */

export { standardCases, type Case } from './cases.js';
export { formatReport, type Deviation, type Failure, type Report } from './report.js';
export { runAdapter, runCore, type CoreOptions, type RunOptions } from './run.js';
export type { BoundedDeviation, NativeMeasure, NativeUnits, Quantity, Subject } from './subject.js';
export type { Mismatch } from './verdict.js';
