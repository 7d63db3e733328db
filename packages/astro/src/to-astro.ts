import {
  defineAdapter,
  type Adapter,
  type AdapterOptions,
  type Definitions,
  type Ratio,
  type Source,
} from '@openunits/core';
import {
  exactDigits,
  isTemperaturePoint,
  perDefinitions,
  toNumber,
  writeNumber,
} from '@openunits/core/toolkit';
import { dialectOf, type AstroSyntax, type Dialect } from './dialects.js';
import { scaleOf } from './expression.js';
import { allowsPrefix, prefixSymbols, vocabularyOf } from './symbols.js';
import { inexpressible, writeAstro } from './writer.js';

/** Beyond this a scale is written as the nearest double, since it holds π or the like. */
const LONGEST_SCALE = 24;

/** A syntax is to the tree what a library is, so core's adapter machinery re-expresses its units. */
function createWriter(dialect: Dialect, definitions: Definitions): Adapter<string> {
  const vocabulary = vocabularyOf(dialect.name);
  return defineAdapter<string, string>(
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
        return (digits = '1') => writeAstro({ scale: scaleOf(digits), terms }, dialect);
      },
      inspect: () => undefined,
    },
    { definitions },
  );
}

const writers = perDefinitions((definitions) => {
  const writer = (syntax: AstroSyntax): Adapter<string> =>
    createWriter(dialectOf(syntax), definitions);
  return {
    fits: writer('fits'),
    ogip: writer('ogip'),
    cds: writer('cds'),
    vounits: writer('vounits'),
  };
});

/**
 * Writes a tree in an astronomy syntax, by meaning: the hectare becomes `10**4 m2` in FITS.
 *
 * @throws `OpenUnitsError` for what the syntax cannot express.
 */
export function toAstro(source: Source, syntax: AstroSyntax, options?: AdapterOptions): string {
  const dialect = dialectOf(syntax);
  // As a scale, the 274.15 of one degC would be applied to every value in a column.
  if (isTemperaturePoint(source, options))
    throw inexpressible(dialect, 'a temperature scale with an offset');
  return writers(options)[syntax].toNative(source, options);
}
