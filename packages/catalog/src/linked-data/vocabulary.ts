import { unlessRefused } from '@openunits/core/toolkit';
import { fromUcum } from '@openunits/ucum';
import { catalogOf } from '../names/catalog.js';
import { UCUM_NAMES, UNIT_FACTS } from '../names/data.js';
import type { Language } from '../typeset/data.js';
import { GRAMMARS } from '../typeset/grammars.js';
import { toUnicode } from '../typeset/unicode.js';

/** What a table says about one UCUM unit. */
export interface UnitRow {
  readonly label: string;
  readonly synonyms?: readonly string[] | undefined;
  readonly definition?: string | undefined;
  /** Its SI symbol, if it has one. */
  readonly siSymbol?: string | undefined;
  /** Other UCUM codes for it. Those that are not equivalent by our definitions are left out. */
  readonly equivalents?: readonly string[] | undefined;
}

/** Tables to use in place of the catalog, as the uom project has them. */
export interface LinkedDataTables {
  /** By UCUM code. */
  readonly units?: ReadonlyMap<string, UnitRow> | undefined;
  /** Labels by prefix symbol. */
  readonly prefixes?: ReadonlyMap<string, string> | undefined;
  /** Labels by power, such as `square` for 2. */
  readonly exponents?: ReadonlyMap<number, string> | undefined;
  /**
   * Terms of other ontologies, in place of the default ones. The catalog's QUDT terms stay. One with
   * a bad IRI is the `cause` of its code's refusal.
   */
  readonly mappings?: readonly { readonly iri: string; readonly code: string }[] | undefined;
}

/** The connecting words of a label in one language, such as "per" and "square". */
export interface Wording {
  readonly per: string;
  readonly reciprocal: (label: string) => string;
  readonly toThePower: string;
  readonly exponents: ReadonlyMap<number, string>;
  readonly exponentFollows: boolean;
}

const ENGLISH_POWERS = [
  'square',
  'cubic',
  'quartic',
  'quintic',
  'sextic',
  'septic',
  'octic',
  'nonic',
  'decic',
];

export function wordingOf(lang: string): Wording {
  const from2 = (labels: readonly string[]): Map<number, string> =>
    new Map(labels.map((label, index) => [index + 2, label]));
  return lang === 'fr'
    ? {
        per: 'par',
        reciprocal: (label) => `inverse ${GRAMMARS.fr.of(label)}`,
        toThePower: 'à la puissance',
        exponents: from2(['au carré', 'au cube']),
        exponentFollows: true,
      }
    : {
        per: 'per',
        reciprocal: (label) => `reciprocal ${label}`,
        toThePower: 'to the power',
        exponents: from2(ENGLISH_POWERS),
        exponentFollows: false,
      };
}

/** The row for a UCUM unit, from the catalog. One that it cannot name is labelled by its code. */
export function catalogRow(atom: string, lang: Language): UnitRow {
  const tree = unlessRefused(() => fromUcum(atom));
  const entry =
    tree?.type === 'unit' && tree.exponent === 1 && tree.prefixes.length === 0
      ? catalogOf().units.find(({ symbol }) => symbol === tree.symbol)
      : undefined;
  if (!tree || !entry) return { label: UCUM_NAMES.get(atom)?.[lang] ?? atom };
  return {
    label: entry.names[lang],
    synonyms: lang === 'en' ? entry.synonyms : [],
    siSymbol: UNIT_FACTS.get(entry.symbol)?.system.startsWith('si-') ? toUnicode(tree) : undefined,
  };
}
