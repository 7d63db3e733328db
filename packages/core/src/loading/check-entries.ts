import {
  spellingsOf,
  unitEntries,
  type DefinitionsFile,
  type PrefixEntry,
  type UnitEntry,
} from '../definitions/file.js';
import { takesPrefix, type Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote } from '../errors.js';
import { LIMITS } from '../limits.js';
import { parseStrictly } from '../meaning/check.js';
import { dimensionOf, formatDimension, parseDimension } from '../meaning/dimension.js';
import {
  measureText,
  measureUnit,
  sameBase,
  signature,
  type Guard,
  type Measure,
} from '../meaning/measure.js';
import { flatten, scaleOf } from '../meaning/terms.js';
import { isClose, ONE, toNumber } from '../ratio.js';
import { write } from '../syntax/write.js';
import type { WordReading } from '../words/prefixed.js';
import { readWord } from '../words/read-word.js';

const MOST_FAULTS_SHOWN = 20;

/** Refuses a cycle, and a chain so long that it could overflow the stack. */
function guardAfter(trail: readonly string[], parent?: Vocabulary): Guard {
  return (unit) => {
    const { symbol } = unit;
    // Inherited units do not count toward the depth, or it would depend on what is cached.
    if (parent?.unit(symbol) === unit) return undefined;
    const path = [...trail, symbol];
    if (trail.includes(symbol))
      throw new OpenUnitsError('definitions', `There is a cycle: ${path.join(' → ')}`);
    if (trail.length > LIMITS.depth)
      throw new OpenUnitsError('limit', 'Define each unit after those that it uses');
    return guardAfter(path, parent);
  };
}

function changedMeaning(word: string, reading: WordReading): string {
  const units = reading.map(({ prefixes, symbol }) => [...prefixes, symbol].join('-')).join(' ');
  return `would change the meaning of ${quote(word)}, which already reads as ${units}`;
}

/**
 * Whether an entry repeats a known unit with the same size and dimension. Angles are ignored, since
 * a file may define the radian as `m/m`.
 */
function restates(entry: UnitEntry, measure: Measure, vocabulary: Vocabulary): boolean {
  if (entry.logarithmic) return measure.base.some(({ key }) => vocabulary.unit(key)?.logarithmic);
  const dimension = formatDimension(dimensionOf(measure, vocabulary));
  if (entry.definition === undefined) {
    return (
      isClose(measure.size, ONE) &&
      formatDimension(parseDimension(entry.dimension ?? '')) === dimension
    );
  }
  const stated = measureText(entry.definition, vocabulary, guardAfter([], vocabulary.parent));
  const withoutAngle = ({ base }: Measure): Measure['base'] =>
    base.filter(({ key }) => key !== 'rad');
  return (
    isClose(stated.size, measure.size) && sameBase(withoutAngle(stated), withoutAngle(measure))
  );
}

function unitFault(
  entry: UnitEntry,
  vocabulary: Vocabulary,
  parent: Vocabulary,
): string | undefined {
  const ways = [entry.definition, entry.dimension, entry.logarithmic].filter(
    (way) => way !== undefined,
  );
  if (ways.length !== 1) return 'needs exactly one of "definition", "dimension" and "logarithmic"';
  const { displaced } = vocabulary;
  const known = displaced.has(entry.unit) ? undefined : parent.unit(entry.unit);
  const unit = vocabulary.unit(entry.unit);
  for (const word of spellingsOf(entry)) {
    const reading = !displaced.has(word) && readWord(word, -1, parent);
    if (reading && (!known || parent.unit(word) !== known)) return changedMeaning(word, reading);
  }
  if (known) {
    const same =
      known.offset === (entry.offset ?? 0) &&
      restates(entry, measureUnit(known, parent), vocabulary);
    return same
      ? undefined
      : `is a duplicate symbol that would change the meaning of the ${known.name}`;
  }
  if (!unit || entry.dimension !== undefined)
    return 'cannot be a new base unit: define it by a mark, such as "{apple}"';
  const measure = measureUnit(unit, vocabulary, guardAfter([], vocabulary.parent));
  if (toNumber(measure.size) <= 0) return 'must have a positive size';
  if (unit.offset !== 0 && (signature(measure.base) !== 'K^1' || unit.prefixes !== 'none')) {
    return 'has an offset, so it must be a temperature that takes no prefixes';
  }
  if (unit.difference && unit.offset !== 0) return 'is a difference, so it cannot have an offset';
  const definition = parseStrictly(entry.definition ?? '1', vocabulary);
  if (entry.offset === undefined && scaleOf(flatten(definition), vocabulary)) {
    return `needs an "offset" of its own, or a size in K in place of ${quote(write(definition))}`;
  }
  const unknown =
    typeof unit.prefixes === 'string'
      ? undefined
      : unit.prefixes.find((symbol) => vocabulary.prefix(symbol)?.symbol !== symbol);
  return unknown === undefined
    ? prefixedFault(spellingsOf(entry), [...parent.prefixesBySpelling.keys()], vocabulary, parent)
    : `takes the unknown prefix ${quote(unknown)}`;
}

/** Finds a new prefixed form that already reads as something else, other than a whole symbol. */
function prefixedFault(
  symbols: readonly string[],
  prefixes: readonly string[],
  vocabulary: Vocabulary,
  parent: Vocabulary,
): string | undefined {
  for (const symbol of symbols) {
    for (const spelling of prefixes) {
      const [word, unit, prefix] = [
        spelling + symbol,
        vocabulary.unit(symbol),
        vocabulary.prefix(spelling),
      ];
      if (!unit || !prefix || !takesPrefix(unit, prefix) || vocabulary.unit(word)) continue;
      const reading = readWord(word, -1, parent);
      if (reading) return changedMeaning(word, reading);
    }
  }
  return undefined;
}

function prefixFault(
  entry: PrefixEntry,
  vocabulary: Vocabulary,
  parent: Vocabulary,
): string | undefined {
  const spellings = spellingsOf(entry);
  if (spellings.some((spelling) => (parent.prefix(spelling) ?? entry).value !== entry.value)) {
    return 'is a duplicate symbol that would change the meaning of a prefix';
  }
  const added = spellings.filter((spelling) => !parent.prefix(spelling));
  return prefixedFault([...parent.unitsBySpelling.keys()], added, vocabulary, parent);
}

/** Refuses a file whose entries clash with each other or with `parent`, naming each of them. */
export function checkEntries(
  file: DefinitionsFile,
  vocabulary: Vocabulary,
  parent: Vocabulary,
): void {
  const faults: string[] = [];
  const examine = <Entry extends UnitEntry | PrefixEntry>(
    what: string,
    entries: readonly Entry[],
    findFault: (entry: Entry, vocabulary: Vocabulary, parent: Vocabulary) => string | undefined,
  ): void => {
    const seen = new Set<string>();
    for (const entry of entries) {
      if (faults.length >= MOST_FAULTS_SHOWN) return;
      const spellings = spellingsOf(entry);
      const label = `The ${what} ${quote(spellings[0] ?? '')}`;
      const twice = spellings.find((word, at) => seen.has(word) || spellings.indexOf(word) < at);
      for (const word of spellings) seen.add(word);
      try {
        const fault =
          twice === undefined
            ? findFault(entry, vocabulary, parent)
            : `has the duplicate symbol ${quote(twice)}`;
        if (fault) faults.push(`${label} ${fault}`);
      } catch (error) {
        if (!(error instanceof OpenUnitsError)) throw error;
        faults.push(`${label} has a bad definition: ${error.message.slice(0, -1)}`);
      }
    }
  };
  examine('unit', unitEntries(file), unitFault);
  examine('prefix', file.prefixes ?? [], prefixFault);
  if (faults.length > 0) throw new OpenUnitsError('definitions', faults.join('. '));
}
