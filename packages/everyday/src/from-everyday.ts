import {
  LIMITS,
  OpenUnitsError,
  type Expression,
  type ReaderNotes,
  type Span,
} from '@openunits/core';
import { restated } from '@openunits/core/internal';
import { spellOut, type Spelt } from './cut/compatibility.js';
import type { EverydayOptions } from './options.js';
import { explainKept } from './recurring.js';
import type { Explanation } from './report/assumptions.js';
import { explainPlainly } from './stages.js';

/** Reads `12 ㎡` as `12 m²`, and maps the spans back to the text as typed. */
function explainSpelt({ text, locate }: Spelt, options: EverydayOptions | undefined): Explanation {
  const located = <Spanned extends { readonly span: Span }>(each: Spanned): Spanned => ({
    ...each,
    span: locate(each.span),
  });
  const onNotes = (notes: ReaderNotes): void =>
    options?.onNotes?.({
      ...notes,
      assumed: notes.assumed.map((readings) =>
        readings.map(({ tree, assumption }) => ({ tree, assumption: located(assumption) })),
      ),
    });
  try {
    const { tree, assumptions } = explainKept(
      text,
      options?.onNotes ? { ...options, onNotes } : options,
    );
    return { tree, assumptions: assumptions.map(located) };
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError) || !cause.span) throw cause;
    throw restated(cause, { span: locate(cause.span), suggestions: cause.suggestions });
  }
}

/**
 * Like {@link fromEveryday}, but also says what was assumed.
 *
 * @example
 * ```ts
 * explainEveryday('5 gallons').assumptions[0].alternatives; // ['gal_UK']
 * ```
 */
export function explainEveryday(text: string, options?: EverydayOptions): Explanation {
  const spellings = options?.spellings;
  // An entry of `spellings` for the whole text wins over every other reading.
  if (typeof text !== 'string' || (spellings && Object.hasOwn(spellings, text.trim())))
    return explainPlainly(text, options);
  const spelt = text.length <= LIMITS.length && spellOut(text);
  // A key of `spellings` such as `ＭＴ` would no longer match once it was spelled out.
  const isOwn = (word: string): boolean => text.includes(word) && !!spellOut(word);
  return spelt && !Object.keys(spellings ?? {}).some(isOwn)
    ? explainSpelt(spelt, options)
    : explainKept(text, options);
}

/**
 * Reads a unit or quantity as people write it, such as `kg m-2 s-1`, `miles per hour` or
 * `gCO₂eq/kWh`, into the tree that its standard spelling has.
 *
 * @example
 * ```ts
 * format(fromEveryday(`5'7"`)); // '67 in'
 * ```
 * @throws `OpenUnitsError`: `ambiguous`, with the readings as its
 * `suggestions`, unless an option settles the text; `unknown-unit` for a word that is no unit.
 */
export function fromEveryday(text: string, options?: EverydayOptions): Expression {
  return explainEveryday(text, options).tree;
}
