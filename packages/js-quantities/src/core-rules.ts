import { compare, OpenUnitsError, type Expression, type Options } from '@openunits/core';
import { assertLike, BoundedCache, unlessRefused } from '@openunits/core/toolkit';
import { TEMPERATURE_POINTS, UNITS } from './names.js';
import { fromTokens, toTokens, type Quantity } from './tokens.js';

/** The library's words for a number of things, whatever they are. */
const ANY_THINGS: readonly string[] = ['<each>', '<dozen>', '<gross>'];

const tokensOf = (quantity: Quantity): string[] => [...quantity.numerator, ...quantity.denominator];

/** The unit of `quantity`, with `token` in place of each name that passes `test`. */
function replacing(quantity: Quantity, test: (name: string) => boolean, token: string): Quantity {
  const side = (tokens: readonly string[]): string[] =>
    tokens.map((each) => (test(each.slice(1, -1)) ? token : each));
  return {
    scalar: 1,
    numerator: side(quantity.numerator),
    denominator: side(quantity.denominator),
  };
}

const isPoint = (name: string): boolean => Object.hasOwn(TEMPERATURE_POINTS, name);
const isCount = (name: string): boolean => /^\{\w+\}$/.test(UNITS[name] ?? '');

/** Asks core about the library's quantities, since the library sees only their dimensions. */
export class CoreRules {
  private readonly refusals = new BoundedCache<OpenUnitsError | undefined>();

  constructor(
    private readonly read: (quantity: Quantity) => Expression,
    private readonly options: Options,
  ) {}

  /**
   * Why core would not restate one unit in the other: lm in cd, or W in var. Every temperature
   * counts as kelvins here, since what may be done with it depends on the operation.
   */
  refusal(from: Quantity, to: Quantity): OpenUnitsError | undefined {
    const key = [from.numerator, from.denominator, to.numerator, to.denominator].join('|');
    return this.refusals.getOrCompute(key, () => {
      const [source, like] = [from, to].map((quantity) =>
        unlessRefused(() => this.read(replacing(quantity, isPoint, '<kelvin>'))),
      );
      try {
        // A unit that core does not know is left to the library.
        if (source && like) assertLike(source, like, this.options);
        return undefined;
      } catch (error) {
        if (error instanceof OpenUnitsError) return error;
        throw error;
      }
    });
  }

  /** As `refusal`, but `each` and `dozen` count anything: 6 cells are half a dozen. */
  mismatch(from: Quantity, to: Quantity): OpenUnitsError | undefined {
    const refusal = this.refusal(from, to);
    return refusal && [from, to].flatMap(tokensOf).some((token) => ANY_THINGS.includes(token))
      ? this.refusal(replacing(from, isCount, '<each>'), replacing(to, isCount, '<each>'))
      : refusal;
  }

  /** Whether this is a level above a reference, as `dB mW` is. Core will not rescale that. */
  hasReference(quantity: Quantity): boolean {
    if (!quantity.numerator.includes('<decibel>')) return false;
    const rescaled = fromTokens(quantity).map((term) =>
      term.name === 'decibel' ? term : { ...term, prefix: term.prefix === '' ? 'kilo' : '' },
    );
    const [numerator, denominator] = [toTokens(rescaled, 1), toTokens(rescaled, -1)];
    return this.refusal(quantity, { scalar: 1, numerator, denominator })?.reason === 'logarithmic';
  }

  /** The order of the exact values, or undefined if core cannot tell. */
  order(a: Quantity, b: Quantity): number | undefined {
    return unlessRefused(() =>
      compare(this.read(a), this.read(b), { ...this.options, literal: true }),
    );
  }
}
