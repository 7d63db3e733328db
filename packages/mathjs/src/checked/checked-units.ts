import { OpenUnitsError } from '@openunits/core';
import { isRecord } from '@openunits/core/toolkit';
import type { UnitClass } from '../internals.js';
import { functionChecks } from './functions.js';
import type { Dependencies, TypedFunction } from './typed-function.js';
import { checkUnitClass, withRelativeEqual } from './unit-class.js';

/** What mathjs calls to make one function or class of an instance, such as `createAddScalar`. */
interface Factory {
  (dependencies: Dependencies): unknown;
  /** The name of what it makes. The variant of `mean` for expressions has the name `mean` too. */
  readonly fn: string;
}

const CHECKS = /* @__PURE__ */ functionChecks();

/** mathjs refuses two factories of one name, so each gets only one wrapper, however often it is listed. */
const wrappers = new WeakMap<Factory, Factory>();

function isFactory(value: unknown): value is Factory {
  return typeof value === 'function' && 'fn' in value && 'dependencies' in value;
}

function wrap(factory: Factory): Factory {
  const check = CHECKS.get(factory.fn);
  if (!check && factory.fn !== 'Unit') return factory;
  const make = (dependencies: Dependencies): unknown =>
    check
      ? dependencies.typed(factory.fn, check(factory(dependencies) as TypedFunction))
      : checkUnitClass(factory(withRelativeEqual(dependencies)) as UnitClass, dependencies);
  const wrapper = wrappers.get(factory) ?? Object.assign(make, factory, { fn: factory.fn });
  wrappers.set(factory, wrapper).set(wrapper, wrapper);
  return wrapper;
}

/**
 * Wraps mathjs's factories, so that the instance made from them calculates rightly with temperatures,
 * percentages and kinds of quantity, or throws an {@link OpenUnitsError}. It takes `all`, or a small
 * set such as `{ unitDependencies, addDependencies }`, and leaves its argument as it is.
 *
 * @example
 * ```ts
 * const checked = math.create(checkedUnits(math.all));
 * checked.evaluate('20 degC > 50 degF'); // true
 * String(checked.evaluate('30 degC - 20 degC')); // '10 deltadegC'
 * ```
 */
export function checkedUnits<Factories>(factories: Factories): Factories {
  const found: Factory[] = [];
  function wrapAll(value: unknown): unknown {
    if (isFactory(value)) {
      found.push(value);
      return wrap(value);
    }
    if (Array.isArray(value)) return value.map(wrapAll);
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, wrapAll(each)]));
  }
  // An instance, unlike its factories, has `create`.
  const wrapped = isRecord(factories) && 'create' in factories ? undefined : wrapAll(factories);
  if (found.length > 0) return wrapped as Factories;
  throw new OpenUnitsError(
    'unsupported-unit',
    "Expected mathjs's factories, as in create(checkedUnits(all))",
    { reason: 'bad-library' },
  );
}
