import { settleLike } from '../conversion/like.js';
import { vocabularyOf } from '../definitions/defaults.js';
import { escapeControls, OpenUnitsError, type ErrorCode, type Span } from '../errors.js';
import { assertText, isRecord } from '../input.js';
import { measureFlat } from '../meaning/measure.js';
import { toNumber } from '../ratio.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import type { Adapter, AdapterOptions, Library, ReadingOptions } from './contract.js';
import { withFacts } from './library-facts.js';
import { nativeMeaning } from './native-meaning.js';
import { Planner } from './plan.js';
import { nativeReader } from './read-native.js';
import { Table } from './table.js';

/** Whether `text` starts with a number that is not zero but becomes zero as a double, as 1e-400 does. */
function underflows(text: string): boolean {
  const [, digits = '', power = ''] = /^[\s+-]*([\d.]+)(e[+-]?\d+)?/i.exec(text) ?? [];
  return /[1-9]/.test(digits) && Number(digits + power) === 0;
}

/**
 * Makes an adapter from a table of a library's names and two functions that build and inspect its
 * objects. Merging factors, folding prefixes, re-expressing units that the library lacks, the
 * temperature rule, refusals and caching are done here, for every adapter alike.
 *
 * @example
 * ```ts
 * const lengths = defineAdapter<{ amount: number; name: string }>({
 *   name: 'lengths',
 *   units: { metres: 'm', feet: 'ft' },
 *   measures: [['metres', 'feet']],
 *   prepare: ([term]) => term && ((amount = 1) => ({ amount, name: term.name })),
 *   inspect: ({ amount, name }) => ({ value: amount, terms: [{ prefix: '', name, exponent: 1 }] }),
 * });
 * lengths.toNative('2 km'); // { amount: 2000, name: 'metres' }
 * format(lengths.fromNative({ amount: 3, name: 'feet' })); // '3 ft'
 * ```
 */
export function defineAdapter<Native, Value = number>(
  library: Library<Native, Value>,
  options?: AdapterOptions,
): Adapter<Native> {
  if (!isRecord(library))
    throw new OpenUnitsError('definitions', 'Expected the description of a library', {
      reason: 'bad-library',
    });
  const definitions = vocabularyOf(options);
  const table = new Table(library, definitions);
  const planner = new Planner(library, table);
  const readNative = nativeReader(table);

  /** Wraps an error thrown by the library in an `OpenUnitsError`. */
  function refusal(cause: unknown, code: ErrorCode = 'out-of-range', span?: Span): OpenUnitsError {
    if (cause instanceof OpenUnitsError) return cause;
    const problem = `${library.name} refused the quantity: ${escapeControls(String(cause).slice(0, 200).replace(/\.$/, ''))}`;
    return new OpenUnitsError(code, problem, { cause, span });
  }

  function toNative(given: Source, reading?: ReadingOptions): Native {
    const literal = (reading?.literal ?? options?.literal) === true;
    const like = reading?.like ?? options?.like;
    const settled = like === undefined ? given : settleLike(given, like, { definitions, literal });
    try {
      return planner.build(settled, literal);
    } catch (cause) {
      throw refusal(cause);
    }
  }

  function fromNative(native: Native): Expression {
    try {
      const content = library.inspect(native);
      if (content) return readNative(content);
    } catch (cause) {
      throw refusal(cause);
    }
    const found = typeof native === 'number' ? 'A bare number' : 'The value';
    throw new OpenUnitsError('unsupported-unit', `${found} is not a quantity of ${library.name}`, {
      reason: 'not-a-quantity',
    });
  }

  const { name, readText: read, writeText } = library;
  function readText(text: string): Native {
    assertText(text);
    const span = { start: 0, end: text.length };
    try {
      const native = read?.(text) as Native;
      // A library that keeps big numbers may hold what a double cannot.
      if (underflows(text) && library.inspect(native)?.value === 0)
        throw new OpenUnitsError('out-of-range', `The number is too small for ${name}`, { span });
      return native;
    } catch (cause) {
      throw refusal(cause, 'syntax', span);
    }
  }

  const adapter = {
    name,
    definitions,
    toNative,
    fromNative,
    ...(read && { readText }),
    ...(writeText && { writeText }),
  };
  return withFacts(adapter, {
    table: () => ({
      library: library as Library<unknown, unknown>,
      sizeOf: (terms) => toNumber(measureFlat(nativeMeaning(terms, table), definitions).size),
    }),
  });
}
