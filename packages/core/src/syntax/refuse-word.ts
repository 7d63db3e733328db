import type { Vocabulary } from '../definitions/vocabulary.js';
import { writeNumber } from '../digits.js';
import { faultAt, OpenUnitsError, quote } from '../errors.js';
import { corrections, isAmbiguous, pairMeaning } from '../words/near-matches.js';
import { readWord } from '../words/read-word.js';
import { scanWord } from './characters.js';
import { scanNumber } from './number.js';
import { gluedNumber } from './syntax-errors.js';

/** The error for a word that `readWord` refused, with the right spelling where there is one. */
export function refuseWord(
  text: string,
  start: number,
  end: number,
  exponent: number,
  vocabulary: Vocabulary,
): OpenUnitsError {
  const word = text.slice(start, end);
  const digit = word.search(/\d/);
  if (digit > 0 && readWord(word.slice(0, digit), 1, vocabulary))
    return gluedNumber(text, start, start + digit);

  const pair = text.slice(start, scanWord(text, end + 1));
  const joined = pairMeaning(pair, vocabulary);
  if (joined)
    return new OpenUnitsError(
      'unknown-unit',
      `Unknown unit ${quote(pair)}`,
      faultAt(text, start, start + pair.length, [joined]),
    );

  const raised = vocabulary.ambiguous.get(`${word}^${exponent}`);
  const fixes = raised ?? corrections(word, vocabulary);
  const faultEnd = raised ? scanNumber(text, end + 1) : end;
  const found = quote(text.slice(start, faultEnd));
  if (raised ?? isAmbiguous(word, vocabulary)) {
    return new OpenUnitsError(
      'ambiguous',
      `${found} has several meanings`,
      faultAt(text, start, faultEnd, fixes),
    );
  }
  const prefix = vocabulary.prefix(word.charAt(0));
  const unit = vocabulary.unit(word.slice(1));
  if (fixes.length === 0 && prefix && unit) {
    // Suggest a number for the prefix only for a lone unit, or the text could get two numbers.
    const scaled = word === text ? [`${writeNumber(prefix.value)} ${unit.symbol}`] : [];
    const problem = `Unknown unit ${found}: ${unit.symbol} does not take the prefix ${prefix.symbol}`;
    return new OpenUnitsError('unknown-unit', problem, faultAt(text, start, end, scaled));
  }
  // An exponent would not carry over to a fix of several factors.
  const usable = fixes.filter((fix) => exponent === 1 || !/[/^]/.test(fix));
  return new OpenUnitsError(
    'unknown-unit',
    `Unknown unit ${found}`,
    faultAt(text, start, end, usable),
  );
}
