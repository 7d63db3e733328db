import { columnConverter, type ColumnConverter, type ConvertOptions } from '@openunits/calculator';
import { format, OpenUnitsError } from '@openunits/core';
import { BoundedCache, quote } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { withFlag, type Stated } from '../assumptions.js';
import type { Context } from '../context.js';
import { EXIT_USAGE, Failure } from '../failure.js';
import { cellText } from '../table/cells.js';
import { unitInHeader } from '../table/header.js';
import { NumberStyle, type Amount } from '../table/numbers.js';
import { orRefusal, rewriteTable, type Refusal, type Result } from '../table/rewrite.js';
import { findColumn, missingColumn, openTable } from '../table/table.js';
import { delimiterOf, runFileJob, type FileFlags } from './file-job.js';

export interface ColumnFlags extends FileFlags {
  readonly to?: string;
  readonly unit?: string;
  readonly unitColumn?: string;
}

/** The usual marks for a value that is missing. `ND` is none: it says that the value is small. */
const MISSING = /^(?:|n\/?a|n\.a\.|#n\/a|<na>|nan|null|none|nil|missing|\\n|[-–—]+|\.+|\?)$/i;
/** What follows a number is its unit, unless it has digits that may go on with the number: `6ft4`, `1 1/2`. */
const ONLY_A_UNIT = /^\D*$|^ \p{L}(?:\D|(?<=[\p{L}^]-?)[1-4](?![\d.,]))*$/u;
/** A number with no unit, such as `1 1/2` or `5-9`. */
const NO_UNIT = /^[^\p{L}\p{Sc}%‰°℃℉'"′″{]*$/u;
const LONGEST_KEPT_UNIT = 200;

/** A unit, and the place that states it. */
type Statement = readonly [place: string, unit: string];

/** The way from one row's unit to the target. */
interface Route {
  readonly apply: ColumnConverter['apply'];
  readonly source: string;
  readonly assumptions: readonly Stated[] | undefined;
}

function refusal(
  text: string,
  problem: string,
  reason: 'missing-unit' | 'missing-number' | 'incompatible',
): Refusal {
  const code = reason === 'missing-number' ? 'syntax' : 'unsupported-unit';
  return {
    text,
    error: new OpenUnitsError(code, problem, {
      reason,
      span: text === '' ? undefined : { start: 0, end: text.length },
    }),
  };
}

/** Converts the cells of one column, whose unit several places may state. */
class CellConverter {
  private readonly routes = new BoundedCache<Route | Refusal>();

  constructor(
    private readonly to: string,
    private readonly everywhere: readonly Statement[],
    private readonly numbers: NumberStyle,
    private readonly options: ConvertOptions,
  ) {}

  convert(cell: string, unitCell: string): Result | Refusal | undefined {
    if (MISSING.test(cell)) return undefined;
    return orRefusal(cell, () => {
      const amount = this.numbers.read(cell);
      if (!amount) return this.convertWhole(cell, unitCell);
      const { digits, before, after } = amount;
      if (
        !ONLY_A_UNIT.test(after) ||
        (after !== '' && NO_UNIT.test(after)) ||
        /^\s*[¼-¾⅐-⅞]/.test(after)
      )
        return this.convertWhole(before + digits + after, unitCell);
      const route = this.route((before + after).trim(), unitCell);
      return 'error' in route ? route : this.result(route, route.apply(digits), amount);
    });
  }

  /** A cell such as `5 ft 3 in`, `½ cup` or `<0.5`, which only the everyday reader can judge. */
  private convertWhole(cell: string, unitCell: string): Result | Refusal {
    if (/^[<>≤≥~≈]/.test(cell))
      return refusal(cell, 'This is a limit or an estimate, and no exact value', 'missing-number');
    if (!/^\P{L}*\p{N}|^[A-Z]{1,3}\$? ?-?\d/u.test(cell))
      return refusal(cell, 'This is not a number', 'missing-number');
    const unit = NO_UNIT.test(cell) ? (this.statements('', unitCell)[0]?.[1] ?? '') : '';
    const text = `${cell} ${unit}`.trim();
    return orRefusal(text, () => {
      const { apply, source, assumptions } = columnConverter(text, this.to, this.options);
      const route = this.route(NO_UNIT.test(cell) ? '' : format(source, this.options), unitCell);
      if ('error' in route) return route;
      return this.result(
        { ...route, assumptions: assumptions.length > 0 ? assumptions.map(withFlag) : undefined },
        apply('1'),
      );
    });
  }

  private result({ source, assumptions }: Route, digits: string, like?: Amount): Result {
    return { output: this.numbers.write(digits, like), digits, source, assumptions };
  }

  private statements(own: string, unitCell: string): Statement[] {
    const ofRow: Statement[] = [
      ['the cell', own],
      ['the unit column', MISSING.test(unitCell) ? '' : unitCell],
    ];
    return [...ofRow.filter(([, unit]) => unit !== ''), ...this.everywhere];
  }

  private route(own: string, unitCell: string): Route | Refusal {
    const key = own === '' ? unitCell : `${own}\0${unitCell}`;
    const known = this.routes.get(key);
    if (known) return known;
    const route = this.findRoute(this.statements(own, unitCell));
    return key.length > LONGEST_KEPT_UNIT ? route : this.routes.set(key, route);
  }

  private findRoute(statements: readonly Statement[]): Route | Refusal {
    const converters = statements.map(([place, unit]) =>
      orRefusal(unit, () =>
        columnConverter(
          place === '--unit' ? unit : this.numbers.inPlainDigits(unit),
          this.to,
          this.options,
        ),
      ),
    );
    // Two values tell a size and a zero apart.
    const effects = converters.map((each) =>
      'error' in each
        ? undefined
        : JSON.stringify(['1', '2'].map((digits) => orRefusal('', () => each.apply(digits)))),
    );
    const [[place = '', source = ''] = [], [first]] = [statements[0], converters];
    if (!first)
      return refusal(
        '',
        'The number has no unit. Name one with --unit or --unit-column',
        'missing-unit',
      );
    const unread = converters.find(
      (each) => 'error' in each && each.error.code !== 'unsupported-unit',
    );
    if (unread && 'error' in unread) return unread;
    const [otherPlace, other] = statements.find((_, at) => effects[at] !== effects[0]) ?? [];
    if (other !== undefined)
      return refusal(
        '',
        `The units disagree: ${place} says ${quote(source)}, and ${otherPlace ?? ''} says ${quote(other)}`,
        'incompatible',
      );
    if ('error' in first) return first;
    // One place may settle what another leaves open.
    const isOpen = converters.every((each) => 'error' in each || each.assumptions.length > 0);
    return {
      apply: first.apply,
      source,
      assumptions: isOpen ? first.assumptions.map(withFlag) : undefined,
    };
  }
}

/** Why the reader refuses `unit`, if it is not merely ambiguous. */
function faultIn(unit: string, options: ConvertOptions): OpenUnitsError | undefined {
  const outcome = orRefusal(unit, () => fromEveryday(unit, { ...options, strict: false }));
  return 'error' in outcome && outcome.error.code !== 'ambiguous' ? outcome.error : undefined;
}

/** Writes a table back with one column's values in the unit `to`, in a new column beside it. */
export function convertColumn(
  flags: ColumnFlags & { readonly column: string; readonly to: string },
  options: ConvertOptions,
  context: Context,
): Promise<number> {
  const { to, unit, unitColumn } = flags;
  const delimiter = delimiterOf(flags);
  for (const [flag, text] of [
    ['--to', to],
    ['--unit', unit],
  ] as const) {
    const fault = text === undefined ? undefined : faultIn(text, options);
    if (fault)
      throw new Failure(
        `${flag} ${quote(text ?? '')} must be one unit: ${fault.message}`,
        EXIT_USAGE,
      );
  }
  return runFileJob(flags, context, async (chunks, job) => {
    const table = await openTable(chunks, flags.column, delimiter);
    const needs = unitColumn === undefined ? undefined : findColumn(table, unitColumn);
    if (unitColumn !== undefined && needs === undefined) throw missingColumn(unitColumn, table);
    const name = table.header[table.column] ?? '';
    const inHeader = unitInHeader(name);
    // An unknown word may be a remark, but one with a number may be a scale: Mass (x1000).
    const headed =
      inHeader !== undefined &&
      (!faultIn(inHeader, options) || /000|illion|housand/.test(inHeader));
    const everywhere: Statement[] = [
      ...(unit === undefined ? [] : [['--unit', unit] as const]),
      ...(headed ? [['the header', inHeader] as const] : []),
    ];
    // Semicolons are the delimiter of those who write a decimal comma.
    const isContinental = table.delimiter === ';';
    const numbers = new NumberStyle(options.decimal, isContinental ? undefined : '.');
    const converter = new CellConverter(to, everywhere, numbers, { ...options, decimal: '.' });
    const work = (cell: string, pieces: readonly string[]): Result | Refusal | undefined =>
      converter.convert(cell, needs === undefined ? '' : cellText(pieces[needs]));
    const bare = headed ? name.replace(/[([](?:[^()[\]]|\([^()]*\))*[)\]]$/, '').trim() : name;
    await rewriteTable(table, { work, numbers, needs, name: `${bare} (${to})`.trim() }, job);
    if (isContinental && !numbers.sign)
      job.report.note(
        'The file shows no one decimal sign, so a point is written. Name the sign with --decimal.',
      );
  });
}
