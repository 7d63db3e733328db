import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote } from '../errors.js';
import { parseStrictly } from '../meaning/check.js';
import { differenceUnitOf, roleOf, type TemperatureRole } from '../meaning/temperature.js';
import {
  flatten,
  raiseTerms,
  scaleOf,
  termOf,
  unitTerm,
  type Flat,
  type Term,
} from '../meaning/terms.js';
import type { Library, NameTable, NativeTerm } from './contract.js';

/** The part of a library's description that is about names. */
export type Naming = Omit<
  Library<unknown>,
  'toValue' | 'prepare' | 'inspect' | 'readText' | 'writeText'
>;

/** `terms` with `delta_degC` for `degC`; undefined if a scale has no unit for its differences. */
export function asDifference(terms: readonly Term[], vocabulary: Vocabulary): Term[] | undefined {
  const replaced = terms.map((term) => {
    const scale = scaleOf({ terms: [term] }, vocabulary);
    if (!scale) return term;
    const difference = differenceUnitOf(scale, vocabulary);
    return difference && unitTerm(difference.symbol);
  });
  return replaced.every((term) => term !== undefined) ? replaced : undefined;
}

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
    const names = (this.names = this.index(library.units));
    this.pointNames = library.temperaturePoints ? this.index(library.temperaturePoints) : names;
    // The library's name for `degC` also serves for `delta_degC`, where `keepsRole` allows it.
    for (const [key, degrees] of [...names]) {
      const scale = vocabulary.unit(key);
      const difference = scale?.offset ? differenceUnitOf(scale, vocabulary) : undefined;
      if (difference && !names.has(difference.symbol)) names.set(difference.symbol, degrees);
    }
    this.prefixes = new Map(Object.entries(library.prefixes ?? {}));
    this.prefixNames = invert(this.prefixes);
  }

  /** Whether `name` is one of the library's separate names for points on a temperature scale. */
  isPointName(name: string): boolean {
    return Object.hasOwn(this.library.temperaturePoints ?? {}, name);
  }

  /** Whether the library treats these terms as a temperature, a difference or neither. */
  roleOf(terms: readonly NativeTerm[]): TemperatureRole | undefined {
    const parts = terms.map(({ name, exponent }) =>
      // A name that the table lacks is one that the library has learnt for a mark.
      raiseTerms(
        this.meanings.get(name)?.terms ?? [termOf({ type: 'user', text: name }, 1)],
        exponent,
      ),
    );
    // A degree times a pure number, such as a dozen, is a product and so has no role.
    const role = parts.some(({ length }) => length === 0)
      ? undefined
      : roleOf(parts.flat(), this.vocabulary);
    const isInterval =
      this.library.temperaturePoints && !terms.some(({ name }) => this.isPointName(name));
    return role && isInterval ? 'difference' : role;
  }

  /** Whether the library would keep a temperature a temperature, and a difference a difference. */
  keepsRole(terms: readonly NativeTerm[], wanted: TemperatureRole | undefined): boolean {
    const role = this.roleOf(terms);
    // `degC {oral}` stays a temperature only in a library with a name for that, such as `tempC`.
    if (wanted === 'marked')
      return role === 'marked' && this.library.temperaturePoints !== undefined;
    // `K` has no role, and may stand for either.
    return role === undefined || role === (wanted ?? 'difference');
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
