/** Which prefixes a unit takes: a named set, or a list of symbols. */
export type PrefixRule = 'si' | 'multiples' | 'binary' | 'none' | readonly string[];

export interface UnitEntry {
  readonly unit: string;
  readonly name?: string;
  readonly plural?: string;
  readonly dimension?: string;
  readonly definition?: string;
  readonly offset?: number;
  readonly alt?: string | readonly string[];
  readonly prefixes?: PrefixRule;
  readonly joins?: boolean;
  readonly kind?: string;
  readonly logarithmic?: boolean;
  readonly difference?: boolean;
  readonly yields?: boolean;
}

export interface PrefixEntry {
  readonly notation: string;
  readonly name?: string;
  readonly value: number;
  readonly alt?: string | readonly string[];
  readonly binary?: boolean;
}

/** The shape that `definitions.schema.json` describes. */
export interface DefinitionsFile {
  readonly base?: readonly UnitEntry[];
  readonly derived?: readonly UnitEntry[];
  readonly additional?: readonly UnitEntry[];
  readonly traditional?: readonly UnitEntry[];
  readonly prefixes?: readonly PrefixEntry[];
  readonly spellings?: Readonly<Record<string, string>>;
  readonly ambiguous?: Readonly<Record<string, readonly string[]>>;
  readonly 'iso-currency-codes'?: readonly { readonly name: string }[];
}

export const LONGEST_SYMBOL = 64;
export const LONGEST_PREFIX = 8;

export const UNIT_LISTS = ['base', 'derived', 'additional', 'traditional'] as const;

export function unitEntries(file: DefinitionsFile): UnitEntry[] {
  return UNIT_LISTS.flatMap((list) => file[list] ?? []);
}

/** An entry's symbol, followed by its other spellings. */
export function spellingsOf(entry: UnitEntry | PrefixEntry): string[] {
  return ['unit' in entry ? entry.unit : entry.notation].concat(entry.alt ?? []);
}
