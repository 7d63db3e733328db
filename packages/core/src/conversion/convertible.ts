import { facts } from '../../../../definitions/quantities.json';
import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote, type ErrorReason } from '../errors.js';
import { sameBase, signature } from '../meaning/measure.js';
import { obstacleBetween, ratioKinds, type Obstacle } from '../meaning/obstacle.js';
import { mergeTerms, raiseTerms, type Term } from '../meaning/terms.js';
import { markedDegree, roleOf } from '../meaning/temperature.js';
import type { Source } from '../syntax/resolve.js';
import { nameOf, unitOf } from './names.js';
import { readQuantity, textOf, type Quantity } from './quantity.js';

/**
 * The extra information, for a message, that converting between these kinds or marks would need.
 */
function factFor(differences: readonly Pick<Term, 'key'>[]): string | undefined {
  return Object.entries(facts).find(([name]) =>
    differences.some(({ key }) => key.startsWith(name)),
  )?.[1];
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
      return mismatch(factFor([from, to].flatMap((side) => ratioKinds(side, vocabulary))));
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
