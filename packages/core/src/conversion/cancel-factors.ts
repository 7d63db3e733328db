import type { Vocabulary } from '../definitions/vocabulary.js';
import { measureFlat, sameBase, signature, type Measure } from '../meaning/measure.js';
import { mergeTerms, raiseTerms, tidyExponent, unitTerm, type Term } from '../meaning/terms.js';
import { decadesBetween, ONE, type Ratio } from '../ratio.js';

/** Every part of a product is tried, so there may not be many. */
const MOST_PARTS = 4096;

/** A product cut in two. */
interface Cut {
  readonly cancelled: readonly Term[];
  readonly kept: readonly Term[];
}

export const isAbove = ({ exponent }: Term): boolean => exponent > 0;

/** The measure of a term without its sign: a volume for `m^3` and for `m^-3`. */
function measureOf(term: Term, vocabulary: Vocabulary): Measure {
  return measureFlat({ terms: [{ ...term, exponent: Math.abs(term.exponent) }] }, vocabulary);
}

/** Whether `term`, to the first power, has the base units of the unit `symbol`. */
export function isLike(term: Term, symbol: string, vocabulary: Vocabulary): boolean {
  const baseOf = (each: Term): readonly Term[] => measureFlat({ terms: [each] }, vocabulary).base;
  return sameBase(baseOf({ ...term, exponent: 1 }), baseOf(unitTerm(symbol)));
}

/** Merges equal factors on the same side of the slash, so that `kg/kg` is still a ratio. */
export function mergeEachSide(terms: readonly Term[]): Term[] {
  return [1, -1].flatMap((sign) => mergeTerms(terms.filter(({ exponent }) => exponent * sign > 0)));
}

/** Each way to cut out a part that is a pure number. Parts that stand later come first. */
function cutsOf(terms: readonly Term[], vocabulary: Vocabulary): Cut[] {
  const count = terms.reduce((all, { exponent }) => all * (Math.ceil(Math.abs(exponent)) + 1), 1);
  // Equal factors are found without a search, in a product of any length and with any powers.
  const equal = terms.filter(isAbove).flatMap((above): Cut[] => {
    const below = terms.find((term) => term.key === above.key && !isAbove(term));
    if (!below) return [];
    const exponent = Math.min(above.exponent, -below.exponent);
    const kept = terms.flatMap((term) =>
      term.key === above.key
        ? mergeTerms([term, { ...term, exponent: isAbove(term) ? -exponent : exponent }])
        : term,
    );
    return [
      { kept, cancelled: [exponent, -exponent].map((each) => ({ ...above, exponent: each })) },
    ];
  });
  if (count > MOST_PARTS) return equal;
  let cuts: (Cut & { readonly base: readonly Term[] })[] = [{ cancelled: [], kept: [], base: [] }];
  for (const term of terms) {
    const { base } = measureFlat({ terms: [{ ...term, exponent: 1 }] }, vocabulary);
    const whole = Math.abs(term.exponent);
    const powers = Array.from({ length: Math.ceil(whole) + 1 }, (_, at) => Math.min(at, whole));
    const plus = (list: readonly Term[], power: number): readonly Term[] =>
      power === 0 ? list : [...list, { ...term, exponent: power * Math.sign(term.exponent) }];
    cuts = cuts.flatMap((cut) =>
      powers.map((power) => ({
        cancelled: plus(cut.cancelled, power),
        kept: plus(cut.kept, tidyExponent(whole - power)),
        base: [...cut.base, ...raiseTerms(base, power * Math.sign(term.exponent))],
      })),
    );
  }
  const cancels = (base: readonly Term[]): boolean =>
    base.every(({ key }) => {
      const sum = base.reduce((all, each) => all + (each.key === key ? each.exponent : 0), 0);
      return tidyExponent(sum) === 0;
    });
  return [...cuts.filter(({ cancelled, base }) => cancelled.length > 0 && cancels(base)), ...equal];
}

/** What a numerator counts. The marks of `g {chem: CO2}` and `g {dry}` only label the grams. */
function countedIn(kept: readonly Term[], whole: readonly Term[]): Term[] {
  return kept
    .filter(isAbove)
    .filter(({ key, factor: { type } }) =>
      type === 'user' ? key === whole[0]?.key : type !== 'chemical',
    );
}

/** Whether the cut loses what a ratio is of: `mg/(kg d)` is no `1/d`, and `%/yr` no `1/yr`. */
function dropsRatio({ cancelled, kept }: Cut, whole: readonly Term[], words: Vocabulary): boolean {
  const dimension = (term: Term): string => signature(measureOf(term, words).base);
  const isRatioIn = (terms: readonly Term[]) => (term: Term) =>
    terms.some((each) => !isAbove(each) && dimension(each) === dimension(term));
  const [shares, ratios] = [
    cancelled.filter((term) => dimension(term) === ''),
    cancelled.filter((term) => isAbove(term) && dimension(term)).filter(isRatioIn(cancelled)),
  ];
  const counted = countedIn(kept, whole);
  if (counted.length === 0)
    return ratios.length > 0 || shares.reduce((sum, { exponent }) => sum + exponent, 0) > 0;
  // Of two ratios only a plain one goes: `mg h/(kg d)` is a dose, and not a share of a day.
  const isPlain = (term: Term): boolean =>
    isLike(term, 's', words) || cancelled.some((each) => !isAbove(each) && each.key === term.key);
  return counted.every(isRatioIn(kept)) && !ratios.every(isPlain);
}

/** Whether `term` is a time longer than an hour. Energy per such a time is a use, and no power. */
export function isLongTime(term: Term, vocabulary: Vocabulary): boolean {
  const sizeOf = (each: Term): Ratio => measureOf({ ...each, exponent: 1 }, vocabulary).size;
  return isLike(term, 's', vocabulary) && decadesBetween(sizeOf(term), sizeOf(unitTerm('h'))) > 0;
}

/** Whether the cut takes the hour out of `kW h` or `A h`, as it would in `kW h/d`. */
function splitsHours({ cancelled, kept }: Cut, vocabulary: Vocabulary): boolean {
  const hour = mergeTerms(cancelled).find(({ key }) => key === 'h');
  const beside = kept.filter((term) => hour && isAbove(term) === isAbove(hour));
  return (
    cancelled.some((term) => isLongTime(term, vocabulary)) &&
    !beside.some(({ key }) => key === 'h') &&
    beside.some((term) => ['W', 'A'].some((symbol) => isLike(term, symbol, vocabulary)))
  );
}

/** What may be left of `terms` when some cancel, the shortest first: `km` for `km min/h`. */
export function afterCancelling(terms: readonly Term[], vocabulary: Vocabulary): Term[][] {
  const ranked = cutsOf(terms, vocabulary).flatMap((cut) => {
    const { size, kinds } = measureFlat({ terms: cut.cancelled }, vocabulary);
    // `Hz s` is a count, but `Bq h` is a unit in its own right.
    const losesKind = kinds.some(({ key }) => key !== vocabulary.unit('Hz')?.kind);
    if (losesKind || dropsRatio(cut, terms, vocabulary) || splitsHours(cut, vocabulary)) return [];
    // Units of a like size were meant to cancel: `lb mg/kg` is a dose in `mg`.
    return { kept: [...cut.kept], distance: Math.abs(decadesBetween(size, ONE)) };
  });
  ranked.sort((a, b) => a.kept.length - b.kept.length || a.distance - b.distance);
  return ranked.map(({ kept }) => kept);
}

/** `terms` with two units of one sort joined into the first: `m^2` for `m ft`. */
export function afterJoining(terms: readonly Term[], vocabulary: Vocabulary): Term[][] {
  const sortOf = (term: Term): string => {
    const { base, kinds } = measureOf({ ...term, exponent: 1 }, vocabulary);
    return signature([...base, ...kinds]);
  };
  const sorts = terms.map(sortOf);
  return terms.flatMap((later, at) => {
    const first = terms.find(
      (term, index) => isAbove(term) === isAbove(later) && sorts[index] === sorts[at],
    );
    // An acceleration in `km/(h s)` is written so on purpose.
    if (!first || first === later || (sorts[at] === 's^1' && !isAbove(later))) return [];
    const joined = { ...first, exponent: later.exponent };
    return [mergeEachSide(terms.map((term) => (term === later ? joined : term)))];
  });
}
