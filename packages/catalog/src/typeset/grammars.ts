import { pluralizeEnglish, splitAfterNoun } from '@openunits/core/internal';
import type { Language } from './data.js';

/** A unit's name as it stands in a phrase. */
export interface Noun {
  readonly name: string;
  readonly feminine: boolean;
  readonly isLength: boolean;
  /** Whether the name holds a "per", and so stands in brackets. */
  readonly isQuotient: boolean;
  readonly plural: boolean;
}

/** All that one language does differently. */
export interface Grammar {
  readonly per: string;
  readonly of: (noun: string) => string;
  /** Joins the name of a prefix to that of a unit. */
  readonly prefix: (prefix: string, name: string) => string;
  readonly times: string;
  readonly decimalSign: string;
  readonly isPlural: (count: number) => boolean;
  /** Whether every unit above the line takes the plural, or only the last. */
  readonly pluralizesAll: boolean;
  readonly pluralize: (name: string) => string;
  readonly raise: (noun: Noun, power: string) => string;
}

function prefixEnglish(prefix: string, name: string): string {
  const [head] = splitAfterNoun(name);
  const noun = head.lastIndexOf(' ') + 1;
  return name.slice(0, noun) + prefix + name.slice(noun);
}

function pluralizeFrench(name: string): string {
  const [, head = name, tail = ''] = /^(.*?)((?:^pour| de | d’| à | par ).*)$/.exec(name) ?? [];
  const inflect = (word: string): string => {
    if (/^\p{Lu}|[sxz]$|^troy$/u.test(word)) return word;
    return word
      .replace(/(?<=chev|impéri|quint)al$/, 'aux')
      .replace(/eau$/, 'eaux')
      .replace(/(?<!x)$/, 's');
  };
  return head.replace(/(?<![-\p{L}])\p{L}+/gu, inflect) + tail;
}

/** The names of substances and units whose h blocks elision. Nearly all chemical names have a mute one. */
const ASPIRATED = /^h(?:ach|afn|areng|aricot|artl|artr|asch|assium|enn|enry|ertz|être|omard|ou)/iu;

function ofFrench(noun: string): string {
  const vowel = /^(?:[aeiouæœ]|y[^\P{L}aeiouéè])/iu.test(noun.normalize('NFD'));
  // The H of a formula, as in HCl or Hg, starts no word.
  const mute = /^[hH]\p{Ll}{2}/u.test(noun) && !ASPIRATED.test(noun);
  return vowel || mute ? `d’${noun}` : `de ${noun}`;
}

export const GRAMMARS: Readonly<Record<Language, Grammar>> = {
  en: {
    per: 'per',
    of: (noun) => `of ${noun}`,
    prefix: prefixEnglish,
    times: 'times',
    decimalSign: '.',
    isPlural: (count) => Math.abs(count) !== 1,
    pluralizesAll: false,
    pluralize: pluralizeEnglish,
    raise({ name, isLength }, power) {
      if (power === '2') return isLength ? `square ${name}` : `${name} squared`;
      if (power === '3') return isLength ? `cubic ${name}` : `${name} cubed`;
      return `${name} to the power ${power}`;
    },
  },
  fr: {
    per: 'par',
    of: ofFrench,
    // The noun comes first.
    prefix: (prefix, name) => prefix + name,
    times: 'fois',
    decimalSign: ',',
    isPlural: (count) => Math.abs(count) >= 2,
    pluralizesAll: true,
    pluralize: pluralizeFrench,
    raise({ name, feminine, plural, isQuotient }, power) {
      if (isQuotient && /^[23]$/.test(power))
        return `${name} au ${power === '2' ? 'carré' : 'cube'}`;
      const adjective = power === '2' ? `carré${feminine ? 'e' : ''}` : power === '3' && 'cube';
      return adjective
        ? `${name} ${adjective}${plural ? 's' : ''}`
        : `${name} à la puissance ${power}`;
    },
  },
};
