import { parseUcum, type UcumTerm } from './parser.js';

/** The options of the functions that normalise a code. */
export interface NormalizeOptions {
  /** Further unit codes to accept, each with whether it takes a prefix. */
  readonly atoms?: ReadonlyMap<string, boolean> | undefined;
}

/** The options of {@link ucumIri}. */
export interface IriOptions extends NormalizeOptions {
  /** The namespace. The default is `https://w3id.org/uom/`. */
  readonly baseIri?: string | undefined;
}

function compare(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Factors and lone annotations take no exponent, so those that divide must come last. */
function rank({ type, exponent }: UcumTerm): number {
  if (exponent >= 0) return 0;
  return type === 'unit' ? 1 : 2;
}

/**
 * The parts of a code in its normal order: positive powers, then negative ones, each alphabetically.
 *
 * @example
 * ```ts
 * ucumTerms('km/h').map(({ atom, exponent }) => [atom, exponent]); // [['m', 1], ['h', -1]]
 * ```
 */
export function ucumTerms(code: string, options?: NormalizeOptions): UcumTerm[] {
  const text = ({ prefix, atom, annotation }: UcumTerm): string =>
    `${prefix}${atom}${annotation === undefined ? '' : `{${annotation}}`}`;
  return parseUcum(code, options?.atoms)
    .map((term) =>
      term.type === 'factor' && term.atom === '1'
        ? { ...term, type: 'annotation' as const, atom: '' }
        : term,
    )
    .filter((term) => text(term) !== '')
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        compare(text(a).toLowerCase(), text(b).toLowerCase()) ||
        compare(text(a), text(b)) ||
        b.exponent - a.exponent,
    );
}

/**
 * The normal form of a code, as the uom project has it: `m/s2` is `m.s-2`.
 *
 * @example
 * ```ts
 * normalizeUcum('m/s2'); // 'm.s-2'
 * ```
 */
export function normalizeUcum(code: string, options?: NormalizeOptions): string {
  const parts = ucumTerms(code, options).map((term) => {
    const { type, prefix, atom, exponent, annotation } = term;
    const power = type === 'unit' && exponent !== 1 ? String(exponent) : '';
    const divides = exponent < 0 && type !== 'unit';
    return `${divides ? '/' : '.'}${prefix}${atom}${power}${annotation === undefined ? '' : `{${annotation}}`}`;
  });
  return parts.join('').replace(/^\./, '') || '1';
}

/**
 * The IRI that the uom project gives a code: `m/s2` is `https://w3id.org/uom/m.s-2`.
 *
 * @example
 * ```ts
 * ucumIri('m/s2'); // 'https://w3id.org/uom/m.s-2'
 * ```
 */
export function ucumIri(code: string, options?: IriOptions): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return (
    (options?.baseIri ?? 'https://w3id.org/uom/') +
    normalizeUcum(code, options).replace(/[^\w.~-]/g, escape)
  );
}
