// What a migration or a conformance run must know of a library, beyond the adapter contract.
import type { Library, NativeTerm } from './contract.js';

/** What `defineAdapter` was given, so that the conformance run can try every row. */
export interface LibraryTable {
  readonly library: Library<unknown, unknown>;
  /** The SI value of a unit, as `prepare` is told it. */
  readonly sizeOf: (terms: readonly NativeTerm[]) => number;
}

/** The names that a library reads as a single unit. */
export interface LibraryNames {
  /** The names in the library's own list, with aliases and plurals. */
  readonly whole: readonly string[];
  /** The prefixes that it accepts before one of those. */
  readonly prefixesOf: (name: string) => readonly string[];
  /** False if it surely rejects the word. Its own parser takes seconds over thousands of words. */
  readonly mayRead: (word: string) => boolean;
}

export interface LibraryFacts {
  readonly table?: (() => LibraryTable | undefined) | undefined;
  readonly names?: (() => LibraryNames) | undefined;
  /** The major version, where versions are called in different ways. */
  readonly version?: number | undefined;
  /** Whether the library has a wrong constant for a unit of this object. */
  readonly hasWrongSize?: ((native: unknown) => boolean) | undefined;
  /** A warning for one who moves to this unit of temperature, or away from results in it. */
  readonly temperatureNote?: ((unit: string, way: 'to' | 'from') => string | undefined) | undefined;
  /** For a difference that people often take for a temperature, the unit of that temperature. */
  readonly scaleOf?: ((native: unknown) => string | undefined) | undefined;
  /** The names under which `missing: 'define'` would add the units of this standard text. */
  readonly definable?: ((text: string) => readonly string[]) | undefined;
}

/** A registered symbol, since the adapter may have been made with another copy of core. */
const FACTS = Symbol.for('openunits.libraryFacts');

export function withFacts<Adapter extends object>(adapter: Adapter, facts: LibraryFacts): Adapter {
  return { ...adapter, [FACTS]: { ...factsOf(adapter), ...facts } };
}

export function factsOf(adapter: object): LibraryFacts {
  return (adapter as { [FACTS]?: LibraryFacts })[FACTS] ?? {};
}

/** Whether a word has an operator or a sign, as `m/h` and `kΩ` do, so that only a parser can tell. */
export function needsParser(word: string): boolean {
  return /[^\wµμ-]/.test(word);
}
