import { faultAt, OpenUnitsError, quote } from '../errors.js';
import { assertText } from '../input.js';

/**
 * Encodes text as ISO-Latin-1, the exchange encoding of the specification.
 *
 * @example
 * ```ts
 * [...encodeLatin1('µm')]; // [181, 109]
 * ```
 * @throws {@link OpenUnitsError} (`out-of-range`) for a character that the encoding lacks.
 */
export function encodeLatin1(text: string): Uint8Array {
  assertText(text, Infinity);
  const foreign = /[\u{100}-\u{10ffff}]/u.exec(text);
  if (foreign) {
    const details = faultAt(text, foreign.index, foreign.index + foreign[0].length);
    throw new OpenUnitsError('out-of-range', `ISO-Latin-1 has no ${quote(foreign[0])}`, {
      ...details,
      reason: 'encoding',
    });
  }
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/**
 * Decodes ISO-Latin-1 bytes. Unlike the web's `latin1`, this is not Windows-1252.
 *
 * @example
 * ```ts
 * decodeLatin1(Uint8Array.of(181, 109)); // 'µm'
 * ```
 */
export function decodeLatin1(bytes: Uint8Array): string {
  if (Object.prototype.toString.call(bytes) !== '[object Uint8Array]') {
    throw new OpenUnitsError('syntax', 'Expected a Uint8Array', { reason: 'not-text' });
  }
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}
