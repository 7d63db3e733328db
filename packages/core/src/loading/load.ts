import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { LONGEST_PREFIX } from '../definitions/file.js';
import { takesPrefix, type Definitions, type Vocabulary } from '../definitions/vocabulary.js';
import { escapeControls, OpenUnitsError } from '../errors.js';
import { assertText } from '../input.js';
import { LIMITS } from '../limits.js';
import { checkEntries } from './check-entries.js';
import { checkShape } from './check-shape.js';

/** A deep copy through JSON text, which limits the size and ignores later changes by the caller. */
function copyOf(json: unknown): unknown {
  try {
    const text =
      typeof json === 'string' ? json : ((JSON.stringify(json) as string | undefined) ?? 'null');
    assertText(text, LIMITS.definitionsLength);
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (cause) {
    if (cause instanceof OpenUnitsError) throw cause;
    const problem = `The definitions are not JSON: ${escapeControls(String(cause))}`;
    throw new OpenUnitsError('definitions', problem, { cause });
  }
}

/**
 * Lays a local definitions file over the defaults, or over `options.definitions`. Pass the result
 * to any function as `{ definitions }`; nothing global changes.
 *
 * @example
 * ```ts
 * const definitions = loadDefinitions({ additional: [{ unit: 'smoot', definition: '67 in' }] });
 * valueIn('2 smoot', 'in', { definitions }); // 134
 * ```
 * @param json - The file's text, or the value parsed from it.
 * @throws {@link OpenUnitsError} (`definitions`) naming the entries at fault.
 */
export function loadDefinitions(json: unknown, options?: Options): Definitions {
  if (ArrayBuffer.isView(json))
    throw new OpenUnitsError('definitions', 'Decode the bytes of the file to text first');
  const file = copyOf(json);
  checkShape(file);
  const parent = vocabularyOf(options);
  // Version 1.0.0 takes only its own class, so what is laid over its definitions keeps that class.
  const Class = parent.constructor as typeof Vocabulary;
  // A new prefix on a new unit may spell a word that already has a meaning. Trying every pair now
  // would take quadratic time, so each word is checked when it is parsed.
  const vocabulary: Vocabulary = new Class(file, parent, (word) =>
    Array.from(word.slice(0, LONGEST_PREFIX + 1)).some((_, cut) => {
      const [head, tail] = [word.slice(0, cut), word.slice(cut)];
      const [prefix, unit] = [vocabulary.prefix(head), vocabulary.unit(tail)];
      const isNew = !parent.prefix(head) && !parent.unit(tail) && !vocabulary.unit(word);
      return prefix && unit && isNew && takesPrefix(unit, prefix);
    }),
  );
  checkEntries(file, vocabulary, parent);
  return vocabulary;
}
