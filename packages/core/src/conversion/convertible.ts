import { facts } from '../../../../definitions/quantities.json';
import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote, type ErrorReason } from '../errors.js';
import { sameBase, signature, tradesKinds } from '../meaning/measure.js';
import { mergeTerms, raiseTerms, type Term } from '../meaning/terms.js';
import { nameOf } from './names.js';
import { measureTerms, textOf, type Quantity } from './quantity.js';

/** A quantity whose kinds are the bases that it divides by themselves: `mol` for `mmol/mol`. */
function asRatio(quantity: Quantity, vocabulary: Vocabulary): Quantity {
  const [above = [], below = []] = [1, -1].map((sign) =>
    quantity.terms
      .filter(({ exponent }) => exponent * sign > 0)
      .map((term) => signature(measureTerms(raiseTerms([term], sign), vocabulary).base)),
  );
  return {
    ...quantity,
    kinds: above.filter((key) => key && below.includes(key)).map((key) => ({ key, exponent: 1 })),
  };
}

/** A level scales only along a path or in time. In `dB W` and `mag/arcsec^2` the rest is its reference. */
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

/** Volts times amperes may be any kind of power, but watts and horsepower are the active one. */
function tradesPhase(a: Quantity, b: Quantity, vocabulary: Vocabulary): boolean {
  const isPhased = ({ kinds }: Quantity): boolean =>
    kinds.some(({ key }) => key.endsWith(' power'));
  const isElectric = (term: Term): boolean =>
    measureTerms([term], vocabulary).base.some(({ key }) => key === 'A');
  return isPhased(a) !== isPhased(b) && ![...a.terms, ...b.terms].some(isElectric);
}

/** The fact from outside that it would take to go between units that differ in these keys. */
function factFor(differences: readonly Pick<Term, 'key'>[]): string | undefined {
  return Object.entries(facts).find(([name]) =>
    differences.some(({ key }) => key.startsWith(name)),
  )?.[1];
}

/** Refuses, saying why, unless the units of `from` convert to those of `to` with no fact from outside. */
export function assertConvertible(from: Quantity, to: Quantity, options?: Options): void {
  const vocabulary = vocabularyOf(options);
  const text = textOf(from);
  const refuse = (
    problem: string,
    reason: ErrorReason = 'incompatible',
    suggestions?: string[],
  ): OpenUnitsError =>
    new OpenUnitsError('unsupported-unit', `${quote(text)} ${problem}`, { reason, suggestions });
  const needed = (): string => `, but ${nameOf(to, vocabulary)} is needed`;
  const mismatch = (fact?: string, suggestions?: string[]): OpenUnitsError => {
    const name = nameOf(from, vocabulary);
    const without = fact ? ` without ${fact}` : '';
    return name === nameOf(to, vocabulary)
      ? refuse(`does not convert to ${quote(textOf(to))}${without}`)
      : refuse(
          `is ${name}${needed()}${fact ? `: converting it takes ${fact}` : ''}`,
          'incompatible',
          suggestions,
        );
  };

  const left = mergeTerms([...from.base, ...raiseTerms(to.base, -1)]);
  if (left.length > 0) {
    if (from.terms.length === 0) throw refuse(`has no unit${needed()}`, 'missing-unit');
    if (sameBase(from.base, raiseTerms(to.base, -1))) throw mismatch('a reciprocal');
    // In 350 F the degree sign is left out.
    const scale =
      signature(to.base) === 'K^1' &&
      vocabulary.unit(`°${/^[^\p{L}]*(\p{L})$/u.exec(text)?.[1] ?? '?'}`);
    const isChoice = from.base.length * to.base.length > 0 && left.every((term) => factFor([term]));
    throw mismatch(isChoice ? factFor(left) : '', scale ? [text.slice(0, -1) + scale.symbol] : []);
  }
  for (const [a, b] of [
    [from, to],
    [asRatio(from, vocabulary), asRatio(to, vocabulary)],
  ] as const) {
    if (tradesKinds(a, b) || tradesPhase(a, b, vocabulary))
      throw mismatch(factFor([...a.kinds, ...b.kinds]));
  }
  if (rescalesLevel(from, to, vocabulary))
    throw refuse('is logarithmic, and does not convert', 'logarithmic');
  if ((from.offset || to.offset) && from.terms.length + to.terms.length > 2)
    throw refuse(
      `and ${quote(textOf(to))} are a temperature and a difference`,
      'point-or-interval',
    );
}
