import { OpenUnitsError } from '@openunits/core';
import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { EXIT_REFUSED, EXIT_USAGE, Failure, fileFailure } from '../failure.js';

/** Decodes the next chunk. Called with no argument, it flushes any bytes held back. */
type Decoder = (bytes?: Buffer) => string;

/** Enough bytes to tell the encodings apart. */
const SAMPLE_LENGTH = 4;

/** What reading found out about a file's encoding. It is filled in as the text goes by. */
export interface EncodingFacts {
  /** Whether the file starts with a byte-order mark. */
  marked?: boolean;
  /** Whether the file is not valid UTF-8, and was assumed to be Windows-1252. */
  guessed?: boolean;
}

export const GUESSED_ENCODING =
  'The input is not UTF-8, and Windows-1252 was a guess. If it is wrong, pass --input-encoding.';

/**
 * A `½` or `¼` that may really be Mac Roman's `Ω` or `º`, which have the same bytes. It is trusted
 * as a fraction only before a word or a quote, as in `½ cup`.
 */
const FRACTION_OR_OHM = /[½¼](?! ?(?:\p{Ll}+[^m\P{Ll}](?!\p{L})|["']))/u;

/** The refusal of a cell whose meaning depends on a guess at the encoding. */
export function doubtOnEncoding(cell: string, facts: EncodingFacts): OpenUnitsError | undefined {
  if (!facts.guessed || !FRACTION_OR_OHM.test(cell)) return undefined;
  return new OpenUnitsError(
    'ambiguous',
    'This character differs between code pages. Name the encoding, such as windows-1252 or macintosh, with --input-encoding',
  );
}

/** A decoding error. `before` is the chunk's text up to the error, for the line number. */
class Undecodable extends Error {
  constructor(
    problem: string,
    readonly before: string,
  ) {
    super(problem);
  }
}

const MIXED =
  'the input mixes UTF-8 with another encoding. Save it again, or pass --input-encoding';

/** Decodes UTF-8, holding back a character split between chunks. Invalid bytes go to `invalid`. */
function utf8Decoder(invalid: Decoder): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return (next) => {
    const all = next && held.length === 0 ? next : Buffer.concat([held, next ?? Buffer.alloc(0)]);
    const cut =
      next &&
      /[\xc2-\xf4]$|[\xe0-\xf4][\x80-\xbf]$|[\xf0-\xf4][\x80-\xbf]{2}$/.exec(
        all.toString('latin1', Math.max(0, all.length - 3)),
      )?.[0].length;
    const bytes = all.subarray(0, all.length - (cut ?? 0));
    held = all.subarray(bytes.length);
    if (isUtf8(bytes)) return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    held = Buffer.alloc(0);
    return invalid(all);
  };
}

function refuseUtf8(problem: string, bytes?: Buffer): never {
  throw new Undecodable(problem, bytes?.toString().split('\ufffd', 1)[0] ?? '');
}

async function namedDecoder(encoding: string): Promise<Decoder> {
  const problem = `the bytes are not ${encoding}. Name the right encoding with --input-encoding`;
  if (/^utf-?8$/i.test(encoding)) return utf8Decoder((bytes) => refuseUtf8(problem, bytes));
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding))
    throw new Failure(`Unknown input encoding "${String(encoding)}".`, EXIT_USAGE);
  const decoder = iconv.getDecoder(encoding, { stripBOM: false });
  return (bytes) => {
    const text = bytes ? decoder.write(bytes) : (decoder.end() ?? '');
    // iconv writes U+FFFD for a bad byte. In a Unicode encoding, it may be in the text itself.
    const fault = /^u(?:tf|cs)/i.test(encoding) ? -1 : text.indexOf('\ufffd');
    if (fault >= 0) throw new Undecodable(problem, text.slice(0, fault));
    return text;
  };
}

/** Detects UTF-16 and UTF-32 by a byte-order mark, or by the zero bytes in ASCII characters. */
function wideEncoding([a, b, c, d]: Buffer): string | undefined {
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0) return 'utf-32le';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

/** Any bytes decode in Windows-1252, so this looks out for signs that the guess is wrong. */
function assertWestern(raw: string): void {
  const mixed = raw.search(/[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]/);
  if (mixed >= 0) throw new Undecodable(MIXED, raw.slice(0, mixed));
  // Western text has no long runs of different accented letters, where Cyrillic and East Asian text has.
  for (const { 0: run, index } of raw.matchAll(/[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4,}/g))
    if (new Set(run).size > 2 || /[\x81\x8d\x8f\x90\x9d]/.test(run))
      throw new Undecodable(
        'the input is neither UTF-8 nor Windows-1252. Name its encoding with --input-encoding',
        raw.slice(0, index),
      );
}

/**
 * Decodes as UTF-8, unless the first non-ASCII bytes are invalid in it. Then it switches to
 * `fallback`, which is Windows-1252 by default.
 */
function detectingDecoder(
  facts: EncodingFacts,
  fallback?: string,
): (bytes?: Buffer) => Promise<string> {
  let legacy: Decoder | undefined;
  let isProven = false;
  const rejected: Buffer[] = [];
  const utf8 = utf8Decoder((bytes) => {
    if (isProven) refuseUtf8(MIXED, bytes);
    if (bytes) rejected.push(bytes);
    return '';
  });
  return async (next) => {
    if (!legacy) {
      const text = utf8(next);
      isProven ||= Buffer.byteLength(text) > text.length;
      if (rejected.length === 0) return text;
      legacy = await namedDecoder(fallback ?? 'windows-1252');
      facts.guessed = fallback === undefined;
    }
    const bytes = rejected.pop() ?? next;
    if (facts.guessed) assertWestern(bytes?.toString('latin1') ?? '');
    return legacy(bytes);
  };
}

function countLineEnds(text: string, end: string): number {
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

/** Yields the chunks of `input`, of which the first is long enough to sample. */
async function* chunksOf(input: Readable, name: string): AsyncGenerator<Buffer> {
  let first: Buffer | undefined = Buffer.alloc(0);
  try {
    for await (const chunk of input as AsyncIterable<Buffer | string>) {
      const bytes: Buffer = first ? Buffer.concat([first, Buffer.from(chunk)]) : Buffer.from(chunk);
      first = first && bytes.length < SAMPLE_LENGTH && !bytes.includes(0x0a) ? bytes : undefined;
      if (!first) yield bytes;
    }
  } catch (error) {
    throw fileFailure(error, 'read', name);
  }
  if (first) yield first;
}

/**
 * A file, or standard input for `-` or no path, as text in whichever encoding it was saved.
 * With `prefersUnicode`, the named `encoding` applies only if the file is not Unicode.
 */
export async function* readText(
  path: string | undefined,
  stdin: Readable,
  encoding?: string,
  { facts = {}, prefersUnicode = false }: { facts?: EncodingFacts; prefersUnicode?: boolean } = {},
): AsyncGenerator<string> {
  const piped = path === undefined || path === '-';
  const rest = chunksOf(piped ? stdin : createReadStream(path), piped ? 'standard input' : path);
  const start = await rest.next();
  if (start.done) return;
  const sample = start.value;
  if (
    sample.toString('latin1', 0, 4) === 'PK\x03\x04' ||
    sample.toString('hex', 0, 4) === 'd0cf11e0'
  ) {
    throw new Failure(
      'The input is a workbook or archive, not text. Save it as CSV.',
      EXIT_REFUSED,
    );
  }
  const named = (prefersUnicode ? undefined : encoding) ?? wideEncoding(sample);
  const decode =
    named === undefined ? detectingDecoder(facts, encoding) : await namedDecoder(named);
  let [feeds, returns, isStart] = [0, 0, true];
  const next = async (bytes?: Buffer): Promise<string> => {
    const count = (text: string): void => {
      feeds += countLineEnds(text, '\n');
      if (feeds === 0) returns += countLineEnds(text, '\r');
    };
    try {
      const text = await decode(bytes);
      count(text);
      if (!isStart || text === '') return text;
      isStart = false;
      facts.marked = text.startsWith('\ufeff');
      return facts.marked ? text.slice(1) : text;
    } catch (error) {
      if (!(error instanceof Undecodable)) throw error;
      count(error.before);
      throw new Failure(`On line ${1 + (feeds || returns)}, ${error.message}.`, EXIT_REFUSED);
    }
  };
  yield await next(sample);
  for await (const chunk of rest) yield await next(chunk);
  yield await next();
}

/** A whole file as text, read no further than `maxLength` characters and one more chunk. */
export async function readWholeText(
  path: string | undefined,
  stdin: Readable,
  maxLength: number,
  fallback?: string,
): Promise<string> {
  let text = '';
  for await (const chunk of readText(path, stdin, fallback, { prefersUnicode: true })) {
    text += chunk;
    if (text.length > maxLength) break;
  }
  return text;
}
