import { format } from '@openunits/core';
import { mathjsAdapter } from '@openunits/mathjs';
import * as math from 'mathjs';
import { readNatively, type Notation, type Settings } from './notation.js';

/** Text as `math.unit(text)` reads it. */
export function mathjsNotation(settings: Settings): Notation {
  const { toNative, fromNative } = mathjsAdapter(math, settings);
  return {
    read: (text) => fromNative(readNatively('mathjs', text, (own) => math.unit(own))),
    write(tree, text) {
      const unit = toNative(text ?? tree);
      // `toString` would pick another prefix and show the drift of mathjs's scaling to SI.
      const [value = ''] = /^-?\d[\d.e-]*/.exec(format(fromNative(unit), settings)) ?? [];
      const valueless = (unit.value as unknown) === null;
      return `${valueless ? '' : value} ${unit.formatUnits()}`.trim() || '1';
    },
  };
}
