// Converts and prints with a library's own methods, as a program would. An adapter would not do:
// it gives core's answer, and the point is to see where the library's differs.
import { partsOf, valueIn } from '@openunits/core';
import type { TextAdapter } from './judgement.js';

/** The methods that are used of a mathjs `Unit`, a `Qty` or a converter. */
interface Native {
  to(unit: unknown): unknown;
  toNumber(unit: unknown): number;
  mul(other: Native): Native;
  div(other: Native): Native;
  multiply(other: Native): Native;
  divide(other: Native): Native;
  units(): string;
  formatUnits(): string;
}

/** The result of `work`, or undefined if it throws. A library throws errors of its own classes. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function nativeOf(adapter: TextAdapter, value: number, unit: string): Native {
  return adapter.readText(`${value} ${unit.replace(/^1 *(?=\/)/, '')}`.trim()) as Native;
}

/** A mathjs unit without a value. Given text, `to` would change how the instance prints. */
function valueless(adapter: TextAdapter, unit: string): unknown {
  return Object.assign(nativeOf(adapter, 1, unit), { value: null });
}

/** What the library gives for `value` of `from` in `to`. Undefined if it throws. */
export function convertIn(
  adapter: TextAdapter,
  value: number,
  from: string,
  to: string,
): number | undefined {
  return attempt(() => {
    const native = nativeOf(adapter, value, from);
    if (adapter.name === 'mathjs') return native.toNumber(valueless(adapter, to));
    if (adapter.name === 'js-quantities') return (native.to(to) as { scalar: number }).scalar;
    if (adapter.name === 'convert-units') return Number(native.to(to));
    const { definitions } = adapter;
    // In standard text the unit stands as it is. Any other adapter must say what its text means.
    const unit = adapter.name === 'openunits' ? to || '1' : unitOf(adapter, to);
    return valueIn(adapter.fromNative(native), unit, { definitions });
  });
}

function unitOf(adapter: TextAdapter, text: string): string {
  const { definitions } = adapter;
  return partsOf(adapter.fromNative(nativeOf(adapter, 1, text)), { definitions }).unit;
}

/** The unit that mathjs or js-quantities gives a product or a quotient of two of its units. */
export function combineIn(
  adapter: TextAdapter,
  left: string,
  operator: '*' | '/',
  right: string,
): string | undefined {
  return attempt(() => {
    const [a, b] = [nativeOf(adapter, 1, left), nativeOf(adapter, 1, right)];
    if (adapter.name === 'js-quantities') return (operator === '*' ? a.mul(b) : a.div(b)).units();
    return (operator === '*' ? a.multiply(b) : a.divide(b)).formatUnits();
  });
}

/** How the library prints a quantity. `isConverted` if the program has asked for this very unit. */
export function printIn(
  adapter: TextAdapter,
  value: number,
  unit: string,
  isConverted: boolean,
): string | undefined {
  return attempt(() => {
    const native: unknown = nativeOf(adapter, value, unit);
    if (adapter.name === 'mathjs' && isConverted)
      return String((native as Native).to(valueless(adapter, unit)));
    const printsItself = adapter.name === 'mathjs' || adapter.name === 'js-quantities';
    return printsItself ? String(native) : adapter.writeText(native);
  });
}

/** Whether the library's quantities have a field or a method of this name. */
export function hasMember(adapter: TextAdapter, name: string): boolean {
  return attempt(() => name in nativeOf(adapter, 1, 'm')) ?? false;
}
