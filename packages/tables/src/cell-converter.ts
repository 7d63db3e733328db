import { columnConverter, type ColumnConverter, type ConvertOptions } from '@openunits/calculator';
import { format, OpenUnitsError, type OptionAdvice } from '@openunits/core';
import { BoundedCache, quote, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { withDelta } from './differences.js';
import { isMissing, type MissingValues } from './missing.js';
import { SEPARATOR, type Amount, type NumberStyle } from './numbers.js';
import { orRefusal, type CellRefusal, type CellResult } from './results.js';
import { splitScale, withPlainScale } from './scales.js';
import { GIVEN, type Statement, type StatedUnits } from './stated-units.js';

/**
 * Matches text after a number that is just a unit (`kg`, ` m^2`), and not more of the number, as in
 * `6ft4` or `1 1/2`.
 */
const ONLY_A_UNIT = /^\D*$|^ \p{L}(?:\D|(?<=[\p{L}^]-?)[1-4](?![\d.,]))*$/u;
/** A number with no unit, such as `1 1/2` or `5-9`. */
const NO_UNIT = /^[^\p{L}\p{Sc}%‰°℃℉'"′″{]*$/u;
const LONGEST_KEPT_UNIT = 200;
const MOST_UNITS_IN_CELLS = 256;

/** The conversion from one row's unit to the target. */
interface Route {
  readonly apply: ColumnConverter['apply'];
  readonly source: string;
  readonly assumptions: CellResult['assumptions'];
}

function refusal(
  text: string,
  problem: string,
  reason: 'missing-unit' | 'missing-number' | 'incompatible',
  option?: OptionAdvice,
): CellRefusal {
  const code = reason === 'missing-number' ? 'syntax' : 'unsupported-unit';
  return {
    text,
    error: new OpenUnitsError(code, problem, {
      reason,
      option,
      span: text === '' ? undefined : { start: 0, end: text.length },
    }),
  };
}

/** The unit in the text after a number, which may be empty; false if that text is more than a unit. */
function unitIn(after: string): string | false {
  const goesOn = (after !== '' && NO_UNIT.test(after)) || /^\s*[¼-¾⅐-⅞]/.test(after);
  return ONLY_A_UNIT.test(after) && !goesOn && after.trim();
}

/** Two units agree if they convert both 1 and 2 alike, which checks factor and offset. */
function effectOf(converter: ColumnConverter | CellRefusal): string | undefined {
  if ('error' in converter) return undefined;
  return JSON.stringify(['1', '2'].map((digits) => orRefusal('', () => converter.apply(digits))));
}

function disagreement(one: Statement, other: Statement): CellRefusal {
  const problem = `The units disagree: ${one.place} says ${quote(one.written)}, and ${other.place} says ${quote(other.written)}`;
  // Without the option, the heading's scale would be applied.
  const hidesScale = one.place === GIVEN && splitScale(other.unit);
  return refusal(
    '',
    problem,
    'incompatible',
    hidesScale ? { name: 'unit', values: [undefined] } : undefined,
  );
}

/** Adds advice for a unit with a mark, such as `bhp`: it converts if the target has the same mark. */
function withAdviceOnMarks(refused: CellRefusal, to: string, options: ConvertOptions): CellRefusal {
  const { text, error } = refused;
  const marks = unlessRefused(() => format(fromEveryday(text, options), options))?.match(
    /\{[^}]*\}/g,
  );
  const marked = [to, ...(marks ?? [])].join(' ');
  if (
    error.reason !== 'incompatible' ||
    !unlessRefused(() => columnConverter(text, marked, options))
  )
    return refused;
  return refusal(text, error.problem, 'incompatible', { name: 'to', values: [marked] });
}

/**
 * Converts the cells of one column. The unit may come from the cell, a unit column, an option, the
 * header or a row of units, and all that give one must agree.
 */
export class CellConverter {
  private readonly units = new BoundedCache<string | false>();
  /** Keyed by the unit column's text, then by the unit in the cell. */
  private readonly routes = new BoundedCache<BoundedCache<Route | CellRefusal>>(256);
  private readonly hasSeparator: boolean;

  constructor(
    private readonly to: string,
    private readonly stated: StatedUnits,
    private readonly holdsDifferences: boolean,
    private readonly numbers: NumberStyle,
    private readonly missing: MissingValues,
    private readonly options: ConvertOptions,
  ) {
    this.hasSeparator = stated.everywhere.some(({ unit }) => SEPARATOR.test(unit));
  }

  convert(cell: string, unitCell: string): CellResult | CellRefusal | undefined {
    if (this.missing.has(cell)) return undefined;
    return orRefusal(cell, () => {
      this.numbers.assertOneSign(cell);
      const amount = this.numbers.read(cell);
      if (!amount) return this.convertWhole(cell, unitCell);
      const { digits, before, after } = amount;
      if (this.missing.hasNumber(digits)) return undefined;
      const own =
        after.length > LONGEST_KEPT_UNIT
          ? false
          : this.units.getOrCompute(after, () => unitIn(after));
      const outcome =
        own === false
          ? this.convertWhole(before + digits + after, unitCell)
          : this.convertAmount(amount, before === '' ? own : (before + after).trim(), unitCell);
      if ('output' in outcome) this.missing.observe(digits);
      return outcome;
    });
  }

  private convertAmount(amount: Amount, own: string, unitCell: string): CellResult | CellRefusal {
    const route = this.route(own, unitCell);
    return 'error' in route ? route : this.result(route, route.apply(amount.digits), amount);
  }

  /** A cell such as `5 ft 3 in`, `½ cup` or `<0.5`, which only the everyday reader can judge. */
  private convertWhole(cell: string, unitCell: string): CellResult | CellRefusal {
    if (/^[<>≤≥~≈]/.test(cell))
      return refusal(cell, 'This is a limit or an estimate, not an exact value', 'missing-number');
    // A raised digit after any number but 10 is more likely a footnote.
    if (/^(?!10\D)[\d.]+[⁰¹²³⁴-⁹]/.test(cell) || !/^\P{L}*\p{N}|^[A-Z]{1,3}\$? ?-?\d/u.test(cell))
      return refusal(cell, 'This is not a number', 'missing-number', {
        name: 'missing',
        values: [],
      });
    const unit = NO_UNIT.test(cell) ? (this.statements('', unitCell)[0]?.unit ?? '') : '';
    const text = `${cell} ${unit}`.trim();
    return orRefusal(text, () => {
      // Parse without the target first, so that it cannot pick a reading of the ambiguous
      // `120/80 kg`.
      fromEveryday(text, { ...this.options, strict: false });
      const { apply, source, assumptions } = columnConverter(text, this.to, this.options);
      const route = this.route(NO_UNIT.test(cell) ? '' : format(source, this.options), unitCell);
      if ('error' in route) return route;
      return this.result(
        { ...route, assumptions: assumptions.length > 0 ? assumptions : undefined },
        apply('1'),
      );
    });
  }

  private result({ source, assumptions }: Route, digits: string, like?: Amount): CellResult {
    return { output: this.numbers.write(digits, like), digits, source, assumptions };
  }

  private statements(own: string, unitCell: string): Statement[] {
    const { everywhere, scale } = this.stated;
    const all: Statement[] = [...everywhere];
    if (!isMissing(unitCell)) {
      // A scale with no unit in the header, as in `Coal (000s)`, applies to the unit column's unit.
      const unit =
        scale?.factor && !splitScale(unitCell)
          ? `${scale.factor} ${unitCell}`
          : withPlainScale(unitCell);
      const written = unit.endsWith(` ${unitCell}`)
        ? `${scale?.written ?? ''} ${unitCell}`
        : unitCell;
      all.unshift({ place: 'the unit column', written, unit });
    }
    if (own !== '') all.unshift({ place: 'the cell', written: own, unit: own });
    return this.holdsDifferences
      ? all.map((each) => ({ ...each, unit: withDelta(each.unit, this.options) }))
      : all;
  }

  private route(own: string, unitCell: string): Route | CellRefusal {
    const find = (): Route | CellRefusal => this.findRoute(this.statements(own, unitCell));
    if (own.length + unitCell.length > LONGEST_KEPT_UNIT) return find();
    // `1.000 t` is 1 t or 1000 t by the decimal sign seen so far, so that is part of the cache key.
    const hasSeparator = this.hasSeparator || SEPARATOR.test(own) || SEPARATOR.test(unitCell);
    const context = hasSeparator ? `${this.numbers.evidence}|${unitCell}` : unitCell;
    return this.routes
      .getOrCompute(context, () => new BoundedCache(MOST_UNITS_IN_CELLS))
      .getOrCompute(own, find);
  }

  private findRoute(statements: readonly Statement[]): Route | CellRefusal {
    const counted = statements.find(
      ({ place, unit }) =>
        place === 'the unit column' && /^\d/.test(unit) && !/^1(?:[.,' ]?0)*(?![\d.,])/.test(unit),
    );
    if (counted)
      return refusal(
        counted.written,
        'The number in this unit may be a factor, a year or a remark',
        'incompatible',
      );
    const { scale } = this.stated;
    const hasScale = ({ place, unit }: Statement): boolean =>
      place !== 'the cell' && scale?.factor !== undefined && splitScale(unit)?.[0] === scale.factor;
    if (scale && !statements.some(hasScale))
      return refusal('', scale.problem, 'incompatible', scale.option);
    const converters = statements.map(({ place, unit }) =>
      orRefusal(unit, () =>
        columnConverter(
          place === GIVEN ? unit : this.numbers.inPlainDigits(unit),
          this.to,
          this.options,
        ),
      ),
    );
    const effects = converters.map(effectOf);
    const [[statement], [first]] = [statements, converters];
    if (!statement || !first)
      return refusal('', 'The number has no unit', 'missing-unit', { name: 'unit', values: [] });
    // An ambiguous heading, such as `barrels`, is settled by one of its readings, such as `bbl`.
    const isSettled = (each: ColumnConverter | CellRefusal | undefined): boolean =>
      effects[0] !== undefined &&
      each !== undefined &&
      'error' in each &&
      each.error.code === 'ambiguous' &&
      each.error.suggestions.some(
        (unit) =>
          effectOf(orRefusal(unit, () => columnConverter(unit, this.to, this.options))) ===
          effects[0],
      );
    const unread = converters.find(
      (each) => 'error' in each && each.error.code !== 'unsupported-unit' && !isSettled(each),
    );
    if (unread && 'error' in unread) return unread;
    const other = statements.find(
      (_, at) => effects[at] !== effects[0] && !isSettled(converters[at]),
    );
    if (other) return disagreement(statement, other);
    if ('error' in first) return withAdviceOnMarks(first, this.to, this.options);
    // Report assumptions only if no place states the unit without one.
    const isOpen = converters.every((each) => 'error' in each || each.assumptions.length > 0);
    return {
      apply: first.apply,
      source: statement.written,
      assumptions: isOpen ? first.assumptions : undefined,
    };
  }
}
