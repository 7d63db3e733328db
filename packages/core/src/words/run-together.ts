import type { Vocabulary } from '../definitions/vocabulary.js';
import { readSimple, type PrefixedUnit, type WordReading } from './prefixed.js';
import { foldedSymbols } from './spellings.js';

const LONGEST_RUN = 12;

/** The products that people write although they look like a plural or a wrong case. */
const USUAL_RUNS = /^(?:[numk]?[AVNW]s|Js|l[mx]s|[NA]m)$/;
/** Units often written after another with no space, as in `Nm`. Others suggest a name: `cmWS`. */
const USUAL_TAILS = ['m', 'K', 'h', 's', 'sr'];

/** Every way to cut `word` into units that join, with no unit twice. */
function cuts(word: string, used: readonly PrefixedUnit[], vocabulary: Vocabulary): WordReading[] {
  if (word === '') return [used];
  const found: WordReading[] = [];
  for (let end = word.length; end > 0; end--) {
    const part = readSimple(word.slice(0, end), vocabulary);
    if (!part || !vocabulary.unit(part.symbol)?.joins) continue;
    if (used.some(({ symbol }) => symbol === part.symbol)) continue;
    found.push(...cuts(word.slice(end), [...used, part], vocabulary));
    // At the start a prefix wins, as it does in a single unit: mNm is mN m.
    if (used.length === 0 && found.length > 0) break;
  }
  return found;
}

/** Whether a unit is one that people write after another: `Nmm` yes, but not `Ham`, `Hg` or `Cl`. */
function mayFollow({ prefixes: [prefix], symbol }: PrefixedUnit, inverted: boolean): boolean {
  if (prefix !== undefined) return symbol === 'm' && 'kcm'.includes(prefix);
  return inverted || (symbol !== 'g' && symbol !== 'L');
}

/**
 * Reads symbols run together as a product, such as `Nm`, but only where nothing else is plausible.
 * More is accepted before a negative exponent, as in `Jg^-1`, since ordinary words have none.
 */
export function splitRun(
  word: string,
  exponent: number,
  vocabulary: Vocabulary,
): WordReading | undefined {
  if (word.length > LONGEST_RUN || vocabulary.ambiguous.has(`${word}^${exponent}`))
    return undefined;
  const [parts, rival] = cuts(word, [], vocabulary);
  const [first, ...rest] = parts ?? [];
  const inverted = exponent < 0;
  if (!first || rival || !rest.every((part) => mayFollow(part, inverted))) return undefined;
  // A leading K is far more often a miswritten kilo than a kelvin.
  if (word.startsWith('K')) return undefined;
  // After a mass or an amount these letters are elements: gC is grams of carbon.
  if (/^.?(?:g|mol)[CNSHF]/.test(word)) return undefined;
  if (word === word.toUpperCase()) {
    const clear = (inverted || word.endsWith('K')) && rest.length === 1;
    return clear && foldedSymbols(word, vocabulary).length === 0 ? parts : undefined;
  }
  if (inverted) return parts;
  if (/^[a-z]+$/.test(word)) {
    return rest.length === 1 && rest[0]?.symbol === 'm' && first.symbol.length > 1
      ? parts
      : undefined;
  }
  // A word with only an initial capital may have just two units: `Nm` and `Ncm`, but not `Ash`.
  return rest.length === 1 || /.[A-Z]/.test(word) ? parts : undefined;
}

/** Whether letters that read as the product `parts` are more likely a plural, a wrong case or a name. */
export function isDoubtfulRun(
  word: string,
  parts: WordReading,
  exponent: number,
  vocabulary: Vocabulary,
): boolean {
  if (parts.length < 2 || exponent < 0 || USUAL_RUNS.test(word)) return false;
  return (
    (exponent === 1 && word.endsWith('s')) ||
    parts.slice(1).some(({ symbol }) => !USUAL_TAILS.includes(symbol)) ||
    (exponent === 1 &&
      (foldedSymbols(word, vocabulary).length > 0 || !!readSimple(word.toLowerCase(), vocabulary)))
  );
}
