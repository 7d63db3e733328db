import {
  defineAdapter,
  definitionsOf,
  type Adapter,
  type AdapterOptions,
  type Options,
  type Ratio,
  type Source,
} from '@openunits/core';
import {
  BoundedCache,
  exactDigits,
  isTemperaturePoint,
  perDefinitions,
  readWithinLimits,
  toNumber,
  writeNumber,
} from '@openunits/core/toolkit';
import { cautious, dialectOf, type AstroSyntax, type Dialect } from './dialects.js';
import { scaleOf, type AstroExpression } from './expression.js';
import type { PortableOption } from './options.js';
import { allowsPrefix, prefixSymbols, vocabularyOf } from './symbols.js';
import { inexpressible, writeAstro } from './writer.js';

/** Beyond this a scale is written as the nearest double, since it holds π or the like. */
const LONGEST_SCALE = 24;

/** Treats the syntax as a library, so that `defineAdapter` converts the units that it lacks. */
function createWriter(dialect: Dialect, options?: Options): Adapter<AstroExpression> {
  const vocabulary = vocabularyOf(dialect.name);
  return defineAdapter<AstroExpression, string>(
    {
      name: dialect.title,
      units: Object.fromEntries(
        [...vocabulary.known.values()].map(({ symbol, means }) => [symbol, means]),
      ),
      prefixes: Object.fromEntries(
        [...prefixSymbols(false), ...prefixSymbols(true)].map((symbol) => [symbol, symbol]),
      ),
      takesPrefix(name, prefix) {
        const split = vocabulary.split(prefix + name);
        return split?.unit.symbol === name && allowsPrefix(split);
      },
      toValue(exact: Ratio) {
        if (exact.numerator <= 0n) throw inexpressible(dialect, 'a scale that is not positive');
        const digits = exactDigits(exact);
        return digits !== undefined && digits.length <= LONGEST_SCALE
          ? digits
          : writeNumber(toNumber(exact));
      },
      prepare(placed) {
        const terms = placed.map(({ prefix, name, exponent }) => ({
          type: 'unit' as const,
          symbol: prefix + name,
          power: exponent,
        }));
        return (digits = '1') => ({ scale: scaleOf(digits), terms });
      },
      inspect: () => undefined,
    },
    { definitions: definitionsOf(options) },
  );
}

const writers = perDefinitions(() => new BoundedCache<Adapter<AstroExpression>>());

/** A tree as a scale and symbols that are valid in `dialect`. */
export function validTerms(
  source: Source,
  dialect: Dialect,
  options?: AdapterOptions,
): AstroExpression {
  // `degC` cannot be written as `274.15 K`: a reader would multiply every value by that.
  if (isTemperaturePoint(source, options))
    throw inexpressible(dialect, 'a temperature scale with an offset');
  const writer = writers(options).getOrCompute(dialect.name, () => createWriter(dialect, options));
  return writer.toNative(source, options);
}

/**
 * Writes a tree in an astronomy syntax, by meaning: the hectare becomes `10**4 m2` in FITS.
 *
 * @example
 * ```ts
 * toAstro('km/(s Mpc)', 'cds'); // 'km/s/Mpc'
 * toAstro('km/(s Mpc)', 'cds', { portable: true }); // 'km.s-1.Mpc-1'
 * ```
 *
 * @throws `OpenUnitsError` for what the syntax cannot express.
 */
export function toAstro(
  source: Source,
  syntax: AstroSyntax,
  options?: AdapterOptions & PortableOption,
): string {
  const dialect = dialectOf(syntax);
  const expression = validTerms(source, dialect, options);
  const write = (): string =>
    writeAstro(expression, options?.portable ? cautious(dialect) : dialect);
  return typeof source === 'string' ? readWithinLimits(source, write) : write();
}
