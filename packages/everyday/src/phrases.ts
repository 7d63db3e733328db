import type { Cursor } from './cursor.js';
import { SPELLINGS, type Sense } from './lexicon.js';
import type { Words } from './words.js';

const MOST_WORDS = 5;

/** Meanings that span several tokens. */
export interface Phrase {
  readonly senses: readonly Sense[];
  readonly tokenCount: number;
}

/** The longest name of two or more words at the cursor: `metric tons`, `fl. oz`, `Btu (IT)`. */
export function nameAt(cursor: Cursor, words: Words): Phrase | undefined {
  const parts: string[] = [];
  const enclosed = cursor.peek(1)?.kind === 'open';
  let found: Phrase | undefined;
  for (let ahead = 0; parts.length < MOST_WORDS; ahead++) {
    const token = cursor.peek(ahead);
    if ((token?.kind === 'link' && ahead > 0) || (enclosed && ahead === 1)) continue;
    if (token?.kind !== 'word' && token?.kind !== 'slash') break;
    parts.push(token.text);
    if (parts.length < 2 || (enclosed && cursor.peek(ahead + 1)?.kind !== 'close')) continue;
    const senses = words.named(parts);
    if (senses.length > 0) found = { senses, tokenCount: ahead + (enclosed ? 2 : 1) };
  }
  return found;
}

/** The units among `senses` that the definitions have in the variant that `word` names. */
function variantsOf(senses: readonly Sense[], word: string, { definitions }: Words): Sense[] {
  const suffix = SPELLINGS.variants.get(word.toLowerCase());
  const symbols = senses
    .map(({ text }) => `${text.replace(/_.*/, '')}_${suffix ?? ''}`)
    .filter((symbol) => definitions.unit(symbol));
  return [...new Set(symbols)].map((text) => ({ ...senses[0], text }));
}

/** A unit after the word for its variant: `US gallons`, `imp. pint`. */
export function variantAt(cursor: Cursor, words: Words): Phrase | undefined {
  const adjective = cursor.word();
  if (!SPELLINGS.variants.has(adjective)) return undefined;
  const start = cursor.index++;
  cursor.skipLink();
  const unit = nameAt(cursor, words) ?? {
    senses: words.single(cursor.peek()?.text ?? ''),
    tokenCount: 1,
  };
  const tokenCount = cursor.index - start + unit.tokenCount;
  cursor.index = start;
  const senses = variantsOf(unit.senses, adjective, words);
  return senses.length > 0 ? { senses, tokenCount } : undefined;
}

/** A symbol with its qualifier set apart: `MW(e)`, `bar (g)`, `MW AC`. */
export function suffixedAt(cursor: Cursor, words: Words): Phrase | undefined {
  const enclosed = cursor.peek(1)?.kind === 'open' && cursor.peek(3)?.kind === 'close';
  const suffix = cursor.peek(enclosed ? 2 : 1);
  if (suffix?.kind !== 'word' || (!enclosed && !/^(?:[AD]C|rms)$/.test(suffix.text)))
    return undefined;
  const senses = words.withSuffix((cursor.peek()?.text ?? '') + suffix.text);
  return senses.length > 0 ? { senses, tokenCount: enclosed ? 4 : 2 } : undefined;
}

/** Takes a variant that follows a unit, as in `gal (UK)`, `gal_imp` and `gal{UK}`, and applies it. */
export function withVariantAfter(
  senses: readonly Sense[],
  cursor: Cursor,
  words: Words,
): readonly Sense[] {
  const next = cursor.peek();
  const enclosed = next?.kind === 'open' && cursor.peek(2)?.kind === 'close';
  const ahead = enclosed || next?.text === '_' ? 1 : 0;
  const word = next?.kind === 'mark' && !next.spaced ? next.text.slice(1, -1) : cursor.word(ahead);
  const variants = variantsOf(senses, word, words);
  if (variants.length === 0 || next?.text === 'us') return senses;
  cursor.index += enclosed ? 3 : ahead + 1;
  return variants;
}
