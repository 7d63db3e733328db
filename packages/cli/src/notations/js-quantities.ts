import { format, OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import Qty from 'js-quantities';
import { readNatively, type Notation, type Settings } from './notation.js';

const UNIT_NAMES = new Set<string>(Qty.getUnits());

/** One side of the line, spelt so that the library's parser gives these very tokens. */
function spell(tokens: readonly string[]): string {
  const names: string[] = [];
  let prefix = '';
  for (const token of tokens.filter((each) => each !== '<1>')) {
    const name = token.slice(1, -1);
    if (UNIT_NAMES.has(name)) names.push(prefix + name);
    prefix = UNIT_NAMES.has(name) ? '' : name;
  }
  return names.join('*');
}

function readsBack(text: string, quantity: Qty): boolean {
  try {
    const { scalar, numerator, denominator } = Qty(text);
    return (
      JSON.stringify([scalar, numerator, denominator]) ===
      JSON.stringify([quantity.scalar, quantity.numerator, quantity.denominator])
    );
  } catch {
    return false;
  }
}

/** Text as `Qty(text)` reads it. */
export function jsQuantitiesNotation(settings: Settings): Notation {
  const { toNative, fromNative } = jsQuantitiesAdapter(Qty, settings);
  return {
    read: (text) => fromNative(readNatively('js-quantities', text, (own) => Qty(own))),
    write(tree, text) {
      const quantity = toNative(text ?? tree);
      const [above, below] = [spell(quantity.numerator), spell(quantity.denominator)];
      // The library cannot read all that it prints, such as m5. Long names, repeated, it can.
      const spellings = [quantity.units(), below === '' ? above : `${above || '1'}/${below}`];
      const result = spellings
        .map((units) => `${quantity.scalar} ${units}`.trim())
        .find((each) => readsBack(each, quantity));
      if (result !== undefined) return result;
      throw new OpenUnitsError(
        'unsupported-unit',
        `js-quantities has no text for ${quote(format(tree, settings))}`,
      );
    },
  };
}
