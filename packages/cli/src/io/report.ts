import type { ConversionAssumption } from '@openunits/calculator';
import type { OpenUnitsError } from '@openunits/core';
import { noteOn, withFlag } from '../assumptions.js';
import { counted, describeError, printableLines, tabulate } from './messages.js';
import type { Streams } from './streams.js';

/** With more distinct errors than this, they are printed early to bound memory. */
const MOST_GROUPS = 1000;
export const MOST_LINES_LISTED = 20;
const PROGRESS_MILLISECONDS = 200;

interface Group {
  readonly input: string;
  readonly error: OpenUnitsError;
  readonly lines: number[];
  count: number;
}

/** The key that groups refusals. `5 foo` and `7 foo` share one, since the error is about `foo`. */
function faultKey(input: string, { message, problem, reason, span }: OpenUnitsError): string {
  const end = /^-?[\d.]+ (?=\p{L}\D*$)/u.exec(input)?.[0].length ?? Infinity;
  const isAboutWord =
    (reason === 'unknown-unit' || reason === 'ambiguous') && (span?.start ?? 0) >= end;
  return isAboutWord ? `${problem}\n${input.slice(end)}` : `${message}\n${input}`;
}

/** What standard error shows of a run over many rows: progress, the refusals with repeats grouped, and a summary. */
export class Report {
  refused = 0;
  private rows = 0;
  private readonly groups = new Map<string, Group>();
  private readonly notes = new Set<string>();
  private readonly tallies = new Map<string, number>();
  private nextProgress = Date.now() + PROGRESS_MILLISECONDS;
  private progressShown = false;

  constructor(
    private readonly stderr: Streams['stderr'],
    private readonly showsProgress: boolean,
  ) {}

  accept(): void {
    if (++this.rows % 256 !== 0 || !this.showsProgress || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_MILLISECONDS;
    this.progressShown = true;
    this.stderr.write(
      `\r${this.rows.toLocaleString('en')} rows, ${this.refused.toLocaleString('en')} refused`,
    );
  }

  /** Adds a note, which is printed once at the end. */
  note(text: string): void {
    if (this.notes.size < MOST_GROUPS) this.notes.add(text);
  }

  /** Adds a note for each assumption. */
  assume(assumptions: readonly ConversionAssumption[]): void {
    for (const each of assumptions) this.note(noteOn(withFlag(each)));
  }

  /** Counts a row under its source unit. */
  tally(unit: string): void {
    const key = this.tallies.size < MOST_GROUPS || this.tallies.has(unit) ? unit : 'other units';
    this.tallies.set(key, (this.tallies.get(key) ?? 0) + 1);
  }

  refuse(line: number, input: string, error: OpenUnitsError): void {
    this.refused++;
    this.accept();
    const key = faultKey(input.slice(0, 5000), error);
    if (!this.groups.has(key) && this.groups.size >= MOST_GROUPS) this.flush();
    const group = this.groups.get(key) ?? {
      input: input.slice(0, 5000),
      error,
      lines: [],
      count: 0,
    };
    this.groups.set(key, group);
    if (++group.count <= MOST_LINES_LISTED) group.lines.push(line);
  }

  finish(): void {
    this.flush();
    const counts = [...this.tallies].map(([unit, count]) => [
      counted(count, 'row'),
      `from ${unit}`,
    ]);
    const summary =
      tabulate(counts) + printableLines([...this.notes].map((note) => `note: ${note}`));
    if (summary !== '') this.stderr.write(summary);
    if (this.refused > 0) this.stderr.write(`${this.refused} of ${this.rows} refused.\n`);
  }

  private flush(): void {
    const faults = [...this.groups.values()].map(({ input, error, lines, count }) => {
      const more = count > lines.length ? ` and ${count - lines.length} more` : '';
      return describeError(
        error,
        input,
        `${count > 1 ? 'lines' : 'line'} ${lines.join(', ')}${more}: `,
      );
    });
    const text = (this.progressShown ? '\r\u001b[K' : '') + faults.join('');
    if (text !== '') this.stderr.write(text);
    this.progressShown = false;
    this.groups.clear();
  }
}
