import {
  canonical,
  check,
  dimension,
  format,
  formatDimension,
  parse,
  toPolish,
} from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { answer, type Context } from '../context.js';
import { pointAt, tabulate } from '../io/messages.js';

export function parseCommand(input: string, context: Context): number {
  return answer(input, context, () => {
    const tree = parse(input, context);
    const warnings = check(input, context);
    const facts = {
      polish: toPolish(tree, context),
      standard: format(tree, context),
      dimension: formatDimension(dimension(tree, context)),
      // `1e999 m` is valid, but has no canonical form because it overflows a double.
      canonical: unlessRefused(() => format(canonical(tree, context), context)) ?? null,
    };
    for (const { message, span } of context.json ? [] : warnings) {
      context.streams.stderr.write(`warning: ${message}\n${pointAt(input, span)}`);
    }
    const text = tabulate([
      ['tree', facts.polish],
      ['standard', facts.standard],
      ['dimension', facts.dimension],
      ['canonical', facts.canonical ?? '(out of range)'],
    ]);
    return { text, json: { tree, ...facts, warnings } };
  });
}
