export const MINUS_SIGN = 0x2212;
const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const CARET = 0x5e;
export const OPEN_PARENTHESIS = 0x28;
export const CLOSE_PARENTHESIS = 0x29;
export const OPEN_BRACE = 0x7b;

const NON_ASCII_LETTER = /[\p{L}°‰]/u;

/** The UTF-16 code at `index`, or -1 past the end, where `charCodeAt` would leave the fast path. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : -1;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isMinus(code: number): boolean {
  return code === HYPHEN || code === MINUS_SIGN;
}

export function isSpace(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0xa0;
}

/** Whether a symbol can start with this character. */
export function isLetter(code: number): boolean {
  if (code >= 0x80) return NON_ASCII_LETTER.test(String.fromCharCode(code));
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || code === 0x25 || code === 0x5f;
}

/** The end of the symbol that starts at `start`. Digits count, for `mmH2O` and to catch `m2`. */
export function scanWord(text: string, start: number): number {
  let index = start;
  let code = codeAt(text, index);
  while (isLetter(code) || isDigit(code)) code = codeAt(text, ++index);
  return index;
}
