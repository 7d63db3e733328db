import { settleLike } from '../conversion/like.js';
import { partsOf } from '../conversion/parts.js';
import { vocabularyOf } from '../definitions/defaults.js';
import { writeNumber } from '../digits.js';
import { OpenUnitsError } from '../errors.js';
import { assertText, isRecord } from '../input.js';
import { readAsMeant } from '../meaning/check.js';
import { markedDegree, roleOf } from '../meaning/temperature.js';
import { flatten } from '../meaning/terms.js';
import { levelsOf } from '../syntax/build.js';
import { toTree, type Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import type { Adapter, AdapterOptions, NativeText, ReadingOptions } from './contract.js';

/**
 * The adapter whose object is the tree and whose text is standard text. With it, `migrateText` and
 * `migrateUnit` go to and from OpenUnits itself. Like any adapter, it refuses likely slips such as
 * `1 500 m` unless given `literal: true`.
 *
 * @example
 * ```ts
 * migrateText('2 t', convertUnitsAdapter(convert), standardAdapter()); // '2 ton_US'
 * ```
 */
export function standardAdapter(
  options?: AdapterOptions,
): Adapter<Expression> & Required<NativeText<Expression>> {
  const definitions = vocabularyOf(options);

  function toNative(source: Source, reading?: ReadingOptions): Expression {
    const literal = (reading?.literal ?? options?.literal) === true;
    const like = reading?.like ?? options?.like;
    const settled =
      like === undefined ? source : settleLike(source, like, { definitions, literal });
    const { tree } = readAsMeant(settled, definitions, literal);
    const { terms } = flatten(tree);
    // No function of core can tell the size of `37 degC {oral}`.
    if (roleOf(terms, definitions) === 'marked') throw markedDegree(terms, definitions);
    return tree;
  }

  function fromNative(tree: Expression): Expression {
    if (isRecord(tree) && 'type' in tree) return toTree(tree, { definitions });
    throw new OpenUnitsError('unsupported-unit', 'The value is not an OpenUnits tree', {
      reason: 'not-a-quantity',
    });
  }

  return {
    name: 'openunits',
    definitions,
    toNative,
    fromNative,
    readText(text) {
      assertText(text);
      return toNative(text);
    },
    writeText(tree) {
      const { value, unit } = partsOf(fromNative(tree), { definitions, literal: true });
      // A bare `degC` must not become 1 degC.
      if (!levelsOf(tree).some((level) => level.some(({ type }) => type === 'number'))) return unit;
      // `5 1/s` would be a product of two numbers.
      return `${writeNumber(value)} ${unit.replace(/^1(?=\/|$)/, '')}`.trim();
    },
  };
}
