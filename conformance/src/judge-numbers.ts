// A unit is tried with one number. These checks try others, in one unit of each measure.
import type { Check, Outcome } from './checks.js';
import { attempt, judgeHeld, VALUE, type Setting, type Trial } from './judge-adapter.js';
import { ifPossible } from './rows.js';
import { describeQuantity } from './subject.js';

/** A sign, zero, many digits, thousands, and exponents as JavaScript writes them and otherwise. */
const NUMBERS = ['-2.5', '0', '1.2345678901234567', '7654321.5', '6.25e+25', '-1.5e-12', '3e4'];
/** What arithmetic on doubles may lose, and what a copy of the digits may. */
const ARITHMETIC = 1e-12;
const COPY = 1e-14;
/** The last three bits of a double. Rounding our longest number to 15 digits loses more. */
const LAST_BITS = 2e-15;

/** The number at the start of a library's text, and the rest. */
function split(text: string): [number, string] {
  const [, digits = 'NaN', unit = ''] = /^(\S+)(.*)$/s.exec(text) ?? [];
  return [Number(digits), unit];
}

/** Checks that objects share nothing, and that reading one leaves it as it was. */
function judgeFresh<Native>(
  step: string,
  makeOne: () => Native,
  makeOther: () => unknown,
  { subject, adapter, verdict }: Trial<Native>,
): void {
  const one = makeOne();
  const { si } = subject.measure(one);
  // An object that cannot change may be shared.
  verdict.expect(step, 'a fresh object', () =>
    !Object.isFrozen(one) && makeOne() === one ? 'the same object' : 'a fresh object',
  );
  makeOther();
  attempt(() => adapter.fromNative(one));
  attempt(() => adapter.writeText?.(one));
  verdict.expect(`${step}, after other calls`, String(si), () => String(subject.measure(one).si));
}

/** A unit with no number must be refused, or mean one of it. `unit` is in the library's text. */
function judgeBareUnit<Native>(unit: string, { adapter, options, verdict }: Trial<Native>): void {
  const [bare, one] = [unit, `1 ${unit}`].map((text) =>
    ifPossible(() => {
      const native = adapter.readText?.(text) as Native;
      return describeQuantity(adapter.fromNative(native), options).value;
    }),
  );
  if (bare !== undefined && one !== undefined)
    verdict.expectNear(`readText of ${unit}`, one, () => bare);
}

/** Each direction is also checked alone, since the same error in both would cancel out. */
function judgeText<Native>(
  digits: string,
  native: Native,
  usual: Native,
  unit: string,
  trial: Trial<Native>,
): Outcome {
  const { subject, adapter, verdict, rows } = trial;
  const { readText, writeText } = adapter;
  const sizeOf = (each: Native): number => subject.measure(each).si;
  // Without `writeText`, the name of a row may be text that the library reads.
  const [term] = rows.termsOf(usual);
  const usualText = writeText
    ? attempt(() => writeText(usual))?.result
    : `${VALUE} ${term ? term.prefix + term.name : unit}`;
  if (usualText === undefined) return 'passed';
  const [usualNumber, rest] = split(usualText);

  if (writeText) {
    const text = attempt(() => writeText(native))?.result;
    if (text === undefined) return 'undeclared';
    const [number, written] = split(text);
    // A library that keeps kelvins cannot give back every digit of a degree.
    const keepsDigits = usualNumber === VALUE && !subject.measure(native).dimension.Θ;
    if (keepsDigits && (written === rest || Number.isNaN(number)))
      verdict.expectNear('writeText', Number(digits), () => number, COPY);
    if (readText) verdict.expectNear('text', sizeOf(native), () => sizeOf(readText(text)), COPY);
  }
  if (!readText || usualNumber !== VALUE) return 'passed';
  if (ifPossible(() => sizeOf(readText(usualText))) !== sizeOf(usual)) return 'passed';
  // Once for each unit is enough. A bare degree may be a difference, where `1 degC` is a point.
  if (digits === '0' && rest !== '' && !subject.measure(usual).dimension.Θ)
    judgeBareUnit(rest.trim(), trial);
  const read = attempt(() => readText(digits + rest));
  if (!read) return 'passed';
  verdict.expectNear('readText', sizeOf(native), () => sizeOf(read.result), COPY);
  judgeFresh(
    'readText',
    () => readText(digits + rest),
    () => readText(usualText),
    trial,
  );
  return 'passed';
}

function judgeNumber<Native>(digits: string, unit: string, trial: Trial<Native>): Outcome {
  const { subject, adapter, options, verdict, rows } = trial;
  const make = (number: string | number): Native =>
    adapter.toNative(`${number} ${unit}`, { literal: true });
  const text = `${digits} ${unit}`;
  const wanted = ifPossible(() => describeQuantity(text, options));
  const isTemperature = JSON.stringify(wanted?.baseUnits) === '{"K":1}';
  // At absolute zero an offset swamps the number, and below it a library may do as it likes.
  if (!wanted || (isTemperature && wanted.value < 1e-6)) return 'skipped';
  const held = attempt(() => make(digits));
  if (!held) return subject.refuses(wanted) ? 'refused' : 'undeclared';
  judgeFresh(
    'toNative',
    () => make(digits),
    () => make(VALUE),
    trial,
  );
  if (verdict.mismatches.length === 0) judgeHeld(held.result, { in: text }, wanted, trial);
  if (verdict.mismatches.length > 0) return 'passed';

  // The tolerance is for a rounded constant, which is off by the same factor for every number.
  const usual = make(VALUE);
  const sizeBack = (native: Native): number =>
    describeQuantity(adapter.fromNative(native), options).value;
  const factor = sizeBack(usual) / describeQuantity(`${VALUE} ${unit}`, options).value;
  if (!isTemperature)
    verdict.expectNear('digits', wanted.value * factor, () => sizeBack(held.result), ARITHMETIC);
  // Where the number is not converted, `inspect` has no reason to round it.
  const [kept, number] = [usual, held.result].map((native) => rows.numberOf(native));
  const unitOf = (native: Native): string => JSON.stringify(rows.termsOf(native));
  const isCopied = kept === VALUE && unitOf(usual) === unitOf(held.result);
  if (!isTemperature && isCopied && typeof number === 'number')
    verdict.expectNear('inspect', Number(digits), () => number, LAST_BITS);
  return judgeText(digits, held.result, usual, unit, trial);
}

/** Returns a function that gives the checks for a unit, or none if its measure has had them. */
export function numberChecks<Native>(setting: Setting<Native>): (unit: string) => Check[] {
  const tried = new Set<string>();
  return (unit) => {
    const { baseUnits } = describeQuantity(`${VALUE} ${unit}`, setting.options);
    // Each unit of temperature has a zero of its own.
    const measure = JSON.stringify(baseUnits);
    const key = measure === '{"K":1}' ? unit : measure;
    if (tried.has(key)) return [];
    tried.add(key);
    return NUMBERS.map((digits) => ({
      case: { in: `${digits} ${unit}` },
      judge: (verdict) => judgeNumber(digits, unit, { ...setting, verdict }),
    }));
  };
}
