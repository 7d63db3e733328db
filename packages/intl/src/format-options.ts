import type { Source } from '@openunits/core';
import { badOption, escapeControls, isRecord } from '@openunits/core/toolkit';
import { choiceOf } from './options.js';
import type { PreferenceOptions } from './preferred-unit.js';

/** The options that `Intl.NumberFormat` has for a number, with the same meanings. */
export interface DigitOptions {
  readonly minimumFractionDigits?: number | undefined;
  readonly maximumFractionDigits?: number | undefined;
  readonly minimumSignificantDigits?: number | undefined;
  readonly maximumSignificantDigits?: number | undefined;
  readonly minimumIntegerDigits?: number | undefined;
  readonly roundingIncrement?: number | undefined;
  readonly roundingMode?:
    | 'ceil'
    | 'floor'
    | 'expand'
    | 'trunc'
    | 'halfCeil'
    | 'halfFloor'
    | 'halfExpand'
    | 'halfTrunc'
    | 'halfEven'
    | undefined;
  readonly roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision' | undefined;
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger' | undefined;
  readonly notation?: 'standard' | 'scientific' | 'engineering' | 'compact' | undefined;
  readonly compactDisplay?: 'short' | 'long' | undefined;
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never' | undefined;
  readonly useGrouping?: boolean | 'auto' | 'always' | 'min2' | undefined;
  readonly numberingSystem?: string | undefined;
}

/** The options of {@link formatQuantity}. Give at most one of `unit`, `usage` and `system`. */
export interface FormatOptions extends PreferenceOptions, DigitOptions {
  /** The unit to show, or mixed units from the largest to the smallest: `['ft', 'in']`. */
  readonly unit?: Source | readonly Source[] | undefined;
  /** `5 km` (`short`, the default), `5 kilometers` or `5km`. A unit that Intl lacks keeps its symbol. */
  readonly unitDisplay?: 'short' | 'long' | 'narrow' | undefined;
}

/** Any of these replaces the usual rounding. */
const PRECISION = [
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingIncrement',
  'roundingPriority',
] as const;

const OTHERS = ['minimumIntegerDigits', 'useGrouping', 'numberingSystem'] as const;

/** Intl's options that take a word. Its own errors do not name the choices. */
const CHOICES = {
  unitDisplay: ['short', 'long', 'narrow'],
  roundingMode: [
    'ceil',
    'floor',
    'expand',
    'trunc',
    'halfCeil',
    'halfFloor',
    'halfExpand',
    'halfTrunc',
    'halfEven',
  ],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
  notation: ['standard', 'scientific', 'engineering', 'compact'],
  compactDisplay: ['short', 'long'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
} as const;

/**
 * Copies just the options that {@link keyOf} sees, so that a cached formatter depends on nothing
 * that its key lacks.
 */
export function keyedOptions(options: FormatOptions): FormatOptions {
  const copy: Record<string, unknown> = { definitions: options.definitions };
  for (const name in options) copy[name] = options[name as keyof FormatOptions];
  return copy;
}

/** Whether the caller says how to round. */
export function hasPrecision(options: FormatOptions): boolean {
  return options.notation === 'compact' || PRECISION.some((name) => options[name] !== undefined);
}

/** The options that go to Intl, once they are checked. */
export function intlOptionsOf(options: FormatOptions): Intl.NumberFormatOptions {
  const picked: Record<string, unknown> = {};
  for (const name of [...PRECISION, ...OTHERS])
    if (options[name] !== undefined) picked[name] = options[name];
  for (const [name, choices] of Object.entries(CHOICES)) {
    const choice = choiceOf(name, options[name as keyof typeof CHOICES], choices);
    if (choice !== undefined) picked[name] = choice;
  }
  try {
    new Intl.NumberFormat('en', picked);
  } catch (cause) {
    const complaint = escapeControls(String(cause).slice(0, 200).replace(/\.$/, ''));
    throw badOption(`Intl.NumberFormat refuses the options for digits: ${complaint}`);
  }
  return picked;
}

/** A cache key for one option's value. The string `'2'` and the number 2 get different keys. */
function keyOfValue(value: unknown): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (Array.isArray(value)) return `[${value.map(keyOfValue).join()}]`;
  if (value instanceof Intl.Locale) return `<${String(value)}>`;
  // Only `unit` takes any other object, and that is a tree.
  return isRecord(value) ? `(${JSON.stringify(value)})` : String(value);
}

/** The options in a cache key. Not `definitions`: each set of definitions has its own cache. */
const NAMES = /* @__PURE__ */ namesOfOptions();

function namesOfOptions(): ReadonlySet<string> {
  const own = ['locale', 'unit', 'usage', 'system', 'literal'];
  return new Set([...own, ...PRECISION, ...OTHERS, ...Object.keys(CHOICES)]);
}

/**
 * A cache key from the options' values, so that `{ locale: 'de' }` written anew in each call still
 * hits.
 */
export function keyOf(options: FormatOptions): string {
  let key = '';
  for (const name in options)
    if (NAMES.has(name)) key += `${name}:${keyOfValue(options[name as keyof FormatOptions])},`;
  return key;
}
