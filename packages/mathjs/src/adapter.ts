import {
  defineAdapter,
  definitionsOf,
  format,
  OpenUnitsError,
  type Adapter,
  type Expression,
  type Mark,
  type NativeContent,
  type NativeTerm,
} from '@openunits/core';
import { factsOf, withFacts } from '@openunits/core/internal';
import { badOption, isTemperaturePoint, quote } from '@openunits/core/toolkit';
import type { BigNumber, Fraction, Unit } from './library-types.js';
import { prepareUnit } from './build.js';
import { namesIn } from './facts.js';
import {
  isShipped,
  isUnit,
  lookUp,
  type Component,
  type Instance,
  type MathjsWithUnits,
  type RawUnit,
  type Scalar,
  type UnitClass,
  type UnitEntry,
} from './internals.js';
import { decodeMark, defineMark, defineMarksIn, reviveMarks } from './marks.js';
import { isOnScale } from './mended-unit.js';
import { definableIn, defineMissing } from './missing.js';
import type { MathjsAdapterOptions } from './options.js';
import { assertSupported } from './support.js';
import { Survey } from './survey.js';
import { parseUnit, writeUnit } from './text.js';
import { scalarOf, valueMaker, valueOf, withinPrecision, type NumberType } from './values.js';

/** The adapter for mathjs. */
export interface MathjsAdapter extends Required<Adapter<Unit>> {
  /** Gives the tree for a `Unit`, or for the plain number that is left where units cancel. */
  readonly fromNative: (native: Unit | number | bigint | BigNumber | Fraction) => Expression;
}

/** The entries for a name (`m`) and its prefixed form (`km`), to notice a later `createUnit`. */
interface Watched {
  readonly name: string;
  readonly entry: UnitEntry | undefined;
  readonly prefixed: string;
  readonly rival: UnitEntry | undefined;
}

const NUMBER_TYPES: readonly unknown[] = ['number', 'BigNumber', 'Fraction'];

/** Refuses a computed result in a lone `degC`: it may be a mean temperature, or a difference. */
function assertNoLoneScale(unit: RawUnit): void {
  if (!isOnScale(unit)) return;
  throw new OpenUnitsError(
    'ambiguous',
    `This result in ${quote(unit.formatUnits())} may be a temperature or a difference: calculate in K`,
    { reason: 'point-or-interval' },
  );
}

/** The adapter for the instance's current units. It calls `onChange` if it finds them changed. */
function adapterForNow(
  math: Instance,
  options: MathjsAdapterOptions,
  onChange: () => void,
): Adapter<RawUnit> {
  const { Unit } = math;
  const configured = math.config?.().number;
  const type =
    options.number ?? ((NUMBER_TYPES.includes(configured) ? configured : 'number') as NumberType);
  const survey = new Survey(Unit, type, options);
  const surveyed = { ...Unit.UNITS };
  const definesMarks = options.marks === 'define';

  function termOf({ unit, prefix, power }: Component): NativeTerm {
    if (unit.taught && !lookUp(surveyed, unit.name)) onChange();
    survey.assertReadable(unit);
    // The prefix of km2 is raised to the power along with the metre.
    return (unit.name === 'm2' || unit.name === 'm3') && isShipped(unit)
      ? { prefix: prefix.name, name: 'm', exponent: power * Number(unit.name.charAt(1)) }
      : { prefix: survey.keyOf(prefix), name: unit.name, exponent: power };
  }

  function inspect(native: unknown): NativeContent | undefined {
    if (!isUnit(native)) {
      const value = scalarOf(native);
      return value === undefined ? undefined : { value, terms: [] };
    }
    const computed = !native.skipAutomaticSimplification;
    if (computed) assertNoLoneScale(native);
    return { terms: native.units.map(termOf), value: valueOf(native), computed };
  }

  function watchedWord({ prefix, name }: NativeTerm): Watched {
    // A mark's unit may have been defined since the survey, so look in the live table too.
    const entry = lookUp(surveyed, name) ?? lookUp(Unit.UNITS, name);
    if (!entry || entry !== lookUp(Unit.UNITS, name)) onChange();
    if (entry) survey.assertReadable(entry);
    const prefixed = prefix + name;
    return { name, entry, prefixed, rival: surveyed[prefixed] };
  }

  function prepare(
    terms: readonly NativeTerm[],
  ): ((value: Scalar | undefined) => RawUnit) | undefined {
    const { UNITS } = Unit;
    const words = terms.map(watchedWord);
    const build = prepareUnit(Unit, type, terms);
    const only = words.length === 1 && words[0]?.entry;
    const fixPrefix = !!only && survey.isPartlyHidden(only);
    return (
      build &&
      ((value) => {
        for (const { name, entry, prefixed, rival } of words)
          if (UNITS[name] !== entry || (prefixed !== name && UNITS[prefixed] !== rival)) onChange();
        const unit = build(value);
        unit.fixPrefix ||= fixPrefix;
        return unit;
      })
    );
  }

  const toValue = valueMaker(Unit, type);
  return defineAdapter<RawUnit, Scalar>(
    {
      name: 'mathjs',
      units: survey.writable,
      readOnlyUnits: survey.readable,
      prefixes: survey.prefixes,
      takesPrefix: (name, prefix) => survey.takesPrefix(name, prefix),
      marks: {
        fromName: decodeMark,
        ...(definesMarks && { toName: (mark: Mark) => defineMark(mark, Unit) }),
      },
      ...(toValue && { toValue }),
      prepare,
      inspect,
      readText(text) {
        if (definesMarks) defineMarksIn(text, Unit);
        return parseUnit(text, Unit);
      },
    },
    options,
  );
}

/** The `'define'` options with which adapters have changed each instance. */
export const definedOn = new WeakMap<UnitClass, Pick<MathjsAdapterOptions, 'marks' | 'missing'>>();

/** How often each instance has been configured. One listener serves all of its adapters. */
const configurations = new WeakMap<object, { count: number }>();

function watchConfiguration(math: Instance): { readonly count: number } {
  const known = configurations.get(math.Unit);
  if (known) return known;
  const changes = { count: 0 };
  configurations.set(math.Unit, changes);
  math.on?.('config', () => changes.count++);
  return changes;
}

/**
 * Makes the adapter for a mathjs instance, which it leaves as it found it unless `marks` or
 * `missing` is `'define'`. It follows later calls of `config` and `createUnit`. `toNative` always
 * gives a `Unit`.
 *
 * @example
 * ```ts
 * const units = mathjsAdapter(math);
 * format(units.fromNative(units.toNative('3 Gy'))); // '3 J/kg'
 * ```
 */
export function mathjsAdapter(
  math: MathjsWithUnits,
  settings?: MathjsAdapterOptions,
): MathjsAdapter {
  const options = settings ?? {};
  const instance: unknown = math;
  assertSupported(instance);
  const { number = 'number', marks = 'refuse', missing = 're-express' } = options;
  if (
    !NUMBER_TYPES.includes(number) ||
    !['refuse', 'define'].includes(marks) ||
    !['re-express', 'define'].includes(missing)
  )
    throw badOption(
      'The `number` option is number, BigNumber or Fraction, `marks` is refuse or define, and `missing` is re-express or define',
    );
  const definitions = definitionsOf(options);
  const { Unit } = instance;
  if (missing === 'define') {
    defineMissing(Unit, definitions);
    definedOn.set(Unit, { ...definedOn.get(Unit), missing: 'define' });
  }
  if (marks === 'define' && !definedOn.get(Unit)?.marks) {
    reviveMarks(Unit);
    definedOn.set(Unit, { ...definedOn.get(Unit), marks });
  }

  const configuration = watchConfiguration(instance);
  /** The configuration that was surveyed, until the instance is found to have changed. */
  let surveyed: number | undefined;
  const renew = (): Adapter<RawUnit> => {
    surveyed = configuration.count;
    return adapterForNow(instance, options, () => (surveyed = undefined));
  };
  let current = renew();
  /** Runs `work`, and again on a new survey if the instance turns out to have changed. */
  function upToDate<Input, Extra, Result>(
    work: (input: Input, extra?: Extra) => Result,
  ): (input: Input, extra?: Extra) => Result {
    return (input, extra) => {
      try {
        const result = work(input, extra);
        if (surveyed === configuration.count) return result;
      } catch (error) {
        if (surveyed === configuration.count) throw error;
      }
      current = renew();
      return work(input, extra);
    };
  }

  const adapter: Required<Adapter<RawUnit>> = {
    name: 'mathjs',
    definitions,
    toNative: upToDate((source, reading) => {
      const unit = current.toNative(source, reading);
      // A point on a local scale comes as kelvins, which checked arithmetic may take for a difference.
      const mayHaveLostScale = Unit.checkedUnits && options.definitions && !isOnScale(unit);
      return mayHaveLostScale && isTemperaturePoint(source, options) ? unit.to('degC') : unit;
    }),
    fromNative: upToDate((unit) => withinPrecision(current.fromNative(unit), unit)),
    readText: (text) => current.readText?.(text) as RawUnit,
    writeText(unit) {
      const tree = adapter.fromNative(unit);
      return scalarOf(unit) === undefined ? writeUnit(unit, Unit) : format(tree);
    },
  };
  return withFacts(adapter, {
    table: () => factsOf(current).table?.(),
    names: () => namesIn(Unit.UNITS),
    definable: (text) => definableIn(text, Unit, definitions),
  }) as unknown as MathjsAdapter;
}
