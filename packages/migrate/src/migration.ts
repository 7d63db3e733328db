import {
  dimension,
  equivalent,
  format,
  formatDimension,
  migrateText,
  migrateUnit,
  OpenUnitsError,
  type Expression,
  type Options,
  type UnitMigration,
} from '@openunits/core';
import { factsOf } from '@openunits/core/internal';
import { badOption, isRecord, unlessRefused } from '@openunits/core/toolkit';
import {
  refusalOf,
  type Judgement,
  type AnyTextAdapter,
  type TextAdapter,
  type Use,
} from './judgement.js';

/** The two ends of a migration. */
export interface Migration {
  /** The adapter for mathjs, js-quantities or convert-units, or `standardAdapter()`. */
  readonly from: AnyTextAdapter;
  /** Any adapter that has `readText` and `writeText`. */
  readonly to: AnyTextAdapter;
}

const NUMBERED = /^\s*(?:[-+]\s*)?\.?\d/;

function hasText(adapter: unknown): boolean {
  return isRecord(adapter) && 'readText' in adapter && 'writeText' in adapter;
}

function hasWrongSize(native: unknown, adapter: TextAdapter): boolean {
  return factsOf(adapter).hasWrongSize?.(native) ?? false;
}

/** A bare unit is tested by putting `1 ` before it. This reads the resulting `1 1/s` as `1/s`. */
function readingReciprocals(adapter: TextAdapter): TextAdapter {
  return { ...adapter, readText: (text) => adapter.readText(text.replace(/^1 +(?=1\s*\/)/, '')) };
}

/** Judges the strings of one library by what becomes of them in another. */
export class Translator {
  readonly from: TextAdapter;
  readonly to: TextAdapter;
  private readonly options: Options;
  private readonly judged = new Map<string, Judgement>();

  constructor(migration: Migration) {
    const { from, to } = (isRecord(migration) ? migration : {}) as Record<
      keyof Migration,
      TextAdapter
    >;
    for (const adapter of [from, to])
      if (!hasText(adapter))
        throw badOption('A migration needs two adapters with readText and writeText');
    this.from = readingReciprocals(from);
    this.to = to.name === 'openunits' ? readingReciprocals(to) : to;
    this.options = { definitions: from.definitions };
  }

  /** Whether the source library reads `text` as a unit or a quantity. */
  reads(text: string): boolean {
    return /\p{L}/u.test(text) && unlessRefused(() => this.from.readText(text)) !== undefined;
  }

  /** Whether the target reads the unit `name`, in whatever meaning. */
  targetReads(name: string): boolean {
    return unlessRefused(() => this.to.readText(`1 ${name}`)) !== undefined;
  }

  /** Whether the source's unit `name` takes prefixes in standard text, as `ohm` does. */
  takesPrefixes(name: string): boolean {
    const { meaning = '' } = this.judge(name, 'unit');
    return (this.from.definitions.unit(meaning)?.prefixes ?? 'none') !== 'none';
  }

  /** Whether the source library has a wrong constant for `unit`. */
  hasWrongSize(unit: string): boolean {
    return unlessRefused(() => hasWrongSize(this.from.readText(`1 ${unit}`), this.from)) ?? false;
  }

  judge(text: string, use: Use): Judgement {
    const key = `${use} ${text}`;
    const judgement = this.judged.get(key) ?? this.attempt(text, use);
    this.judged.set(key, judgement);
    return judgement;
  }

  private attempt(text: string, use: Use): Judgement {
    const { from, to, options } = this;
    // Where a unit is expected, the 1 of `1/s` is part of it.
    const numbered = NUMBERED.test(text) && (use === 'quantity' || !/^\s*1\s*\//.test(text));
    const quantity = numbered || text.trim() === '' ? text : `1 ${text}`;
    const describe = (tree: Expression): string =>
      numbered ? format(tree, options) : format(tree, options).replace(/^1 /, '');
    let meaning: string | undefined;
    let misreading: string | undefined;
    try {
      if (numbered && use !== 'quantity')
        throw new OpenUnitsError('ambiguous', `${from.name} drops or refuses a number in a unit`);
      const native = from.readText(quantity);
      const tree = from.fromNative(native);
      const remarks = (write: string): Pick<Judgement, 'note'> => {
        const note = hasWrongSize(native, from)
          ? `Results will change, since ${from.name} has a wrong size for this unit.`
          : this.temperatureNote(tree, text, write, use);
        return note === undefined ? {} : { note };
      };
      meaning = describe(tree);
      const asItIs = this.readInTarget(quantity);
      const alike = asItIs !== undefined && equivalent(tree, asItIs.tree, options);
      if (alike && asItIs.sound) return { status: 'same', meaning, write: text, ...remarks(text) };
      misreading = alike ? meaning : asItIs && describe(asItIs.tree);
      const { unit, ...arithmetic }: UnitMigration = numbered
        ? { unit: migrateText(text, from, to), factor: 1, offset: 0 }
        : migrateUnit(text, from, to);
      // `1 /min` without its number is `/min`, which must be written `1/min`.
      // The unit `1` is a plain number, which is written with no unit.
      const write = unit === '1' && !numbered ? '' : unit.replace(/^\//, '1/');
      const needsArithmetic = arithmetic.factor !== 1 || arithmetic.offset !== 0;
      const missing = needsArithmetic ? (factsOf(to).definable?.(meaning) ?? []) : [];
      const ifTemperature = this.asTemperature(native, text, use);
      return {
        status: asItIs ? 'changed' : 'rewrite',
        meaning,
        ...(misreading !== undefined && { misreading }),
        write,
        ...(needsArithmetic && { ...arithmetic, use }),
        ...(missing.length > 0 && { missing }),
        ...(ifTemperature !== undefined && { ifTemperature }),
        ...remarks(write),
      };
    } catch (error) {
      if (!(error instanceof OpenUnitsError)) throw error;
      return {
        status: 'refused',
        ...(meaning !== undefined && { meaning }),
        ...(misreading !== undefined && { misreading }),
        error: refusalOf(error),
      };
    }
  }

  /** What to write for `text` if it is a difference by the book, but a temperature was meant. */
  private asTemperature(native: unknown, text: string, use: Use): string | undefined {
    const scale = factsOf(this.from).scaleOf?.(native);
    if (scale === undefined) return undefined;
    const { write, factor } = this.judge(text.replace(/\p{L}+\s*$/u, scale), use);
    return factor === undefined ? write : undefined;
  }

  /** What the target takes `text` for, and whether its size for that unit is right. */
  private readInTarget(text: string): { tree: Expression; sound: boolean } | undefined {
    const { to } = this;
    return unlessRefused(() => {
      const native = to.readText(text);
      return { tree: to.fromNative(native), sound: !hasWrongSize(native, to) };
    });
  }

  /** A string may not show whether it is a temperature or a difference, which a library may part. */
  private temperatureNote(
    tree: Expression,
    text: string,
    write: string,
    use: Use,
  ): string | undefined {
    const note =
      factsOf(this.to).temperatureNote?.(write, 'to') ??
      (use === 'result' ? factsOf(this.from).temperatureNote?.(text, 'from') : undefined);
    if (note === undefined) return undefined;
    return formatDimension(dimension(tree, this.options)) === 'Θ' ? note : undefined;
  }
}
