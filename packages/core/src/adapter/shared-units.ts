import { vocabularyOf } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, unlessRefused } from '../errors.js';
import { measureFlat, signature } from '../meaning/measure.js';
import { termOf } from '../meaning/terms.js';
import { divide, toNumber, type Ratio } from '../ratio.js';
import { levelsOf } from '../syntax/build.js';
import { resolve } from '../syntax/resolve.js';
import type { Expression, UnitNode } from '../tree.js';
import type { Adapter } from './contract.js';

type Side = Pick<Adapter<unknown>, 'name' | 'definitions'>;

/** The definitions of an adapter, which another version of core may have made. */
function vocabularyOfAdapter({ name, definitions }: Side): Vocabulary {
  const vocabulary = unlessRefused(() => vocabularyOf({ definitions }));
  if (vocabulary) return vocabulary;
  throw new OpenUnitsError(
    'definitions',
    `This version of @openunits/core cannot read the definitions of the adapter for ${name}. Install one version for both`,
    { reason: 'bad-library' },
  );
}

/** Whether two sets of definitions give a unit the same size, base units, kind and zero. */
function meansTheSame(unit: UnitNode, one: Vocabulary, other: Vocabulary): boolean {
  const meaningIn = (vocabulary: Vocabulary): { size: Ratio; traits: string } => {
    resolve(unit, vocabulary);
    const { size, base, kinds } = measureFlat({ terms: [termOf(unit, 1)] }, vocabulary);
    const { offset, difference = false } = vocabulary.unit(unit.symbol) ?? {};
    const dimensions = base.map(({ key, exponent }) => {
      const { dimension, logarithmic } = vocabulary.unit(key) ?? {};
      return { key: [key, dimension, logarithmic].join(), exponent };
    });
    return { size, traits: [signature(dimensions), signature(kinds), offset, difference].join() };
  };
  const [a, b] = [meaningIn(one), meaningIn(other)];
  return a.traits === b.traits && toNumber(divide(a.size, b.size)) === 1;
}

/**
 * The first unit in `tree` that one of the two lacks, or defines in another way. They may have
 * different local files, or come from different versions of core.
 */
export function unsharedUnit(tree: Expression, one: Side, other: Side): UnitNode | undefined {
  const [ours, theirs] = [one.definitions, other.definitions];
  if (ours === theirs) return undefined;
  return levelsOf(tree)
    .flat()
    .filter((factor) => factor.type === 'unit')
    .find((unit) => {
      const isIdentical =
        ours.unit(unit.symbol) === theirs.unit(unit.symbol) &&
        unit.prefixes.every((prefix) => ours.prefix(prefix) === theirs.prefix(prefix));
      if (isIdentical) return false;
      const [a, b] = [vocabularyOfAdapter(one), vocabularyOfAdapter(other)];
      return !unlessRefused(() => meansTheSame({ ...unit, exponent: 1 }, a, b));
    });
}
