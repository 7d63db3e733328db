import { facts } from '../../../../definitions/quantities.json';
import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote, type ErrorReason } from '../errors.js';
import { measureFlat, sameBase, signature, tradesKinds } from '../meaning/measure.js';
import { mergeTerms, raiseTerms, type Term } from '../meaning/terms.js';
import { markedDegree, roleOf } from '../meaning/temperature.js';
import type { Source } from '../syntax/resolve.js';
import { nameOf, unitOf } from './names.js';
import { readQuantity, textOf, type Quantity } from './quantity.js';

/**
 * Records what a ratio is a ratio of, in `kinds`, so that `mmol/mol` does not convert to `mg/g`.
 */
function asRatio(quantity: Quantity, vocabulary: Vocabulary): Quantity {
  const [above = [], below = []] = [1, -1].map((sign) =>
    quantity.terms
      .filter(({ exponent }) => exponent * sign > 0)
      .map((term) => signature(measureFlat({ terms: raiseTerms([term], sign) }, vocabulary).base)),
  );
  return {
    ...quantity,
    kinds: above.filter((key) => key && below.includes(key)).map((key) => ({ key, exponent: 1 })),
  };
}

/**
 * Whether the conversion would wrongly scale a logarithmic unit. `dB/km` converts to `dB/m`, as any
 * level per length or time does. `dB W` does not convert to `dB mW`: the watt is its reference.
 */
function rescalesLevel(from: Quantity, to: Quantity, vocabulary: Vocabulary): boolean {
  const isLinear = ({ factor }: Term): boolean =>
    factor.type !== 'unit' || !vocabulary.unit(factor.symbol)?.logarithmic;
  const isRate =
    /^[ms]\^-1$/.test(signature(from.base.filter(isLinear))) &&
    from.kinds.length + to.kinds.length === 0;
  return (
    !from.base.every(isLinear) &&
    !isRate &&
    !sameBase(from.terms.filter(isLinear), to.terms.filter(isLinear))
  );
}

/**
 * Whether apparent or reactive power (`VA`, `var`) would be mixed with active power (`W`, `hp`). A
 * product such as `V A` converts to any of them.
 */
function tradesPhase(a: Quantity, b: Quantity, vocabulary: Vocabulary): boolean {
  const isPhased = ({ kinds }: Quantity): boolean =>
    kinds.some(({ key }) => key.endsWith(' power'));
  const isElectric = (term: Term): boolean =>
    measureFlat({ terms: [term] }, vocabulary).base.some(({ key }) => key === 'A');
  return isPhased(a) !== isPhased(b) && ![...a.terms, ...b.terms].some(isElectric);
}

/**
 * The extra information, for a message, that converting between these kinds or marks would need.
 */
function factFor(differences: readonly Pick<Term, 'key'>[]): string | undefined {
  return Object.entries(facts).find(([name]) =>
    differences.some(({ key }) => key.startsWith(name)),
  )?.[1];
}

/** Why the units of one quantity do not convert to those of another. */
type Obstacle = 'dimension' | 'kind' | 'ratio' | 'level' | 'marked-degree' | 'point-or-interval';

/** Why `from` does not convert to `to`, or undefined if it does. */
function obstacleBetween(
  from: Quantity,
  to: Quantity,
  vocabulary: Vocabulary,
): Obstacle | undefined {
  if (mergeTerms([...from.base, ...raiseTerms(to.base, -1)]).length > 0) return 'dimension';
  if (tradesKinds(from, to) || tradesPhase(from, to, vocabulary)) return 'kind';
  if (tradesKinds(asRatio(from, vocabulary), asRatio(to, vocabulary))) return 'ratio';
  if (rescalesLevel(from, to, vocabulary)) return 'level';
  const roles = [from, to].map(({ terms }) => roleOf(terms, vocabulary));
  if (roles.includes('marked') && !sameBase(from.terms, to.terms)) return 'marked-degree';
  // What is left of a product, as in `degC m/m`, is a difference too.
  const hasDifference = roles.includes('difference') || from.terms.length + to.terms.length > 2;
  return roles.includes('point') && hasDifference ? 'point-or-interval' : undefined;
}

function refusalFor(
  obstacle: Obstacle,
  from: Quantity,
  to: Quantity,
  vocabulary: Vocabulary,
): OpenUnitsError {
  const text = textOf(from);
  const refuse = (problem: string, reason: ErrorReason, suggestions?: string[]): OpenUnitsError =>
    new OpenUnitsError('unsupported-unit', `${quote(text)} ${problem}`, { reason, suggestions });
  const [found, needed] = [
    nameOf(from, { definitions: vocabulary }),
    nameOf(to, { definitions: vocabulary }),
  ];
  const mismatch = (fact?: string, suggestions?: string[]): OpenUnitsError =>
    found === needed
      ? refuse(
          `does not convert to ${quote(unitOf(to, { definitions: vocabulary }))}${fact ? ` without ${fact}` : ''}`,
          'incompatible',
        )
      : refuse(
          `is ${found}, but ${needed} is needed${fact ? `: converting it takes ${fact}` : ''}`,
          'incompatible',
          suggestions,
        );

  switch (obstacle) {
    case 'dimension': {
      if (from.terms.length === 0)
        return refuse(`has no unit, but ${needed} is needed`, 'missing-unit');
      if (sameBase(from.base, raiseTerms(to.base, -1))) return mismatch('a reciprocal');
      // For `350 F` where a temperature is needed, suggest `350 degF`.
      const scale =
        signature(to.base) === 'K^1' &&
        vocabulary.unit(`°${/^[^\p{L}]*(\p{L})$/u.exec(text)?.[1] ?? '?'}`);
      const left = mergeTerms([...from.base, ...raiseTerms(to.base, -1)]);
      const isChoice =
        from.base.length * to.base.length > 0 && left.every((term) => factFor([term]));
      return mismatch(
        isChoice ? factFor(left) : '',
        scale ? [text.slice(0, -1) + scale.symbol] : [],
      );
    }
    case 'kind':
      return mismatch(factFor([...from.kinds, ...to.kinds]));
    case 'ratio':
      return mismatch(factFor([from, to].flatMap((side) => asRatio(side, vocabulary).kinds)));
    case 'level':
      return refuse('is logarithmic, and does not convert', 'logarithmic');
    case 'marked-degree':
      return markedDegree(
        (roleOf(from.terms, vocabulary) === 'marked' ? from : to).terms,
        vocabulary,
      );
    case 'point-or-interval': {
      const [point, difference] = ['a temperature', 'a difference of temperatures'];
      const [is, wanted] = from.offset ? [point, difference] : [difference, point];
      return refuse(`is ${is}, but ${wanted} is needed`, obstacle);
    }
  }
}

/** Refuses, saying why, unless the units of `from` convert to those of `to`. */
export function assertConvertible(from: Quantity, to: Quantity, options?: Options): void {
  const vocabulary = vocabularyOf(options);
  const obstacle = obstacleBetween(from, to, vocabulary);
  if (obstacle) throw refusalFor(obstacle, from, to, vocabulary);
}

/**
 * Whether `valueIn` takes the units of one expression to those of the other.
 *
 * @example
 * ```ts
 * convertible('mi', 'km'); // true
 * convertible('Gy', 'Sv'); // false
 * ```
 */
export function convertible(a: Source, b: Source, options?: Options): boolean {
  const definitions = vocabularyOf(options);
  const read = (source: Source): Quantity => readQuantity(source, { definitions, literal: true });
  return obstacleBetween(read(a), read(b), definitions) === undefined;
}
