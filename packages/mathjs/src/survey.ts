import { definitionsOf, format, OpenUnitsError, type NameTable } from '@openunits/core';
import { BoundedCache, quote } from '@openunits/core/toolkit';
import {
  dimensionsOf,
  entryFor,
  isComplex,
  isFraction,
  isShipped,
  lookUp,
  type PrefixEntry,
  type UnitClass,
  type UnitEntry,
} from './internals.js';
import { decodeMark, isMarkUnit } from './marks.js';
import { teachableNames } from './missing.js';
import { builtInUnits, OWN_PREFIXES } from './names.js';
import type { MathjsAdapterOptions } from './options.js';
import { deviation, sizeOf, type Size } from './sizes.js';
import { survivesAsFraction, type NumberType } from './values.js';

/**
 * Older versions round their constants. Reading goes by name, so it tolerates more error than
 * writing, after which mathjs calculates with the constant.
 */
const [READ_TOLERANCE, WRITE_TOLERANCE] = [1e-5, 1e-9];
/** A redefined unit must match exactly: the survey mile is only 2e-6 longer than the mile. */
const OVERRIDE_TOLERANCE = 1e-14;

/** What the names of one instance mean at present. `createUnit` can override or hide any of them. */
export class Survey {
  /** Every name that may be read, once {@link Survey.assertReadable} has passed its entry. */
  readonly readable: NameTable;
  readonly writable: NameTable;
  readonly prefixes: NameTable;
  private readonly builtIn = builtInUnits();
  private readonly own: NameTable;
  private readonly deviations = new WeakMap<UnitEntry, number>();
  private readonly prefixed = new BoundedCache<boolean>();
  private readonly prefixKeys = new BoundedCache<string, PrefixEntry>();
  private readonly sizes = new BoundedCache<Size>();

  constructor(
    private readonly Unit: UnitClass,
    private readonly type: NumberType,
    private readonly options: MathjsAdapterOptions,
  ) {
    this.own = options.units ?? {};
    const teachable = Object.entries(teachableNames(definitionsOf(options).units)).filter(
      ([name]) => lookUp(Unit.UNITS, name)?.taught,
    );
    this.readable = { ...this.builtIn, ...Object.fromEntries(teachable), ...this.own };
    this.writable = Object.fromEntries(
      Object.entries(this.readable).filter(([name]) => this.isWritable(name)),
    );
    const odd = Object.values(Unit.PREFIXES).flatMap((table) => Object.values(table));
    this.prefixes = {
      ...Object.fromEntries(
        odd.map(({ value }) => [String(value), String(value).replace('+', '')]),
      ),
      ...Object.fromEntries(
        definitionsOf().prefixes.flatMap(({ symbol, name }) => [
          [symbol, symbol],
          [name, symbol],
        ]),
      ),
      ...OWN_PREFIXES,
    };
  }

  /** The key of a prefix in `prefixes`: its name, or its value if that is not the usual one, as in `km2`. */
  keyOf(prefix: PrefixEntry): string {
    return this.prefixKeys.get(prefix) ?? this.prefixKeys.set(prefix, this.findKey(prefix));
  }

  private findKey({ name, value }: PrefixEntry): string {
    const usual =
      name === '' ? 1 : definitionsOf().prefix(lookUp(this.prefixes, name) ?? '')?.value;
    return Math.abs(value / (usual ?? 0) - 1) < 1e-12 ? name : String(value);
  }

  takesPrefix(name: string, prefixName: string): boolean {
    return this.prefixed.getOrCompute(`${prefixName} ${name}`, () =>
      this.parsesWith(name, prefixName),
    );
  }

  private parsesWith(name: string, prefixName: string): boolean {
    const entry = lookUp(this.Unit.UNITS, name);
    const prefix = entry && lookUp(entry.prefixes, prefixName);
    return (
      prefix !== undefined &&
      this.keyOf(prefix) === prefixName &&
      entryFor(this.Unit, prefixName + name) === entry &&
      (this.type !== 'Fraction' || survivesAsFraction(this.Unit, prefix.value))
    );
  }

  /** Whether a prefixed form of `entry`, which printing might choose, names a user-defined unit. */
  isPartlyHidden({ name, prefixes }: UnitEntry): boolean {
    return Object.keys(prefixes).some(
      (prefix) =>
        prefix && lookUp(this.Unit.UNITS, prefix + name) && !lookUp(this.builtIn, prefix + name),
    );
  }

  assertReadable(entry: UnitEntry): void {
    if (this.deviationOf(entry) < READ_TOLERANCE) return;
    const [name, mapped] = [quote(entry.name), lookUp(this.own, entry.name)];
    throw mapped === undefined
      ? new OpenUnitsError(
          'unsupported-unit',
          `The mathjs unit ${name} is your own, or has an unusual size: give its OpenUnits text in the \`units\` option`,
          { reason: 'unmapped-unit' },
        )
      : new OpenUnitsError(
          'definitions',
          `The mathjs unit ${name} does not have the size of ${quote(mapped)}`,
          { reason: 'bad-option' },
        );
  }

  private isWritable(name: string): boolean {
    const entry = lookUp(this.Unit.UNITS, name);
    const { checkedUnits } = this.Unit;
    if (!entry) return false;
    if (entry.taught && this.options.missing !== 'define' && !checkedUnits?.has(entry))
      return false;
    // A wrong mapping of the caller's is kept, to be refused where it is used.
    const error = lookUp(this.own, name) === undefined ? this.deviationOf(entry) : 0;
    if (!(error < WRITE_TOLERANCE)) return false;
    // VAR holds only doubles. A checked instance prefers those to taking it for a watt.
    if (isComplex(entry.value)) return this.type === 'number' || checkedUnits !== undefined;
    // Nor would it take `68 degF`, whose size is a Fraction already, as kelvins, which may be a difference.
    if (isFraction(entry.value) && checkedUnits) return true;
    return this.type !== 'Fraction' || survivesAsFraction(this.Unit, entry.value);
  }

  private sizeOf(text: string): Size {
    return this.sizes.getOrCompute(text, () => sizeOf(text, this.options));
  }

  /** The size of the base unit of an added dimension, if it is a mark or the caller has mapped it. */
  private ownAxis(axis: number): Size | undefined {
    const base = Object.values(this.Unit.UNITS).find((entry) => entry && dimensionsOf(entry)[axis]);
    const mark = base && isMarkUnit(base) && decodeMark(base.name);
    const text = mark ? format(mark, this.options) : lookUp(this.own, base?.name ?? '');
    return text === undefined ? undefined : this.sizeOf(text);
  }

  private deviationOf(entry: UnitEntry): number {
    let error = this.deviations.get(entry);
    if (error === undefined) {
      const text = lookUp(this.readable, entry.name);
      const ownAxis =
        lookUp(this.own, entry.name) === undefined ? undefined : this.ownAxis.bind(this);
      if (text === undefined) error = isMarkUnit(entry) ? 0 : Infinity;
      else error = deviation(entry, this.sizeOf(text), ownAxis);
      if (!ownAxis && !isShipped(entry) && error > OVERRIDE_TOLERANCE) error = Infinity;
      this.deviations.set(entry, error);
    }
    return error;
  }
}
