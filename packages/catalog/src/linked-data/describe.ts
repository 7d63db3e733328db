import { canonical, equivalent, OpenUnitsError } from '@openunits/core';
import { groupBy } from '@openunits/core/internal';
import { isTemperaturePoint, quote, unlessRefused } from '@openunits/core/toolkit';
import {
  fromUcum,
  normalizeUcum,
  ucumIri,
  ucumTerms,
  type IriOptions,
  type UcumTerm,
} from '@openunits/ucum';
import { catalogOf } from '../names/catalog.js';
import { toUnicode } from '../typeset/unicode.js';
import { GRAMMARS } from '../typeset/grammars.js';
import { catalogMatches, defaultMatches } from './matches.js';
import {
  catalogRow,
  wordingOf,
  type LinkedDataTables,
  type UnitRow,
  type Wording,
} from './vocabulary.js';

const MOST_SYNONYMS = 32;

/** Everything that is said about one unit. */
export interface Description {
  readonly iri: string;
  readonly label: string;
  readonly synonyms: readonly string[];
  readonly definition: { readonly text: string; readonly lang: string };
  readonly siCode: string | undefined;
  readonly ucumCodes: readonly string[];
  readonly matches: readonly string[];
}

type Mapping = NonNullable<LinkedDataTables['mappings']>[number];

/** Refuses characters such as `>` and `"`, which would break out of the IRI in the output. */
export function assertIri(iri: string, cause?: Mapping): void {
  if (/^[a-z][a-z\d+.-]*:[^\s\p{C}<>"{}|^`\\]+$/iu.test(iri)) return;
  const problem = `${quote(iri)} is not an absolute IRI`;
  throw new OpenUnitsError('syntax', problem, { reason: 'bad-option', cause });
}

function mappedIri(mapping: Mapping): string {
  // uom's table ends NERC's IRIs with a slash, but its output does not.
  const iri = mapping.iri.replace(/(?<=vocab\.nerc\.ac\.uk.*)\/$/, '');
  assertIri(iri, mapping);
  return iri;
}

/** Describes UCUM codes from tables or from the catalog. */
export class Describer {
  private readonly options: IriOptions;
  private readonly wording: Wording;
  /** The rows of the catalog, by atom. */
  private readonly rows = new Map<string, UnitRow>();
  /** The mappings of the tables, by normal code. */
  private readonly mappings: ReadonlyMap<string | undefined, readonly Mapping[]>;

  constructor(
    private readonly tables: LinkedDataTables,
    private readonly lang: string,
    baseIri: string,
    private readonly withMappings: boolean,
  ) {
    // As in uom, the signs for arc minutes and seconds take a prefix, which UCUM itself forbids.
    const atoms = new Map([
      ...[...(tables.units?.keys() ?? [])].map((code) => [code, false] as const),
      ["'", true],
      ["''", true],
    ]);
    this.options = { baseIri, atoms };
    this.wording = wordingOf(lang);
    const normal = ({ code }: Mapping): string | undefined =>
      unlessRefused(() => normalizeUcum(code, this.options));
    const mappings = withMappings ? (tables.mappings ?? []) : [];
    this.mappings = groupBy(mappings.map((mapping) => [normal(mapping), mapping]));
  }

  describe(code: string): Description {
    const terms = ucumTerms(code, this.options);
    const normal = normalizeUcum(code, this.options);
    const [label = normal, ...synonyms] = this.labels(terms);
    const equivalents = this.equivalents(terms, normal).map((each) => ucumIri(each, this.options));
    return {
      iri: ucumIri(code, this.options),
      label,
      synonyms,
      definition: this.definition(terms, normal),
      siCode: this.siCode(terms),
      ucumCodes: [
        ...new Set([normal, terms.map(withSlashes).join('').replace(/^\./, '') || normal]),
      ],
      matches: [...new Set([...this.matches(terms, normal), ...equivalents])],
    };
  }

  private matches(terms: readonly UcumTerm[], normal: string): string[] {
    if (!this.withMappings) return [];
    if (this.tables.mappings)
      return [...catalogMatches(normal), ...(this.mappings.get(normal) ?? []).map(mappedIri)];
    // UCUM has two codes for the litre.
    const capital = terms.map((term) =>
      withSlashes(term.atom === 'l' ? { ...term, atom: 'L' } : term),
    );
    const key = terms.some(({ atom }) => atom === 'l')
      ? normalizeUcum(capital.join('').replace(/^\./, ''), this.options)
      : normal;
    return [...catalogMatches(key), ...defaultMatches(key)];
  }

  private row({ type, atom, span }: UcumTerm): UnitRow {
    if (type !== 'unit' || /^10/.test(atom)) return { label: type === 'unit' ? '10' : atom };
    const row = this.tables.units?.get(atom) ?? this.rows.get(atom);
    if (row) return row;
    if (this.lang === 'en' || this.lang === 'fr') {
      const ours = catalogRow(atom, this.lang);
      this.rows.set(atom, ours);
      return ours;
    }
    throw new OpenUnitsError(
      'unknown-unit',
      `No table has a label for ${quote(atom)} in the language ${quote(this.lang)}`,
      { span },
    );
  }

  private prefixLabel({ prefix, span }: UcumTerm): string {
    const ours =
      this.lang === 'en' || this.lang === 'fr'
        ? catalogOf().prefix(prefix)?.names[this.lang]
        : undefined;
    const label = prefix === '' ? '' : (this.tables.prefixes?.get(prefix) ?? ours);
    if (label !== undefined) return label;
    throw new OpenUnitsError(
      'unknown-unit',
      `No table has a label for the prefix ${quote(prefix)} in the language ${quote(this.lang)}`,
      { span },
    );
  }

  private termLabels(term: UcumTerm): string[] {
    const { toThePower, exponents, exponentFollows } = this.wording;
    const { label, synonyms = [] } = this.row(term);
    const power = Math.abs(term.exponent);
    const word =
      label === '10' ? undefined : (this.tables.exponents?.get(power) ?? exponents.get(power));
    return [label, ...synonyms].map((name) => {
      // A unit labelled by its code, for want of a name, takes the prefix's symbol too.
      const prefix =
        name === term.atom && /[^a-z]/.test(name) ? term.prefix : this.prefixLabel(term);
      // Labels from a table get the prefix in front, as in uom. Ours get it on the noun.
      const joined =
        this.lang === 'en' && !this.tables.units?.has(term.atom)
          ? GRAMMARS.en.prefix(prefix, name)
          : prefix + name;
      const unit = joined.replace(/^hectoare/, 'hectare');
      const raised =
        word === undefined
          ? [unit, toThePower, power]
          : exponentFollows
            ? [unit, word]
            : [word, unit];
      return `${power === 1 ? unit : raised.join(' ')}${term.annotation === undefined ? '' : ` {${term.annotation}}`}`.trim();
    });
  }

  /** The label, then the same with every choice of synonyms. */
  private labels(normal: readonly UcumTerm[]): string[] {
    // The normal form puts a dividing number last, but one says "per 24 hour".
    const rank = ({ type, exponent }: UcumTerm): number =>
      exponent > 0 ? 0 : type === 'factor' ? 1 : 2;
    const terms = [...normal].sort((a, b) => rank(a) - rank(b));
    const divisor = terms.findIndex(({ exponent }) => exponent < 0);
    let phrases = terms.length > 0 ? [''] : [];
    for (const [index, term] of terms.entries()) {
      const labels = this.termLabels(term).map((label) => {
        if (index !== divisor) return label;
        return index === 0 ? this.wording.reciprocal(label) : `${this.wording.per} ${label}`;
      });
      phrases = phrases
        .flatMap((phrase) => labels.map((label) => `${phrase} ${label}`.trimStart()))
        .slice(0, MOST_SYNONYMS + 1);
    }
    return phrases;
  }

  private definition(terms: readonly UcumTerm[], normal: string): Description['definition'] {
    const [only] = terms;
    const stated = only?.atom === normal ? this.row(only).definition : undefined;
    if (stated) return { text: stated, lang: this.lang };
    const tree = unlessRefused(() => fromUcum(normal));
    const size = tree && unlessRefused(() => toUnicode(canonical(tree)));
    if (!tree || size === undefined)
      return { text: `The unit whose UCUM code is ${normal}.`, lang: 'en' };
    const text = isTemperaturePoint(tree)
      ? `The temperature scale on which 1 is ${size}.`
      : `The unit that is ${size} in base units.`;
    return { text, lang: 'en' };
  }

  private siCode(terms: readonly UcumTerm[]): string | undefined {
    const parts = terms.map((term) => {
      const { siSymbol } = this.row(term);
      return siSymbol && term.annotation === undefined
        ? `${term.prefix}${siSymbol}${term.exponent === 1 ? '' : term.exponent}`
        : undefined;
    });
    return parts.length > 0 && parts.every((part) => part !== undefined)
      ? parts.join(' ')
      : undefined;
  }

  /** The codes that result from putting an equivalent in place of one unit. */
  private equivalents(terms: readonly UcumTerm[], normal: string): string[] {
    const candidates = terms.flatMap((term) =>
      (this.row(term).equivalents ?? []).map((code) => {
        const replaced = `${term.exponent < 0 ? '/' : '.'}(${term.prefix}${code})`.repeat(
          Math.abs(term.exponent),
        );
        return `1${terms.map((each) => (each === term ? replaced : withSlashes(each))).join('')}`;
      }),
    );
    return candidates.filter((code) =>
      unlessRefused(() => equivalent(fromUcum(code), fromUcum(normal))),
    );
  }
}

/** A term with its operator, and a slash in place of a negative exponent. */
function withSlashes({ prefix, atom, exponent, annotation }: UcumTerm): string {
  const power = Math.abs(exponent);
  return `${exponent < 0 ? '/' : '.'}${prefix}${atom}${power === 1 ? '' : power}${annotation === undefined ? '' : `{${annotation}}`}`;
}
