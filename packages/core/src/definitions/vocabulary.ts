import { spellingsOf, unitEntries, type DefinitionsFile, type PrefixRule } from './file.js';

/** What the definitions say about a prefix. */
export interface PrefixDefinition {
  readonly symbol: string;
  readonly name: string;
  readonly value: number;
  readonly binary: boolean;
}

/** What the definitions say about a unit. */
export interface UnitDefinition {
  readonly symbol: string;
  readonly name: string;
  /** The plural of its name, if the definitions give one: `loaves`. */
  readonly plural?: string;
  /** Its size as OpenUnits text. Base and logarithmic units have none. */
  readonly definition: string | undefined;
  /** For a base unit, its dimension. */
  readonly dimension: string | undefined;
  /** For a temperature scale, how many of its degrees its zero lies above absolute zero. */
  readonly offset: number;
  readonly prefixes: PrefixRule;
  /** Whether the symbol may run together with others, as in `Nm`. */
  readonly joins: boolean;
  /** What keeps it apart from other units of its dimension, as `Bq` from `Hz`. */
  readonly kind: string | undefined;
  readonly logarithmic: boolean;
  /** True for a difference of temperatures, such as `delta_degC`, which never converts to a point on a scale. */
  readonly difference?: boolean;
  /** True if a local file may redefine the symbol. It keeps files that predate the unit loading. */
  readonly yields?: boolean;
}

/** A set of units, prefixes and currencies: the defaults, or a result of {@link loadDefinitions}. */
export interface Definitions {
  readonly units: readonly UnitDefinition[];
  readonly prefixes: readonly PrefixDefinition[];
  readonly currencies: ReadonlySet<string>;
  /** Everyday spellings that the parser refuses, each with the text to write instead. */
  readonly spellings: ReadonlyMap<string, string>;
  /** Spellings that the parser refuses as ambiguous, each with its readings. */
  readonly ambiguous: ReadonlyMap<string, readonly string[]>;
  /** The unit with this symbol or alternative spelling. */
  unit(symbol: string): UnitDefinition | undefined;
  /** The prefix with this symbol or alternative spelling. */
  prefix(symbol: string): PrefixDefinition | undefined;
}

/** Whether the definitions allow `prefix` on `unit`. */
export function takesPrefix({ prefixes: rule }: UnitDefinition, prefix: PrefixDefinition): boolean {
  if (typeof rule !== 'string') return rule.includes(prefix.symbol);
  if (prefix.binary) return rule === 'binary';
  return rule === 'si' || (rule !== 'none' && prefix.value > 1);
}

/**
 * The implementation of {@link Definitions}, with the look-up tables that core needs. Other copies
 * and versions of core use its fields and its constructor, and know it by `unitsBySpelling`. Rename
 * that field with any change that they would misread, and they will refuse it.
 */
export class Vocabulary implements Definitions {
  readonly units: readonly UnitDefinition[];
  readonly prefixes: readonly PrefixDefinition[];
  readonly currencies: ReadonlySet<string>;
  readonly spellings: ReadonlyMap<string, string>;
  readonly ambiguous: ReadonlyMap<string, readonly string[]>;
  readonly unitsBySpelling: Map<string, UnitDefinition>;
  readonly prefixesBySpelling: Map<string, PrefixDefinition>;
  /** The spellings of the parent's units that this file redefines, as `yields` allows. */
  readonly displaced: ReadonlySet<string>;

  constructor(
    file: DefinitionsFile,
    readonly parent?: Vocabulary,
    /** Whether a word that the parent reads has a second meaning here. */
    readonly clashes?: (word: string) => boolean,
  ) {
    const entries = unitEntries(file);
    const inherited = [...(parent?.unitsBySpelling ?? [])];
    const claimed = new Set(entries.flatMap(spellingsOf).map((word) => parent?.unit(word)));
    this.displaced = new Set(
      inherited.filter(([, unit]) => unit.yields && claimed.has(unit)).map(([word]) => word),
    );
    this.unitsBySpelling = new Map(inherited.filter(([word]) => !this.displaced.has(word)));
    for (const entry of entries) {
      const isDifference =
        entry.difference ?? (parent?.unit(entry.unit)?.difference && !entry.offset);
      const unit: UnitDefinition = Object.freeze({
        symbol: entry.unit,
        name: entry.name ?? entry.unit,
        definition: entry.definition,
        dimension: entry.dimension,
        offset: entry.offset ?? 0,
        prefixes: entry.prefixes ?? (entry.offset ? 'none' : 'si'),
        joins: entry.joins ?? false,
        kind: entry.kind,
        logarithmic: entry.logarithmic ?? false,
        ...(entry.plural && { plural: entry.plural }),
        ...(isDifference && { difference: true }),
        ...(entry.yields && { yields: true }),
      });
      register(this.unitsBySpelling, spellingsOf(entry), unit);
    }
    this.prefixesBySpelling = new Map(parent?.prefixesBySpelling);
    for (const entry of file.prefixes ?? []) {
      const { notation: symbol, name = symbol, value, binary = false } = entry;
      register(
        this.prefixesBySpelling,
        spellingsOf(entry),
        Object.freeze({ symbol, name, value, binary }),
      );
    }
    this.units = [...new Set(this.unitsBySpelling.values())];
    this.prefixes = [...new Set(this.prefixesBySpelling.values())];
    const codes = file['iso-currency-codes']?.map(({ name }) => name) ?? [];
    this.currencies = new Set([...(parent?.currencies ?? []), ...codes]);
    this.spellings = new Map([
      ...(parent?.spellings ?? []),
      ...Object.entries(file.spellings ?? {}),
    ]);
    this.ambiguous = new Map([
      ...(parent?.ambiguous ?? []),
      ...Object.entries(file.ambiguous ?? {}),
    ]);
  }

  unit(symbol: string): UnitDefinition | undefined {
    return this.unitsBySpelling.get(symbol);
  }

  prefix(symbol: string): PrefixDefinition | undefined {
    return this.prefixesBySpelling.get(symbol);
  }
}

/** Adds an entry. One that restates a known symbol can only give it further spellings. */
function register<Entry>(
  table: Map<string, Entry>,
  spellings: readonly string[],
  entry: Entry,
): void {
  const meaning = table.get(spellings[0] ?? '') ?? entry;
  for (const spelling of spellings) if (!table.has(spelling)) table.set(spelling, meaning);
}
