import { columnConverter, type ConvertOptions } from '@openunits/calculator';
import { format, type OpenUnitsError } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { withDelta } from './differences.js';
import { orRefusal, type TableNote } from './results.js';
import {
  mayBeScaled,
  numberBefore,
  scaleIn,
  splitScale,
  withPlainScale,
  type LoneScale,
} from './scales.js';

const YEAR = /^(?:19|20)\d\d(?!\d)/;

/** The place of a unit that the caller gives. */
export const GIVEN = 'the `unit` option';

/** A unit, and the place that states it. */
export interface Statement {
  readonly place: 'the cell' | 'the unit column' | typeof GIVEN | 'the header' | 'the row of units';
  readonly written: string;
  /** With any scale as a plain number: `1e3 t` for `000 t`. */
  readonly unit: string;
}

/** What the options and the headings say of every row. */
export interface StatedUnits {
  readonly everywhere: readonly Statement[];
  readonly scale?: LoneScale | undefined;
}

/** The error from reading `unit` as everyday text, unless it is merely ambiguous. */
export function faultIn(unit: string, options: ConvertOptions): OpenUnitsError | undefined {
  const outcome = orRefusal(unit, () => fromEveryday(unit, { ...options, strict: false }));
  return 'error' in outcome && outcome.error.code !== 'ambiguous' ? outcome.error : undefined;
}

/** The unit in the brackets that end a header, as in `Peak (°F)` and `velocity [m / s]`. */
export function unitInHeader(name: string): string | undefined {
  const [, round, square] =
    /\(((?:[^()]|\([^()]*\))+)\)$|\[([^[\]]+)\]$/.exec(name.slice(-200)) ?? [];
  const unit = (round ?? square)
    ?.trim()
    .replace(/^units?="(.*)"$/, '$1')
    .replace(/^(?:in|en) +(?=\S{2}|\p{L}$)/u, '');
  // Skip a year, a footnote number and the plural in `Item(s)`.
  return unit && !/^(?:(?:19|20)\d\d|\d\d?|-)$/.test(unit) && !/\p{Ll}{3}\(s\)$/u.test(name)
    ? unit
    : undefined;
}

/** `Mass` for `Mass in millions`, since the new column's values are no longer in millions. */
function withoutScale(name: string, scale: string): string {
  const at = name.lastIndexOf(scale);
  const before = name.slice(0, at).replace(/[ _,([]{0,3}(?:(?<![a-z])[ie]n[ _])?$/i, '');
  return before + name.slice(at + scale.length).replace(/^[.)\]]+/, '');
}

/** Finds the unit and any scale in a header or a row of units, helped by the target unit. */
export class HeadingReader {
  readonly notes: TableNote[] = [];
  private readonly everywhere: Statement[] = [];
  private scale: LoneScale | undefined;
  private readonly unit: string | undefined;
  private readonly options: ConvertOptions;

  /** @param hasOtherSource - Whether an option says where the unit is, so that a heading need not. */
  constructor(
    private readonly to: string,
    unit: string | undefined,
    private readonly hasOtherSource: boolean,
    options: ConvertOptions,
  ) {
    this.options = { ...options, strict: false };
    this.unit = unit && withPlainScale(unit);
    if (unit && this.unit) this.everywhere.push({ place: GIVEN, written: unit, unit: this.unit });
  }

  /**
   * The units found. A separate scale is applied to a heading's unit, so `000s` and `t` give
   * `1e3 t`. A number in the `unit` option replaces that scale.
   */
  get stated(): StatedUnits {
    const given = numberBefore(this.unit ?? '');
    const factor = this.scale && (given ?? this.scale.factor);
    const everywhere = this.everywhere.map((each) =>
      factor && each.place !== GIVEN && !splitScale(each.unit)
        ? { ...each, written: `${Number(factor)} ${each.written}`, unit: `${factor} ${each.unit}` }
        : each,
    );
    return { everywhere, scale: given === undefined ? this.scale : undefined };
  }

  /** Whether some reading of `label` converts to the target. */
  fits(label: string): boolean {
    const { to, options } = this;
    if (label === '') return false;
    const unit = withPlainScale(label, true);
    const outcome = orRefusal(unit, () => columnConverter(unit, to, options));
    if (!('error' in outcome) || outcome.error.reason === 'point-or-interval') return true;
    const { code, suggestions } = outcome.error;
    return [withDelta(unit, options), ...(code === 'ambiguous' ? suggestions : [])].some((each) =>
      unlessRefused(() => columnConverter(each, to, options)),
    );
  }

  /** Reads a header, and returns it without its unit. */
  readHeader(header: string): string {
    // East Asian keyboards type wide brackets.
    const name = this.withUnitLast(header.replace(/[（）［］]/g, (wide) => wide.normalize('NFKC')));
    const bracketed = unitInHeader(name);
    // After a comma or "in", a word is more often a remark: `Mass, kg`, but `Temperature, min`.
    const [, start = '', end] = /^(.*\S)(?:, | in | en )(.+)$/.exec(name.slice(0, 200)) ?? [];
    const [bare, label] =
      bracketed !== undefined
        ? [name.replace(/[([](?:[^()[\]]|\([^()]*\))*[)\]]$/, '').trim(), bracketed]
        : end !== undefined && !YEAR.test(end) && this.fits(end)
          ? [start, end]
          : [name];
    const isUsed = label !== undefined && this.readLabel('the header', label);
    const hint = scaleIn(bare);
    const isLast = hint !== undefined && bare.replace(/[)\]. ]+$/, '').endsWith(hint);
    const factor = isLast && !/^[\d.,]+$/.test(hint) ? splitScale(hint)?.[0] : undefined;
    // The name may hold such a word for another reason: `Thousand grain weight (g)`, `Z_1000`.
    if (hint !== undefined && isUsed && !isLast)
      this.notes.push({
        kind: 'not-a-scale',
        message: `${quote(hint)} in the header is taken for a part of the name, and not for a scale.`,
      });
    else if (hint !== undefined) this.addScale('the header', bare, factor);
    const kept = isUsed ? bare : header;
    return hint !== undefined && factor !== undefined ? withoutScale(kept, hint) : kept;
  }

  /** Reads any scale in the header of the unit column, as in `Unit (thousands)`. */
  readUnitHeader(header: string): void {
    const label = unitInHeader(header) ?? header.replace(/^units?[ _,]+(?:in[ _])?/i, '');
    if (scaleIn(header) === undefined && (label === header || !mayBeScaled(label))) return;
    const [factor, rest] = splitScale(label) ?? [];
    const isClear = rest === '' && scaleIn(header.replace(label, '')) === undefined;
    this.addScale("the unit column's header", label, isClear ? factor : undefined);
  }

  /** `Mass in millions (kg)` for `Mass (kg) in millions`. */
  private withUnitLast(name: string): string {
    const [, start = '', unit = '', link = '', scale = ''] =
      /^(.{0,200}?) ?([([].{1,200}[)\]])(,? in |,? en |, )(.+)$/.exec(name) ?? [];
    const isScaled = splitScale(scale)?.[1] === '' && this.fits(unitInHeader(unit) ?? '');
    return isScaled ? `${start}${link}${scale} ${unit}` : name;
  }

  /** Records `written` as a unit or a scale. Returns false if it is only a remark. */
  readLabel(place: Statement['place'], written: string): boolean {
    const unit = withPlainScale(written, true);
    const [factor, rest] = splitScale(written) ?? [];
    const isCounted = /^(?!1\/\D)[\d.]/.test(unit) && factor === undefined;
    const fits = (rest !== '' || !this.hasOtherSource) && !YEAR.test(written) && this.fits(written);
    if (fits && !isCounted) return this.add({ place, written, unit });
    // The number of `0.5 mm` may be a scale, and that of `Snow (2 m)` a height.
    if (fits || mayBeScaled(written))
      return this.addScale(place, written, rest === '' ? factor : undefined);
    if (YEAR.test(written) || isCounted || faultIn(unit, this.options)) return false;
    // The label does not convert to the target. If an option gives the unit, ignore the label unless
    // it is clearly another unit: `GT` in `CO (GT)` is ambiguous, and is ignored.
    const tree = unlessRefused(() => fromEveryday(unit, this.options));
    const isMark = tree !== undefined && /^\{[^}]*\}$/.test(format(tree, this.options));
    const isSure = tree !== undefined && !isMark && factor === undefined && !/^min$/i.test(unit);
    const isOverruled =
      this.hasOtherSource && (!isSure || numberBefore(this.unit ?? '') !== undefined);
    return !isOverruled && this.add({ place, written, unit });
  }

  private add(statement: Statement): true {
    this.everywhere.push(statement);
    return true;
  }

  private addScale(place: string, written: string, known: string | undefined): true {
    // A second scale may repeat the first or multiply it, so the factor is then unknown.
    const factor = this.scale ? undefined : known;
    const { unit } = this;
    const problem = factor
      ? `The units disagree: ${place} has the scale ${quote(written)}, which the unit lacks`
      : `${quote(written)} in ${place} may be a scale`;
    const values = factor && unit ? [`${Number(factor)} ${unit}`] : [];
    this.scale = { written, factor, problem, option: { name: 'unit', values } };
    return true;
  }
}
