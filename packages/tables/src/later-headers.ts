import { OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { cellText } from './cells.js';
import { headerKey } from './header.js';
import type { CellRefusal } from './results.js';
import type { Table } from './table.js';

const STARTS_AS_NUMBER = /^\P{L}{0,3}\d/u;

/** `mass` for `Mass (kg)`, `Mass, kg` and `Mass in kg`. */
function nameIn(heading: string): string {
  return headerKey(heading).replace(/(?<=.)(?: ?[([]|, | in ).*/, '');
}

/**
 * Watches for a second header, as where exports were joined. The unit was read from the first, so
 * rows are refused from any header that differs, until the first one comes again.
 */
export class LaterHeaders {
  private readonly names: readonly string[];
  private refusal: CellRefusal | undefined;
  /** The cells that must still follow a repeated header, such as its row of units. */
  private awaited: string[] = [];

  /**
   * @param places - The columns whose headings were read.
   * @param subheadings - The column's cells between the first header and the data.
   */
  constructor(
    private readonly table: Table,
    private readonly places: readonly number[],
    private readonly subheadings: readonly string[] = [],
  ) {
    this.names = table.header.map(nameIn);
  }

  /** Why this row cannot be trusted, if it cannot. Must be shown each filled cell in turn. */
  check(cell: string, pieces: readonly string[]): CellRefusal | undefined {
    if (!STARTS_AS_NUMBER.test(cell) && this.isHeader(cell, pieces.map(cellText))) {
      const changed = this.places.find((at) => cellText(pieces[at]) !== this.table.header[at]);
      this.refusal = undefined;
      this.awaited = this.subheadings.filter((each) => each !== '');
      if (changed !== undefined) this.refuseFrom(cellText(pieces[changed]));
    } else if (!this.refusal && cell !== (this.awaited.shift() ?? cell)) this.refuseFrom(cell);
    return this.refusal;
  }

  private isHeader(cell: string, cells: readonly string[]): boolean {
    const { column, header } = this.table;
    // A bare `M` under `M (kg)` may mark a missing value.
    if (
      nameIn(cell) === this.names[column] &&
      (header.length === 1 || nameIn(cell) !== headerKey(cell))
    )
      return true;
    return (
      cells.some((each, at) => at !== column && each !== '' && this.names.includes(nameIn(each))) &&
      cells.every((each) => !STARTS_AS_NUMBER.test(each) || header.includes(each))
    );
  }

  private refuseFrom(heading: string): void {
    const problem = `Another table starts at ${quote(heading)}, and its unit may differ. Give each table by itself`;
    this.refusal = { text: '', error: new OpenUnitsError('ambiguous', problem) };
  }
}
