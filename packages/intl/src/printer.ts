import { definitionsOf, type ConversionOptions } from '@openunits/core';
import { BoundedCache } from '@openunits/core/toolkit';
import { hasPrecision, intlOptionsOf, type FormatOptions } from './format-options.js';
import { localeOf } from './options.js';
import { roundingOfRest, usualRounding, type Rounding } from './rounding.js';
import { unitPrinter, type Print } from './unit-printer.js';

/**
 * A number's position: `alone`, or in `1 h 5 min 30 s` the first (`whole`), a `middle` or the last
 * (`rest`).
 */
export type Place = 'alone' | 'whole' | 'middle' | 'rest';

/**
 * Intl's options for each position. The last part is already rounded, and only the first has a
 * sign.
 */
const WHOLE: Rounding = { maximumFractionDigits: 0 };
const MIDDLE: Rounding = { ...WHOLE, signDisplay: 'never' };
const REST_AS_ASKED: Rounding = { signDisplay: 'never', notation: 'standard' };
const REST: Rounding = { ...REST_AS_ASKED, maximumFractionDigits: 2 };
/** Leaves the rounding to the caller's options. */
const AS_ASKED: Rounding = {};

interface UnitPrints {
  readonly isMoney: boolean;
  readonly byRounding: Map<Rounding, Print>;
}

/** Prints numbers with units under one set of options. Making an `Intl.NumberFormat` is slow, so each is kept. */
export class Printer {
  /** The options with which core is to read a quantity. */
  readonly reading: ConversionOptions;
  private readonly locale: string;
  private readonly asked: Intl.NumberFormatOptions;
  private readonly hasPrecision: boolean;
  private readonly units = new BoundedCache<UnitPrints>(64);
  private readonly plainFormats = new Map<Rounding, Intl.NumberFormat>();

  constructor(options: FormatOptions) {
    this.reading = { definitions: definitionsOf(options), literal: options.literal };
    this.locale = String(localeOf(options.locale));
    this.asked = intlOptionsOf(options);
    this.hasPrecision = hasPrecision(options);
  }

  print(value: number, unit: string, place: Place = 'alone'): string {
    const { isMoney, byRounding } = this.units.getOrCompute(unit, newPrints);
    const rounding = this.roundingAt(place, value, isMoney);
    let print = byRounding.get(rounding);
    if (!print) {
      print = unitPrinter(unit, this.locale, this.intlOptions(rounding), this.reading);
      byRounding.set(rounding, print);
    }
    return print(value);
  }

  /** Rounds the last part of mixed units as it will be printed, by having Intl format it. */
  round(value: number, isRest: boolean): number {
    const usual = isRest ? roundingOfRest(value) : usualRounding(value, false);
    const rounding = this.hasPrecision ? AS_ASKED : usual;
    let plain = this.plainFormats.get(rounding);
    if (!plain) {
      plain = new Intl.NumberFormat('en', {
        ...this.intlOptions(rounding),
        notation: 'standard',
        numberingSystem: 'latn',
        useGrouping: false,
      });
      this.plainFormats.set(rounding, plain);
    }
    return Number(plain.format(value));
  }

  private roundingAt(place: Place, value: number, isMoney: boolean): Rounding {
    if (place === 'alone') return this.hasPrecision ? AS_ASKED : usualRounding(value, isMoney);
    if (place === 'rest') return this.hasPrecision ? REST_AS_ASKED : REST;
    return place === 'whole' ? WHOLE : MIDDLE;
  }

  private intlOptions(rounding: Rounding): Intl.NumberFormatOptions {
    if (rounding === REST || rounding === REST_AS_ASKED) return { ...this.asked, ...rounding };
    if (rounding !== WHOLE && rounding !== MIDDLE) return { ...rounding, ...this.asked };
    // The caller's digits are for the last of mixed units: those before it are whole and exact.
    const { unitDisplay, signDisplay, useGrouping, numberingSystem } = this.asked;
    return { unitDisplay, signDisplay, useGrouping, numberingSystem, ...rounding };
  }
}

function newPrints(unit: string): UnitPrints {
  return { isMoney: unit.includes('{currency:'), byRounding: new Map() };
}
