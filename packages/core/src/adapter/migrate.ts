import { vocabularyOf } from '../definitions/defaults.js';
import { badOption, OpenUnitsError } from '../errors.js';
import { isRecord } from '../input.js';
import { canonical } from '../meaning/canonical.js';
import { measureFlat } from '../meaning/measure.js';
import { flatten } from '../meaning/terms.js';
import { levelsOf } from '../syntax/build.js';
import type { Adapter } from './contract.js';

/** Moves a quantity from one library to another through the tree, and never through a string. */
export function migrate<From, To>(native: NoInfer<From>, from: Adapter<From>, to: Adapter<To>): To {
  if (![from, to].every((adapter) => isRecord(adapter) && isRecord(adapter.definitions))) {
    throw badOption('migrate takes a quantity and two adapters', 'unsupported-unit');
  }
  const tree = from.fromNative(native);
  // With different local definitions, one symbol could mean two things.
  const shared = levelsOf(tree)
    .flat()
    .every(
      (factor) =>
        factor.type !== 'unit' ||
        from.definitions.unit(factor.symbol) === to.definitions.unit(factor.symbol),
    );
  if (!shared && measureFlat(flatten(tree), vocabularyOf(from)).kinds.length > 0) {
    throw new OpenUnitsError(
      'unsupported-unit',
      'In base units the quantity would lose its kind: give both adapters the same definitions',
    );
  }
  // The source library has already settled the meaning, so nothing in the tree is a slip.
  return to.toNative(shared ? tree : canonical(tree, from), { literal: true });
}
