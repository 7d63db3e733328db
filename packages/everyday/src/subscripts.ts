import { toSides, type Sides } from '@openunits/core/toolkit';
import { AMOUNTS } from './dimensions.js';
import { SPELLINGS, stem } from './lexicon.js';
import { nameAt } from './phrases.js';
import { userMark, type Reading, type Setting } from './reading.js';
import type { Token } from './tokens.js';

/** Whether the underscore before the cursor stands for a space, as in `meter_per_second` and `USD_bn`. */
function isSpace(owner: string, word: string, { cursor, words }: Reading): boolean {
  return (
    (word.length > 3 && words.named([word]).length > 0) ||
    SPELLINGS.powersBefore.has(cursor.word()) ||
    /^(?:per|of|delta)$/.test(cursor.word()) ||
    [owner, word].some((each) => SPELLINGS.scales.has(stem(each))) ||
    nameAt(cursor, words) !== undefined
  );
}

/** As a mark, the divisor of `kg_ha`, the power of `m_2` or the variant of `gal_dry` would lose its size. */
function mayChangeSize(owner: string, { kind, text }: Token, { words }: Reading): boolean {
  if (words.withSuffix(owner + text).length > 0) return false;
  const differsByCountry = words
    .single(owner)
    .some((sense) => words.definitions.unit(`${sense.text}_UK`));
  const isUnit = [...words.exact(text), ...words.named([text])].some(
    (sense) => !sense.text.includes('{'),
  );
  return differsByCountry || (kind === 'number' ? text.length === 1 : isUnit);
}

/** Takes the qualifier after an underscore, as in `MWh_th` and `USD_2010`, if there is one. */
export function takeSubscript({ previous }: Setting, reading: Reading): Sides | undefined {
  const { cursor } = reading;
  const [owner, token] = [cursor.peek(-2), cursor.peek()];
  if (!owner || (token?.kind !== 'word' && token?.kind !== 'number')) return undefined;
  if (isSpace(owner.text, token.text, reading)) return undefined;
  cursor.index++;
  if (SPELLINGS.elements.has(token.text) && AMOUNTS.includes(previous))
    return toSides(`{chem: ${token.text}}`);
  if (mayChangeSize(owner.text, token, reading))
    throw cursor.fault(
      'ambiguous',
      token,
      (found) => `${found} may be a qualifier, or part of the unit`,
    );
  return userMark(token.text);
}
