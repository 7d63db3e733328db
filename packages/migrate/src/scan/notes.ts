// Says what would still differ in the target after every string has been edited as advised.
import { canonical, format } from '@openunits/core';
import { isTemperaturePoint, quote } from '@openunits/core/toolkit';
import { judgePair, spell, type Mismatch, type Pair } from '../conversion.js';
import type { Translator } from '../migration.js';
import { attempt, combineIn, hasMember, printIn } from '../natives.js';
import type { Amount, Held, Holdings } from './held.js';
import { MEMBER_ADVICE } from './member-advice.js';
import { ownUnitIn } from './own-units.js';
import type { Note, Place } from './report.js';
import type { Survey } from './survey.js';
import type { Position } from './syntax.js';
import type { Usage } from './usage.js';
import { NUMBER } from './verdicts.js';

type Remark = Omit<Note, 'places'>;

const SEVERITIES: Readonly<Record<Mismatch['kind'], Note['severity']>> = {
  throws: 'error',
  differs: 'error',
  wrongSize: 'warning',
  newlyWorks: 'warning',
  rounding: 'info',
};

const GRAVEST_FIRST: readonly Note['severity'][] = ['error', 'warning', 'info'];

/** Numbers that show whether a library picks a larger or a smaller prefix when it prints. */
const PRINTED = [1500, 0.05];

/** The targets that make no quantity of NaN, Infinity or null. */
const FINITE_ONLY = ['openunits', 'js-quantities'];

/** What would still differ in the target. */
export interface Remarks {
  readonly notes: Note[];
  /** The strings of the conversions that would fail, which a person must edit. */
  readonly unsettled: Place[];
}

class Notes {
  private readonly unsettled: Place[] = [];
  private readonly notes = new Map<string, Remark & { places: Map<string, Place> }>();
  private readonly mismatches = new Map<string, Mismatch | undefined>();
  /** Each place where a unit is written, by the unit. */
  private readonly written = new Map<string, Place[]>();

  constructor(
    private readonly surveys: readonly Survey[],
    private readonly translator: Translator,
    private readonly target: string,
    private readonly ownUnits: ReadonlyMap<string, unknown>,
  ) {
    for (const { path: file, found } of surveys)
      for (const { text, line, column } of found.literals) {
        const unit = /^\s*1\s*\//.test(text) ? text : text.replace(NUMBER, '');
        const places = this.written.get(unit) ?? [];
        places.push({ file, line, column });
        if (unit !== '' && !ownUnitIn(unit, ownUnits)) this.written.set(unit, places);
      }
  }

  list(): Remarks {
    this.conversions();
    if (this.translator.from.name !== this.translator.to.name) {
      this.calculations();
      this.printings();
      this.readings();
      this.openNumbers();
    }
    const notes = [...this.notes.values()]
      .map((note) => ({ ...note, places: [...note.places.values()] as [Place, ...Place[]] }))
      .sort((a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity));
    return { notes, unsettled: this.unsettled };
  }

  /** The items of one kind in all files. */
  private all<Item extends Position>(pick: (usage: Usage) => readonly Item[]): (Item & Place)[] {
    return this.surveys.flatMap(({ path, found }) =>
      pick(found.usage).map((item) => ({ ...item, file: path })),
    );
  }

  /** Adds a place to the note with this `key`. The first remark is the one that is kept. */
  private add(key: string, remark: Remark, { file, line, column }: Place): void {
    const note = this.notes.get(key) ?? { ...remark, places: new Map<string, Place>() };
    note.places.set(`${file}:${line}:${column}`, { file, line, column });
    this.notes.set(key, note);
  }

  /** One of a unit of the source, in standard text. */
  private oneOf(unit: string): string {
    const { meaning = '' } = this.translator.judge(
      `1 ${unit.replace(/^1 *(?=\/)/, '')}`,
      'quantity',
    );
    return meaning;
  }

  private amountOf(held: Held): Amount | undefined {
    if ('unit' in held) return held;
    const [left, right] = [this.amountOf(held.left), this.amountOf(held.right)];
    const unit =
      left && right && combineIn(this.translator.from, left.unit, held.operator, right.unit);
    return unit === undefined ? undefined : { unit };
  }

  /** Holdings with each product as one unit of the source. Undefined if any is not known. */
  private amounts(holdings: Holdings): Amount[] | undefined {
    const amounts = holdings?.map((held) => this.amountOf(held));
    if (!amounts?.every((each) => each !== undefined)) return undefined;
    return amounts.filter(({ unit }) => !ownUnitIn(unit, this.ownUnits));
  }

  private mismatchOf(pair: Pair): Mismatch | undefined {
    const key = `${pair.from}\n${pair.to}`;
    if (!this.mismatches.has(key))
      this.mismatches.set(key, judgePair(this.translator, pair, this.target));
    return this.mismatches.get(key);
  }

  private conversions(): void {
    const unpaired = new Map(this.written);
    for (const conversion of this.all((usage) => usage.conversions)) {
      const known = this.amounts(conversion.from);
      // A quantity whose unit is not known here may be in any unit that the program names.
      const sources = known ?? [...this.written.keys()].map((unit): Amount => ({ unit }));
      for (const { unit: to, at: toAt } of this.amounts(conversion.to) ?? [])
        for (const { unit: from, value, at: fromAt } of sources) {
          if (known) for (const unit of [from, to]) unpaired.delete(unit);
          const mismatch = from && to ? this.mismatchOf({ from, to, value }) : undefined;
          if (!mismatch) continue;
          const severity = SEVERITIES[mismatch.kind];
          if (severity === 'error')
            for (const at of [fromAt, toAt])
              if (at) this.unsettled.push({ ...at, file: conversion.file });
          // If `from` were edited, the next scan would miss this doubt, and go on to edit `to`.
          if (severity === 'error' && !known)
            this.unsettled.push(...(this.written.get(from) ?? []));
          const kind = mismatch.kind === 'rounding' ? 'rounding' : 'conversion';
          const doubt = `A quantity in ${quote(from)} may get here. ${mismatch.message}`;
          if (known) this.add(mismatch.message, { ...mismatch, kind, severity }, conversion);
          else if (severity === 'error')
            this.add(doubt, { kind, severity: 'warning', message: doubt }, conversion);
        }
    }
    for (const [unit, places] of unpaired) this.rounding(unit, places);
  }

  /** Notes a rounded constant by converting its unit to SI, since no other partner is known. */
  private rounding(from: string, places: readonly Place[]): void {
    const { from: source } = this.translator;
    const options = { definitions: source.definitions };
    const base = attempt(() => canonical(this.oneOf(from), options));
    const to = base && spell(source, format(base, options).replace(/^\S+ ?/, ''));
    const mismatch = to ? this.mismatchOf({ from, to }) : undefined;
    if (mismatch?.kind !== 'rounding') return;
    const { message } = mismatch;
    for (const place of places)
      this.add(message, { kind: 'rounding', severity: 'info', message }, place);
  }

  /** Notes where a missing reading gets through today, and would throw in the target. */
  private openNumbers(): void {
    const { from: source, to: target } = this.translator;
    if (!FINITE_ONLY.includes(target.name)) return;
    const values = source.name === 'mathjs' ? 'NaN and Infinity' : 'NaN, Infinity and null';
    const message = `${source.name} accepts ${values} here, but ${this.target} would throw. Guard a number that may be missing.`;
    for (const place of this.all((usage) => usage.openNumbers)) {
      // For a temperature, `swiftConverter` throws on them too.
      const units = source.name === 'js-quantities' ? this.amounts(place.held) : undefined;
      if (units?.every(({ unit }) => /^temp[CFKR]$/.test(unit))) continue;
      this.add(message, { kind: 'conversion', severity: 'info', message }, place);
    }
  }

  /** Each library has rules of its own for sums and products of temperatures such as 20 °C. */
  private calculations(): void {
    const options = { definitions: this.translator.from.definitions };
    const isOnScale = (unit: string): boolean =>
      attempt(() => isTemperaturePoint(this.oneOf(unit), options)) === true;
    const onScale = new Set([...this.written.keys()].filter(isOnScale));
    const message = `${this.translator.from.name} and ${this.target} have different rules for arithmetic on temperatures. Convert to kelvins and calculate with the numbers.`;
    for (const calculation of this.all((usage) => usage.calculations)) {
      const amounts = this.amounts(calculation.held);
      if (amounts?.some(({ unit }) => onScale.has(unit)) ?? onScale.size > 0)
        this.add(message, { kind: 'member', severity: 'warning', message }, calculation);
    }
  }

  /** An example of how the target prints one of `amounts` in another way, if it does. */
  private misprint(amounts: readonly Amount[]): string | undefined {
    const { from: source, to: target } = this.translator;
    for (const { unit, value, isConverted = false } of amounts) {
      const { write, factor = 1, offset = 0 } = this.translator.judge(unit, 'unit');
      if (write === undefined) continue;
      for (const number of value === undefined ? PRINTED : [value]) {
        const old = printIn(source, number, unit, isConverted);
        const next = printIn(target, number * factor + offset, write, isConverted);
        if (old !== undefined && next !== undefined && old !== next)
          return `${quote(old)} would print as ${quote(next)}`;
      }
    }
    return undefined;
  }

  private printings(): void {
    const { target } = this;
    const advice = 'Build the text from a number and a label of your own.';
    const any = this.misprint([...this.written.keys()].map((unit) => ({ unit })));
    const warn = (key: string, message: string, place: Place): void => {
      this.add(key, { kind: 'printing', severity: 'warning', message }, place);
    };
    const differs = (example: string | undefined): string =>
      `${target} prints quantities in its own way${example ? `: ${example}` : ''}. ${advice}`;
    const printings = this.all((usage) => usage.printings).flatMap((printing) => {
      const amounts = this.amounts(printing.held);
      const example = amounts && this.misprint(amounts);
      return amounts && !example && !printing.hasOptions ? [] : [{ ...printing, example }];
    });
    const example = printings.find((each) => each.example)?.example ?? any;
    for (const place of printings) warn('printing', differs(example), place);
    const mayPrint = this.surveys.some(
      ({ found: { usage } }) => usage.mayPrintLost || !usage.isTraced,
    );
    // Arithmetic on plain numbers looks the same as on quantities, but needs no unit.
    if (!mayPrint || this.written.size === 0) return;
    const lost = `The scan cannot follow the quantity from here, and it may be printed. ${differs(any)}`;
    for (const place of this.all((usage) => usage.lost)) warn('lost', lost, place);
  }

  private readings(): void {
    const { to: target } = this.translator;
    const leaks = this.surveys.some(({ found }) => found.leaks);
    const readings = this.all((usage) => [
      ...usage.readings,
      ...(leaks ? usage.untracedReadings : []),
    ]);
    for (const [name, advice] of Object.entries(MEMBER_ADVICE)) {
      const places = readings.filter((reading) => reading.name === name);
      // Where the target's conversion gives a plain number, `.to(unit).scalar` is just that number.
      const isHarmless =
        name === 'scalar' &&
        target.name !== 'mathjs' &&
        places.every(({ held }) => held?.every((each) => 'isConverted' in each));
      const fate = hasMember(target, name) ? 'is something else' : 'would be undefined';
      const message = `.${name} ${fate} in ${this.target}. ${advice[target.name] ?? advice.any}`;
      const severity = isHarmless ? 'info' : 'warning';
      for (const place of places) this.add(name, { kind: 'member', severity, message }, place);
    }
  }
}

/** The notes on a program. `target` is what they call the target, and `ownUnits` are left out. */
export function notesOn(
  surveys: readonly Survey[],
  translator: Translator,
  target: string,
  ownUnits: ReadonlyMap<string, unknown>,
): Remarks {
  return new Notes(surveys, translator, target, ownUnits).list();
}
