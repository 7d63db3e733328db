import { BoundedCache } from '../cache.js';
import { perDefinitions } from '../definitions/per-definitions.js';
import { type Vocabulary } from '../definitions/vocabulary.js';
import {
  readSimple,
  readStacked,
  wordOf,
  type PrefixedUnit,
  type WordReading,
} from './prefixed.js';
import { splitRun } from './run-together.js';
import { everydayMeanings, isEverydayPlural } from './spellings.js';

const readingsOf = /* @__PURE__ */ perDefinitions(
  () => new BoundedCache<WordReading | undefined>(4096),
);

function readOwnWord(
  word: string,
  exponent: number,
  vocabulary: Vocabulary,
): WordReading | undefined {
  const { spellings, ambiguous } = vocabulary;
  if (!vocabulary.unit(word) && (spellings.has(word) || ambiguous.has(word))) return undefined;
  const simple = readSimple(word, vocabulary);
  const unit = simple ?? readStacked(word, vocabulary);
  const run = unit ? undefined : splitRun(word, exponent, vocabulary);
  const isEveryday = (): boolean =>
    everydayMeanings(word, vocabulary).length > 0 || isEverydayPlural(word, vocabulary);
  if (!simple && (!(unit ?? run) || isEveryday())) return undefined;
  if (!unit) return run;
  // The unit must parse again once it is written: `µms` would be written `ums`, which is refused.
  const written = wordOf(unit);
  return written === word || readsBack(written, unit, vocabulary) ? [unit] : undefined;
}

/**
 * The units that a word stands for, or undefined. A whole symbol wins (`min`), then prefixes before
 * a unit (`km`), then symbols run together (`Nm`).
 */
export function readWord(
  word: string,
  exponent: number,
  vocabulary: Vocabulary,
): WordReading | undefined {
  // Whether letters may run together depends on the exponent.
  const key = exponent === 1 ? word : `${word}^${exponent}`;
  return readingsOf({ definitions: vocabulary }).getOrCompute(key, () => {
    // Asking the parent first means that a local file cannot change what already parses.
    const { parent, displaced } = vocabulary;
    const inherited = parent && !displaced.has(word) && readWord(word, exponent, parent);
    if (!inherited) return readOwnWord(word, exponent, vocabulary);
    return vocabulary.clashes?.(word) ? undefined : inherited;
  });
}

/** Whether `word`, the text of `unit`, reads back as it. `k` on `g` counts as `kg`. */
export function readsBack(word: string, unit: PrefixedUnit, vocabulary: Vocabulary): boolean {
  const [reading, another] = readWord(word, 1, vocabulary) ?? [];
  if (!reading || another) return false;
  const { prefixes, symbol } = unit;
  const isKilogram = symbol === 'g' && prefixes.at(-1) === 'k';
  return (
    reading.symbol === (isKilogram ? 'kg' : symbol) &&
    reading.prefixes.length === prefixes.length - (isKilogram ? 1 : 0) &&
    (prefixes.length < 2 || reading.prefixes.every((prefix, at) => prefix === prefixes[at]))
  );
}
