import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote } from '../errors.js';
import { parseStrictly } from '../meaning/check.js';
import { flatten, type Flat } from '../meaning/terms.js';
import type { Library, NameTable } from './contract.js';

/** The part of a library's description that is about names. */
export type Naming = Omit<
  Library<unknown>,
  'toValue' | 'prepare' | 'inspect' | 'readText' | 'writeText'
>;

function invert(pairs: Iterable<readonly [string, string | undefined]>): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const [name, key] of pairs)
    if (key !== undefined) names.set(key, [...(names.get(key) ?? []), name]);
  return names;
}

/** A library's names, indexed in both directions. */
export class Table {
  /** The meaning of every name that can be read. */
  readonly meanings = new Map<string, Flat>();
  /** The names that can be written for a unit or mark, by its key. */
  readonly names: ReadonlyMap<string, readonly string[]>;
  readonly pointNames: ReadonlyMap<string, readonly string[]>;
  readonly prefixes: ReadonlyMap<string, string>;
  readonly prefixNames: ReadonlyMap<string, readonly string[]>;

  constructor(
    readonly library: Naming,
    readonly vocabulary: Vocabulary,
  ) {
    this.index(library.readOnlyUnits);
    this.names = this.index(library.units);
    this.pointNames = library.temperaturePoints
      ? this.index(library.temperaturePoints)
      : this.names;
    this.prefixes = new Map(Object.entries(library.prefixes ?? {}));
    this.prefixNames = invert(this.prefixes);
  }

  /** Whether the library takes `name`, standing alone, for a point on a temperature scale. */
  readsAsPoint(name: string): boolean {
    const { temperaturePoints } = this.library;
    return !temperaturePoints || Object.hasOwn(temperaturePoints, name);
  }

  private index(table: NameTable = {}): Map<string, string[]> {
    return invert(
      Object.entries(table).map(([name, text]) => {
        const meaning = this.read(name, text);
        this.meanings.set(name, meaning);
        const [term, another] = meaning.terms;
        return [name, !meaning.value && !another && term?.exponent === 1 ? term.key : undefined];
      }),
    );
  }

  private read(name: string, text: string): Flat {
    try {
      return flatten(parseStrictly(text, this.vocabulary));
    } catch (cause) {
      if (!(cause instanceof OpenUnitsError)) throw cause;
      const problem = `The ${this.library.name} unit ${quote(name)} is mapped to bad text: ${cause.problem}`;
      throw new OpenUnitsError('definitions', problem, { cause });
    }
  }
}
