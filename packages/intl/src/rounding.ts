// How a number is rounded when the caller gives no digit options.

/** Intl's options for one way of rounding. Each is a constant, so that it can key a cache. */
export type Rounding = Readonly<Intl.NumberFormatOptions>;

const WHOLE: Rounding = { maximumFractionDigits: 0 };
const TWO_DECIMALS: Rounding = { maximumFractionDigits: 2 };
const THREE_DIGITS: Rounding = { maximumSignificantDigits: 3 };
const SCIENTIFIC: Rounding = { maximumSignificantDigits: 3, notation: 'scientific' };

/** Whether a number has at most two decimals. Nobody rounds 1013.25 hPa or 101.3 °F. */
function isShort(value: number): boolean {
  return Math.round(value * 100) / 100 === value;
}

/** Three significant digits, but all of the whole ones, and the cents of money: 3.28, 1931, 0.000123. */
export function usualRounding(value: number, isMoney: boolean): Rounding {
  const size = Math.abs(value);
  if (size >= 1e15 || (size < 1e-9 && size > 0)) return SCIENTIFIC;
  if (isShort(value) || (isMoney && size >= 1)) return TWO_DECIMALS;
  return size >= 100 ? WHOLE : THREE_DIGITS;
}

/** For what is left after a larger unit, as in 5 ft 11 in. */
export function roundingOfRest(value: number): Rounding {
  return isShort(value) ? TWO_DECIMALS : WHOLE;
}
