import {
  defineAdapter,
  definitionsOf,
  dimension,
  OpenUnitsError,
  siValue,
  type Adapter,
  type AdapterOptions,
  type Mark,
  type NameTable,
  type NativeContent,
  type NativeTerm,
} from '@openunits/core';
import { badOption, isRecord, quote } from '@openunits/core/toolkit';
import type { Unit } from 'mathjs' with { 'resolution-mode': 'import' };
import { prepareUnit } from './build.js';
import {
  dimensionsOf,
  isComplex,
  lookUp,
  unitClassOf,
  type Component,
  type Mathjs,
  type RawUnit,
  type Scalar,
  type UnitEntry,
} from './internals.js';
import { decodeMark, defineMark, isMarkUnit } from './marks.js';
import { builtInUnits, OWN_PREFIXES } from './names.js';
import { survivesAsFraction, valueMaker, valueOf, type NumberType } from './values.js';

/** The options of {@link mathjsAdapter}. */
export interface MathjsAdapterOptions extends AdapterOptions {
  /**
   * By default a mark is refused. With `'define'` each mark becomes a base unit of its own, which
   * adds that unit to the mathjs instance.
   */
  readonly marks?: 'refuse' | 'define' | undefined;
  /** Units that you made with `createUnit`, each with its OpenUnits text: `{ smoot: '67 in' }`. */
  readonly units?: NameTable | undefined;
  /** The kind of number to build with. The default is the one that the instance is configured for. */
  readonly number?: NumberType | undefined;
}

/** The dimensions of mathjs, in its order. */
const AXES = ['M', 'L', 'T', 'I', 'Θ', 'J', 'N'] as const;
/** The seven of the SI, the angle and the bit. */
const BUILT_IN_DIMENSIONS = 9;

/** Whether `entry` means `text`. `createUnit` can override a unit that mathjs ships with. */
function means(entry: UnitEntry, text: string, options?: AdapterOptions): boolean {
  const powers = dimension(text, options);
  const size = isComplex(entry.value) ? entry.value.im : Number(entry.value);
  const dimensions = dimensionsOf(entry);
  return (
    Math.abs((size * (1 + entry.offset)) / siValue(text, options) - 1) < 1e-9 &&
    AXES.every((axis, index) => dimensions[index] === (powers[axis] ?? 0))
  );
}

/** Refuses a caller's mapping that mathjs contradicts. A base unit of their own has no size to contradict it. */
function assertMapping(entry: UnitEntry, text: string, options: AdapterOptions): void {
  const isOwnBase = dimensionsOf(entry).slice(BUILT_IN_DIMENSIONS).some(Boolean);
  if (isOwnBase || means(entry, text, options)) return;
  throw new OpenUnitsError(
    'definitions',
    `The mathjs unit ${quote(entry.name)} does not have the size of ${quote(text)}`,
    { reason: 'bad-option' },
  );
}

/** With no units left to cancel, nothing tells a mean of temperatures from their standard deviation. */
function assertNoLoneScale({ units: [only, another] }: RawUnit): void {
  if (!only || another || only.power !== 1 || only.unit.offset === 0) return;
  throw new OpenUnitsError(
    'ambiguous',
    `This result in ${quote(only.unit.name)} may be a temperature or a difference: calculate in K`,
    { reason: 'point-or-interval' },
  );
}

function configuredType(math: Mathjs): NumberType {
  // The typings leave `config` out of the module's exports, although it is there.
  const { number } = (math as { config?: () => { number?: string } }).config?.() ?? {};
  return number === 'BigNumber' || number === 'Fraction' ? number : 'number';
}

/**
 * Makes the adapter for a mathjs instance, which it leaves as it found it unless `marks` is
 * `'define'`. `toNative` always gives a `Unit`.
 *
 * @example
 * ```ts
 * const units = mathjsAdapter(math);
 * format(units.fromNative(units.toNative('3 Gy'))); // '3 J/kg'
 * ```
 */
export function mathjsAdapter(math: Mathjs, settings?: MathjsAdapterOptions): Adapter<Unit> {
  const options = settings ?? {};
  if (typeof (math as Partial<Mathjs> | undefined)?.Unit !== 'function') {
    throw new OpenUnitsError(
      'unsupported-unit',
      'Expected a mathjs instance that has units, such as create(all)',
      { reason: 'bad-library' },
    );
  }
  const UnitClass = unitClassOf(math);
  const type = options.number ?? configuredType(math);
  if (
    !['number', 'BigNumber', 'Fraction'].includes(type) ||
    !['refuse', 'define'].includes(options.marks ?? 'refuse')
  ) {
    throw badOption(
      'The `number` option is number, BigNumber or Fraction, and `marks` is refuse or define',
    );
  }
  const own = options.units ?? {};
  const builtIn = builtInUnits();
  const trusted = new WeakSet<UnitEntry>();

  function isTrusted(entry: UnitEntry): boolean {
    if (trusted.has(entry)) return true;
    const text = lookUp(builtIn, entry.name);
    const mapped = lookUp(own, entry.name);
    if (mapped !== undefined) assertMapping(entry, mapped, options);
    const sound =
      mapped !== undefined || (text === undefined ? isMarkUnit(entry) : means(entry, text));
    if (sound) trusted.add(entry);
    return sound;
  }

  function isWritable([name]: readonly [string, string]): boolean {
    const entry = lookUp(UnitClass.UNITS, name);
    if (!entry || type === 'number') return entry !== undefined;
    return type === 'Fraction' ? survivesAsFraction(math, entry.value) : !isComplex(entry.value);
  }

  function takesPrefix(name: string, prefixName: string): boolean {
    const prefix = lookUp(lookUp(UnitClass.UNITS, name)?.prefixes ?? {}, prefixName);
    return prefix !== undefined && (type !== 'Fraction' || survivesAsFraction(math, prefix.value));
  }

  function termOf({ unit, prefix, power }: Component): NativeTerm {
    if (!isTrusted(unit)) {
      const problem = `The mathjs unit ${quote(unit.name)} is your own: give its OpenUnits text in the \`units\` option`;
      throw new OpenUnitsError('unsupported-unit', problem, { reason: 'unmapped-unit' });
    }
    // The prefix of km2 is raised to the power along with the metre.
    const raised = /^m[23]$/.test(unit.name) ? Number(unit.name.charAt(1)) : 1;
    return { prefix: prefix.name, name: raised === 1 ? unit.name : 'm', exponent: power * raised };
  }

  function inspect(native: unknown): NativeContent | undefined {
    if (!isRecord(native) || native['isUnit'] !== true) return undefined;
    const unit = native as unknown as RawUnit;
    const computed = !unit.skipAutomaticSimplification;
    if (computed) assertNoLoneScale(unit);
    return { terms: unit.units.map(termOf), value: valueOf(unit), computed };
  }

  const { prefixes } = definitionsOf();
  const toValue = valueMaker(math, type);
  const known = { ...builtIn, ...own };
  return defineAdapter<Unit, Scalar>(
    {
      name: 'mathjs',
      units: Object.fromEntries(Object.entries(known).filter(isWritable)),
      readOnlyUnits: known,
      prefixes: {
        ...Object.fromEntries(
          prefixes.flatMap(({ symbol, name }) => [
            [symbol, symbol],
            [name, symbol],
          ]),
        ),
        ...OWN_PREFIXES,
      },
      takesPrefix,
      marks: {
        fromName: decodeMark,
        ...(options.marks === 'define' && { toName: (mark: Mark) => defineMark(mark, UnitClass) }),
      },
      ...(toValue && { toValue }),
      prepare(terms) {
        const sound = terms.every(({ name }) => {
          const entry = lookUp(UnitClass.UNITS, name);
          return entry && isTrusted(entry);
        });
        return sound
          ? (prepareUnit(UnitClass, type, terms) as
              ((value: Scalar | undefined) => Unit) | undefined)
          : undefined;
      },
      inspect,
    },
    options,
  );
}
