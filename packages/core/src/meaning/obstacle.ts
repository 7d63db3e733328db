// The one rule for what may be rescaled. Whatever puts other units on a quantity asks here.
import type { Vocabulary } from '../definitions/vocabulary.js';
import { isClose } from '../ratio.js';
import { hasReference, referenceOf, type Units } from './level.js';
import { measureFlat, sameBase, signature, type Measure } from './measure.js';
import { roleOf } from './temperature.js';
import { mergeTerms, raiseTerms, type Term } from './terms.js';

/** Why a factor does not take one unit to another of the same dimension. */
export type Trade = 'kind' | 'ratio' | 'level';

/** Why the units of one quantity do not convert to those of another. */
export type Obstacle = 'dimension' | Trade | 'marked-degree' | 'point-or-interval';

type Kinds = Measure['kinds'];

/**
 * Whether each has a kind that the other lacks, as `Bq` and `Hz` do, or `Sv/Gy` and `Gy/Sv`. `1/s`
 * conflicts with neither.
 */
function tradesKinds(a: Kinds, b: Kinds): boolean {
  const lacks = (from: Kinds, to: Kinds): boolean =>
    from.some(({ key, exponent }) =>
      to.every((kind) => kind.key !== key || kind.exponent * exponent < 0),
    );
  return lacks(a, b) && lacks(b, a);
}

function baseOf(term: Term, exponent: number, vocabulary: Vocabulary): readonly Term[] {
  return measureFlat({ terms: [{ ...term, exponent }] }, vocabulary).base;
}

/** What a ratio is a ratio of, so that `mmol/mol` does not convert to `mg/g`. */
export function ratioKinds({ terms }: Units, vocabulary: Vocabulary): Kinds {
  const side = (sign: number): string[] =>
    terms
      .filter(({ exponent }) => exponent * sign > 0)
      .map((term) => signature(baseOf(term, term.exponent * sign, vocabulary)));
  const below = side(-1);
  const shared = below.length === 0 ? [] : side(1).filter((key) => key && below.includes(key));
  return shared.map((key) => ({ key, exponent: 1 }));
}

/**
 * Whether apparent or reactive power (`VA`, `var`) would be mixed with active power (`W`, `hp`). A
 * product such as `V A` converts to any of them, and so does the canonical form.
 */
function tradesPhase(a: Units, b: Units, vocabulary: Vocabulary): boolean {
  const isPhased = ({ kinds }: Units): boolean => kinds.some(({ key }) => key.endsWith(' power'));
  if (isPhased(a) === isPhased(b)) return false;
  const plain = isPhased(a) ? b : a;
  if (sameBase(plain.terms, plain.base)) return false;
  // Only an electric factor that one side lacks takes the place of the phase: `kvar/V` is no `kW/V`.
  const electric = ({ terms }: Units): Term[] =>
    terms
      .map((term) => baseOf(term, term.exponent, vocabulary))
      .filter((base) => base.some(({ key }) => key === 'A'))
      .flat();
  return sameBase(electric(a), electric(b));
}

/** Whether the reference of a level would change: `dB W` is `dB J/s`, but no multiple of `dB mW`. */
function rescalesLevel(from: Units, to: Units, vocabulary: Vocabulary): boolean {
  const isFixed = hasReference(from, vocabulary);
  // `dB Hz` must not become `dB/s`, which is a rate and would go on to `dB/min`.
  if (isFixed !== hasReference(to, vocabulary)) return true;
  return isFixed && !isClose(referenceOf(from, vocabulary), referenceOf(to, vocabulary));
}

/**
 * What would be traded by rescaling `from` as `to`, or undefined if nothing. It is for a caller that
 * chose `to` by its dimension, and that sees to temperatures itself.
 */
export function tradeBetween(from: Units, to: Units, vocabulary: Vocabulary): Trade | undefined {
  if (tradesKinds(from.kinds, to.kinds) || tradesPhase(from, to, vocabulary)) return 'kind';
  const ratios = ratioKinds(from, vocabulary);
  if (ratios.length > 0 && tradesKinds(ratios, ratioKinds(to, vocabulary))) return 'ratio';
  return rescalesLevel(from, to, vocabulary) ? 'level' : undefined;
}

/** Why `from` does not convert to `to`, or undefined if it does. */
export function obstacleBetween(
  from: Units,
  to: Units,
  vocabulary: Vocabulary,
): Obstacle | undefined {
  if (mergeTerms([...from.base, ...raiseTerms(to.base, -1)]).length > 0) return 'dimension';
  const trade = tradeBetween(from, to, vocabulary);
  if (trade) return trade;
  const roles = [from, to].map(({ terms }) => roleOf(terms, vocabulary));
  if (roles.includes('marked') && !sameBase(from.terms, to.terms)) return 'marked-degree';
  // What is left of a product, as in `degC m/m`, is a difference too.
  const hasDifference = roles.includes('difference') || from.terms.length + to.terms.length > 2;
  return roles.includes('point') && hasDifference ? 'point-or-interval' : undefined;
}
