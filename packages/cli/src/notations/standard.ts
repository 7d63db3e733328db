import { definitionsOf, parse, partsOf, type Expression, type Options } from '@openunits/core';
import { toTree } from '@openunits/core/toolkit';
import type { TextAdapter } from './bridge.js';

/** An adapter for `--to openunits`: a program that drops its library for core's own functions. */
export function standardAdapter({ definitions }: Options): TextAdapter {
  const options = { definitions };
  return {
    name: 'openunits',
    definitions: definitionsOf(options),
    toNative: (source) => toTree(source, options),
    fromNative: (tree) => tree as Expression,
    readText(text) {
      // Unlike `parse`, this refuses what the conversions refuse, such as `pcs`.
      partsOf(text, options);
      return parse(text, options);
    },
    writeText(tree) {
      const { value, unit } = partsOf(tree as Expression, { ...options, literal: true });
      // `5 1/s` would be a product of two numbers.
      return `${value} ${unit.replace(/^1(?=\/|$)/, '')}`.trim();
    },
  };
}
