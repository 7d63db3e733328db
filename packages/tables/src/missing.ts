import { badOption } from '@openunits/core/toolkit';
import type { TableNote } from './results.js';

/** The usual marks for a missing value. Not `ND` (not detected), which means a small value. */
const USUAL = /^(?:|n\/?a|n\.a\.|#n\/a|<na>|nan|null|none|nil|missing|\\n|[-–—]+|\.+|\?)$/i;
const NINES = [9, 99, 999, 9999, 99_999, 999_999, 9_999_999, 99_999_999, 999_999_999];
/** Numbers that loggers and archives write for a missing value, with either sign. */
const SENTINELS = new Set([
  ...NINES.flatMap((nines) =>
    ['', '.9', '.99', '.999', '.9999'].map((end) => Number(`${nines}${end}`)),
  ).slice(1),
  ...[990, 9900, 9990, 99_900, 999.25, 6999, 7999, 7777, 888, 8888, 88_888],
  // The limits of whole numbers, and the fill values of netCDF and climate models.
  ...[32_766, 32_767, 32_768, 65_535, 2 ** 31 - 1, 2 ** 31],
  ...[1e20, 1e30, 1e34, 1e35, 1e36, 9.96921e36, 9.969209968386869e36],
]);
/** Hardly any quantity is really -999 or -9900. */
const SURE_BELOW = -900;

export function isMissing(cell: string): boolean {
  return USUAL.test(cell);
}

/** The number in a cell such as `-9999.0` or `-99,9`, or else NaN. `9,999` may be two numbers. */
function numberIn(cell: string): number {
  return cell === '' ? NaN : Number(cell.replace('−', '-').replace(/,(?!\d{3}$)/, '.'));
}

/** Recognises a column's missing values, and warns of numbers that look like one, such as -9999. */
export class MissingValues {
  private readonly numbers: ReadonlySet<number>;
  /** How often each number that may be a sentinel came. */
  private readonly suspects = new Map<number, number>();
  /** Of the other numbers: the smallest, its count, the second smallest, and the largest. */
  private least = Infinity;
  private timesLeast = 0;
  private nextLeast = Infinity;
  private most = -Infinity;

  constructor(private readonly named: readonly string[] = []) {
    if (!Array.isArray(named) || named.some((each) => typeof each !== 'string'))
      throw badOption('The `missing` option is a list of strings');
    this.numbers = new Set(named.map(numberIn).filter((value) => !Number.isNaN(value)));
  }

  /** Whether `cell` is a usual mark, or is written as a named value is. */
  has(cell: string): boolean {
    return (
      isMissing(cell) ||
      this.named.includes(cell) ||
      (this.numbers.size > 0 && this.numbers.has(numberIn(cell)))
    );
  }

  /** Whether plain `digits` are a named value, as those of `-9,999` and `-9999 m` may be. */
  hasNumber(digits: string): boolean {
    return this.numbers.size > 0 && this.numbers.has(Number(digits));
  }

  /** Records a number of the column, given in plain digits. */
  observe(digits: string): void {
    const value = Number(digits);
    if (SENTINELS.has(Math.abs(value))) {
      this.suspects.set(value, (this.suspects.get(value) ?? 0) + 1);
      return;
    }
    if (value < this.least) [this.nextLeast, this.least, this.timesLeast] = [this.least, value, 1];
    else if (value === this.least) this.timesLeast++;
    else if (value < this.nextLeast) this.nextLeast = value;
    if (value > this.most) this.most = value;
  }

  /** A warning about likely sentinels that lie far from all the other values, if there are any. */
  note(): TableNote | undefined {
    const { least, timesLeast, nextLeast, most } = this;
    const reach = 1.5 * Math.max(Math.abs(least), Math.abs(most));
    const likely = [...this.suspects].filter(([value]) =>
      least > most
        ? value <= -99 || value >= 999
        : (value < SURE_BELOW && value < 1.1 * least) ||
          (value < 0 && least >= 0) ||
          (Math.abs(value) > reach && Math.abs(value) >= 99),
    );
    // A repeated negative integer far below all other values, such as -200, is a likely sentinel
    // too.
    if (
      Number.isInteger(least) &&
      timesLeast > 2 &&
      least <= Math.min(-9, 4 * nextLeast) &&
      most > least
    )
      likely.push([least, timesLeast]);
    if (likely.length === 0) return undefined;
    const found = likely.map(
      ([value, count]) => `${value} (${count} row${count === 1 ? '' : 's'})`,
    );
    return {
      kind: 'missing-value',
      message: `${found.join(' and ')} may mark missing data, but ${likely.length === 1 ? 'was' : 'were'} converted.`,
      option: { name: 'missing', values: [likely.map(([value]) => String(value))] },
    };
  }
}
