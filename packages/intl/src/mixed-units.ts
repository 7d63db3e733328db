import { quantityOf, valueIn, type QuantityParts } from '@openunits/core';
import type { Printer } from './printer.js';

/**
 * Prints the parts of a sum, largest first: `5 ft 11 in`. The last is rounded, and carries into those
 * before it. Parts that are zero are left out, and only the first that is shown has a sign.
 */
export function printMixed(parts: readonly QuantityParts[], printer: Printer): string {
  const { reading } = printer;
  const last = parts.at(-1);
  if (!last) return '';
  const sign = parts.some(({ value }) => value < 0) ? -1 : 1;
  const isRest = parts.some((part) => part !== last && part.value !== 0);
  const counts = parts.map(({ value }) => Math.abs(value));
  counts[parts.length - 1] = Math.abs(printer.round(last.value, isRest));

  for (let at = parts.length - 1; at > 0; at--) {
    const [larger = last, smaller = last] = parts.slice(at - 1);
    if ((counts[at] ?? 0) >= valueIn(quantityOf(1, larger.unit, reading), smaller.unit, reading))
      counts.splice(at - 1, 2, (counts[at - 1] ?? 0) + 1, 0);
  }

  const shown = parts
    .map(({ unit }, at) => ({ unit, count: counts[at] ?? 0, isLast: at === parts.length - 1 }))
    .filter(({ count }) => count !== 0);
  if (shown.length === 0) return printer.print(last.value, last.unit);
  return shown
    .map(({ unit, count, isLast }, at) => {
      if (at === 0) return printer.print(sign * count, unit, isLast ? 'alone' : 'whole');
      return printer.print(count, unit, isLast ? 'rest' : 'middle');
    })
    .join(' ');
}
