// Each table is imported alone, so that a bundler keeps only those that a page uses.
import { rowOf } from '@openunits/core/internal';
import {
  prefixSigns,
  prefixWords,
  unitSigns,
  unitWords,
} from '../../../../definitions/catalog-typeset.json';

/** The languages that the catalog has names in. */
export type Language = 'en' | 'fr';

interface Words {
  /** Absent where the name in the definitions serves. */
  readonly en?: string;
  readonly fr: string;
  readonly feminine?: boolean;
  /** Irregular English names by prefix: `kBtu` is "thousand British thermal units". */
  readonly prefixed?: Readonly<Record<string, string>>;
}

interface Signs {
  readonly printed?: string;
  readonly siunitx?: string;
}

export const wordsOfUnit = (symbol: string): Words | undefined => rowOf<Words>(unitWords, symbol);
export const wordsOfPrefix = (symbol: string): Words | undefined =>
  rowOf<Words>(prefixWords, symbol);
export const signsOfUnit = (symbol: string): Signs | undefined => rowOf<Signs>(unitSigns, symbol);
export const signsOfPrefix = (symbol: string): Signs | undefined =>
  rowOf<Signs>(prefixSigns, symbol);
