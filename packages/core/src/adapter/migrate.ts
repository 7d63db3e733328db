import { canonical } from '../meaning/canonical.js';
import { levelsOf } from '../syntax/build.js';
import type { Adapter } from './contract.js';

/** Moves a quantity from one library to another through the tree, and never through a string. */
export function migrate<From, To>(native: NoInfer<From>, from: Adapter<From>, to: Adapter<To>): To {
  const tree = from.fromNative(native);
  // With different local definitions, one symbol could mean two things.
  const shared = levelsOf(tree)
    .flat()
    .every(
      (factor) =>
        factor.type !== 'unit' ||
        from.definitions.unit(factor.symbol) === to.definitions.unit(factor.symbol),
    );
  // The source library has already settled the meaning, so nothing in the tree is a slip.
  return to.toNative(shared ? tree : canonical(tree, from), { literal: true });
}
