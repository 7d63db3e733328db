import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { EXIT_REFUSED, EXIT_USAGE, Failure, fileFailure } from '../failure.js';

/** Decodes the next bytes, or with none flushes what is held back. */
type Decoder = (bytes?: Buffer) => string;

/** Enough bytes to tell the encodings apart. */
const SAMPLE_LENGTH = 4;

const MIXED =
  'The input mixes UTF-8 with another encoding. Save it again, or pass --input-encoding.';

async function namedDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding))
    throw new Failure(`Unknown input encoding "${String(encoding)}".`, EXIT_USAGE);
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => (bytes ? decoder.write(bytes) : (decoder.end() ?? ''));
}

/** UTF-16 and UTF-32 show by their byte-order mark, or else by the zeros in ASCII characters. */
function wideEncoding([a, b, c, d]: Buffer): string | undefined {
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0) return 'utf-32le';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

/** Windows-1252, which includes Latin-1. Any bytes decode in it, so it looks out for a wrong guess. */
async function westernDecoder(): Promise<Decoder> {
  const decode = await namedDecoder('windows-1252');
  return (bytes) => {
    const raw = bytes?.toString('latin1') ?? '';
    if (/[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]/.test(raw))
      throw new Failure(MIXED, EXIT_REFUSED);
    const text = decode(bytes);
    // Western text has no long runs of accented letters, where Cyrillic and East Asian text has.
    if (!/\ufffd/.test(text) && !/[\x80-\xff]{4}/.test(raw)) return text;
    throw new Failure(
      'The input is neither UTF-8 nor Windows-1252. Name its encoding with --input-encoding.',
      EXIT_REFUSED,
    );
  };
}

/** Reads UTF-8, unless the first text beyond ASCII shows the input to be Windows-1252. */
async function* decodeNarrow(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let legacy: Decoder | undefined;
  let provenUtf8 = false;
  /** The bytes that the decoder holds back while nothing is proven: the start of one character. */
  let held: Buffer = Buffer.alloc(0);

  async function next(bytes?: Buffer): Promise<string> {
    if (legacy) return legacy(bytes);
    const pending = provenUtf8 ? held : Buffer.concat([held, bytes ?? Buffer.alloc(0)]);
    try {
      const text = utf8.decode(bytes, { stream: bytes !== undefined });
      provenUtf8 ||= !isAscii(Buffer.from(text)) || pending.length - text.length >= 4;
      held = pending.subarray(text.length);
      return text;
    } catch {
      if (provenUtf8) throw new Failure(MIXED, EXIT_REFUSED);
      legacy = await westernDecoder();
      return legacy(pending);
    }
  }

  for await (const chunk of chunks) yield await next(chunk);
  yield await next();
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

/** A file, or standard input for `-` or no path, as text in whichever encoding it was saved. */
export async function* readText(
  path: string | undefined,
  stdin: Readable,
  encoding?: string,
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
  const chunks = (async function* (): AsyncGenerator<Buffer> {
    yield sample;
    yield* rest;
  })();
  const named = encoding ?? wideEncoding(sample);
  if (named === undefined) {
    yield* decodeNarrow(chunks);
    return;
  }
  const decode = await namedDecoder(named);
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** A whole file as text, read no further than `maxLength` characters and one more chunk. */
export async function readWholeText(
  path: string | undefined,
  stdin: Readable,
  maxLength: number,
): Promise<string> {
  let text = '';
  for await (const chunk of readText(path, stdin)) {
    text += chunk;
    if (text.length > maxLength) break;
  }
  return text;
}
