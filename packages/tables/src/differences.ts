import type { ConvertOptions } from '@openunits/calculator';
import { format } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { wordsOf } from './header.js';
import type { TableNote } from './results.js';

const STATED = /^\s*(?:[Δ∆]|delta)|[Δ∆] ?[tθϑ°]/i;
/** Headings such as `Delta station`, where "delta" may be a name and not a difference. */
const DOUBTFUL = /^\s*delta (?!t\b|temp|deg|[(°[])/i;
const HINTED =
  /anomal|diff|delta|change|[di][en]crease|spread|uncertain|deviat|depress|depart|toleran|amplitud|residu|superheat|subcool|abweich|[eé]cart|[±Δ∆]|\b(?:rise|drop|range|swing|gain|offset|bias|err(?:or)?|std\w*|sd|dev|sigma|rmse?|mae|d ?t(?:emp)?|dtr)\b/i;

/** Whether a header or an option says that temperatures are differences: `Coil ΔT`, `delta_degC`. */
export function statesDifference(text: string): boolean {
  return STATED.test(text);
}

/**
 * Marks a temperature unit as a difference: `0.1 °C` becomes `0.1 Δ°C`. Other units are unchanged.
 */
export function withDelta(unit: string, options: ConvertOptions): string {
  if (/[Δ∆]|delta/i.test(unit)) return unit;
  const marked = unit.replace(/^(?:\d[\d.e-]* )?/, '$&Δ');
  return unlessRefused(() => fromEveryday(marked, { ...options, strict: false })) ? marked : unit;
}

/** A note for a heading such as `T_std`, which may hold temperatures or temperature differences. */
export function noteOnDifferences(
  heading: string,
  isDifference: boolean,
  to: string,
  options: ConvertOptions,
): TableNote | undefined {
  const marked = withDelta(to, options);
  if (marked === to || !(isDifference ? DOUBTFUL : HINTED).test(wordsOf(heading))) return undefined;
  if (isDifference)
    return {
      kind: 'differences',
      message: `${quote(heading)} is taken for differences. If it holds temperatures, rename the column.`,
    };
  // Kelvins have no unit of their own for a difference.
  const standard = format(fromEveryday(marked, { ...options, strict: false }), options);
  const target = statesDifference(standard) ? standard : marked;
  return {
    kind: 'differences',
    message: `${quote(heading)} is taken for temperatures.`,
    option: { name: 'to', values: [target] },
  };
}
