import type { NameTable } from '@openunits/core';

/**
 * The simple units that `Intl.NumberFormat` takes, in standard text. It also takes any two of them
 * joined by `-per-`. Its gallon and fluid ounce are those of the US in every locale, and its
 * Scandinavian mile is the one entry with a number in it.
 */
export const INTL_UNITS: NameTable = {
  millimeter: 'mm',
  centimeter: 'cm',
  meter: 'm',
  kilometer: 'km',
  inch: 'in',
  foot: 'ft',
  yard: 'yd',
  mile: 'mi',
  'mile-scandinavian': '10 km',
  hectare: 'ha',
  acre: 'acre',
  milliliter: 'mL',
  liter: 'L',
  'fluid-ounce': 'floz',
  gallon: 'gal',
  gram: 'g',
  kilogram: 'kg',
  ounce: 'oz',
  pound: 'lb',
  stone: 'stone',
  nanosecond: 'ns',
  microsecond: 'us',
  millisecond: 'ms',
  second: 's',
  minute: 'min',
  hour: 'h',
  day: 'd',
  week: 'wk',
  month: 'mo',
  year: 'yr',
  celsius: 'degC',
  fahrenheit: 'degF',
  degree: 'deg',
  percent: '%',
  bit: 'bit',
  kilobit: 'kbit',
  megabit: 'Mbit',
  gigabit: 'Gbit',
  terabit: 'Tbit',
  byte: 'B',
  kilobyte: 'kB',
  megabyte: 'MB',
  gigabyte: 'GB',
  terabyte: 'TB',
  petabyte: 'PB',
};

/** Intl's name for a simple unit, if it has one: `kilometer` for `km`. */
export function intlNameOf(symbol: string): string | undefined {
  return Object.keys(INTL_UNITS).find((name) => INTL_UNITS[name] === symbol);
}
