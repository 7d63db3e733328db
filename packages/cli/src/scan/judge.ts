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
import { unlessRefused } from '@openunits/core/toolkit';
import type { TextAdapter } from '../notations/bridge.js';
import type { Use } from './apis.js';

/**
 * What the target does with an unedited literal. `same`: reads the same quantity. `changed`:
 * silently reads another. `rewrite`: rejects it, but has another spelling. `refused`: there is no
 * replacement to offer.
 */
export type Status = 'same' | 'changed' | 'rewrite' | 'refused';

export interface Judgement {
  readonly status: Status;
  /** What the source library means by the literal, in OpenUnits text. */
  readonly meaning?: string;
  /**
   * What the target would read it as. Equal to `meaning` if the unit is right but the target's size
   * for it is wrong.
   */
  readonly misreading?: string;
  readonly write?: string;
  /** For a unit that the target lacks: a number in `write` is the old one × `factor` + `offset`. */
  readonly factor?: number;
  readonly offset?: number;
  /** Set with `factor`. For a `result`, the arithmetic must be applied in reverse. */
  readonly use?: Use;
  readonly note?: string;
  readonly error?: OpenUnitsError;
}

const NUMBERED = /^\s*(?:[-+]\s*)?\.?\d/;

/** Names that js-quantities reads with a wrong constant, although their meaning is plain. */
const QTY_FAULTS = /"<(?:sqft|ppi|dpi|unit|roentgen)>"/;

function hasWrongSize(native: unknown, { name }: TextAdapter): boolean {
  return name === 'js-quantities' && QTY_FAULTS.test(JSON.stringify(native));
}

/** A bare unit is tested by putting `1 ` before it. This reads the resulting `1 1/s` as `1/s`. */
function readingReciprocals(adapter: TextAdapter): TextAdapter {
  return { ...adapter, readText: (text) => adapter.readText(text.replace(/^1 +(?=1\s*\/)/, '')) };
}

/** Says what becomes of the literals of one library in another. */
export class Judge {
  private readonly judged = new Map<string, Judgement>();
  private readonly from: TextAdapter;
  private readonly to: TextAdapter;

  constructor(
    from: TextAdapter,
    to: TextAdapter,
    private readonly options: Options,
  ) {
    this.from = readingReciprocals(from);
    this.to = to.name === 'openunits' ? readingReciprocals(to) : to;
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
      const write = unit.replace(/^\//, '1/');
      return {
        status: asItIs ? 'changed' : 'rewrite',
        meaning,
        ...(misreading !== undefined && { misreading }),
        write,
        ...((arithmetic.factor !== 1 || arithmetic.offset !== 0) && { ...arithmetic, use }),
        ...remarks(write),
      };
    } catch (error) {
      if (!(error instanceof OpenUnitsError)) throw error;
      return {
        status: 'refused',
        ...(meaning !== undefined && { meaning }),
        ...(misreading !== undefined && { misreading }),
        error,
      };
    }
  }

  /** What the target takes `text` for, and whether its size for that unit is right. */
  private readInTarget(text: string): { tree: Expression; sound: boolean } | undefined {
    const { to } = this;
    return unlessRefused(() => {
      const native = to.readText(text);
      return { tree: to.fromNative(native), sound: !hasWrongSize(native, to) };
    });
  }

  /**
   * A warning for js-quantities, which has separate units for a temperature (`tempK`) and a
   * difference (`degK`). A literal may not show which is meant.
   */
  private temperatureNote(
    tree: Expression,
    text: string,
    write: string,
    use: Use,
  ): string | undefined {
    if (![this.from.name, this.to.name].includes('js-quantities')) return undefined;
    if (formatDimension(dimension(tree, this.options)) !== 'Θ') return undefined;
    const scale = /\b(?:degK|kelvin)$/.test(write)
      ? 'K'
      : /\b(?:degR|rankine)$/.test(write)
        ? 'R'
        : undefined;
    if (this.to.name === 'js-quantities' && scale !== undefined)
      return `That is for a difference; for a temperature, write "temp${scale}" as the unit.`;
    return this.from.name === 'js-quantities' && use === 'result' && !text.includes('temp')
      ? 'That holds for a difference: js-quantities drops the offset of a temperature here.'
      : undefined;
  }
}
