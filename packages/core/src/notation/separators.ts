/**
 * The decimal and thousands separators of a locale.
 */
export interface Separators {
  /** The decimal sign. */
  readonly decimal: string;
  /** The allowed thousands separators. By default, any one character that is not a digit. */
  readonly groups?: readonly string[] | undefined;
  /** The digits in each group before the last three: 3 in `1,234,567`, or 2 in India's `12,34,567`. */
  readonly groupSize?: 2 | 3 | undefined;
}

/**
 * A number without its separators.
 */
export interface PlainDigits {
  /** With a decimal point and no groups. */
  readonly digits: string;
  /** The thousands separator that it was written with, if any. */
  readonly group: string | undefined;
}

/**
 * The source of a pattern for digits with points, commas, and spaces or apostrophes between
 * thousands. It finds where a number ends; {@link readSeparated} says what it means.
 *
 * @internal
 */
export const SEPARATED_DIGITS =
  "(?:\\d{1,3}(?:[ '\u2019\u00a0\u2009\u202f]\\d{3}(?!\\d))+|\\d+|(?=[.,]\\d))(?:[.,]\\d+)*";

function isGrouped(whole: string, group: string, size: number): boolean {
  const [first = '', ...rest] = whole.split(group);
  return (
    /^[1-9]\d*$/.test(first) &&
    first.length <= size &&
    rest.every(
      (part, at) => /^\d+$/.test(part) && part.length === (at < rest.length - 1 ? size : 3),
    )
  );
}

/**
 * Reads digits that have no sign and no exponent. A separator that is out of place, as in `1,23.5`,
 * is never skipped: the result is then undefined.
 *
 * @example
 * ```ts
 * readSeparated('1.234,5', { decimal: ',' })?.digits; // '1234.5'
 * ```
 */
export function readSeparated(
  written: string,
  { decimal, groups, groupSize = 3 }: Separators,
): PlainDigits | undefined {
  const [whole = '', fraction, extra] = written.split(decimal);
  if (written === '' || extra !== undefined) return undefined;
  if (fraction !== undefined && !/^\d+$/.test(fraction)) return undefined;
  const group = /\D/u.exec(whole)?.[0];
  if (
    group !== undefined &&
    (groups?.includes(group) === false || !isGrouped(whole, group, groupSize))
  )
    return undefined;
  const integer = group === undefined ? whole || '0' : whole.replaceAll(group, '');
  return { digits: fraction === undefined ? integer : `${integer}.${fraction}`, group };
}
