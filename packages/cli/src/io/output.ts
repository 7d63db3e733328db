import { once } from 'node:events';
import { fstatSync, rmSync } from 'node:fs';
import { open, realpath, rename, stat } from 'node:fs/promises';
import { EXIT_REFUSED, Failure, fileFailure } from '../failure.js';
import type { Streams } from './streams.js';

/** Writes the next piece of output, and resolves when there is room for more. */
export type Write = (text: string) => Promise<void>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes a temporary file beside `path`, and renames it to `path` only if `produce` succeeds. */
export async function replaceFile(
  path: string,
  produce: (write: (bytes: Buffer) => Promise<void>) => Promise<void>,
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = existing ? await realpath(path) : path;
  // A device or a pipe cannot be replaced, only written to.
  const draft =
    existing && !existing.isFile()
      ? target
      : `${target}.${Math.random().toString(36).slice(2, 10)}.partial`;
  const file = await open(draft, draft === target ? 'w' : 'wx');
  const discard = (): void => {
    if (draft !== target) rmSync(draft, { force: true });
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  process.once('exit', discard);
  try {
    if (existing && draft !== target) await file.chmod(existing.mode);
    await produce((bytes) => file.writeFile(bytes));
    if (draft !== target) await file.sync();
    await file.close();
    if (draft !== target) await rename(draft, target);
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', discard);
    await file.close();
    discard();
  }
}

/** Whether writing to `output` would replace the input, which is `file` or else standard input. */
export async function replacesInput(
  output: string | undefined,
  file: string | undefined,
  { stdin }: Streams,
): Promise<boolean> {
  if (output === undefined || output === '-') return false;
  const [target, named] = await Promise.all(
    [output, file ?? ''].map((path) => stat(path).catch(() => undefined)),
  );
  const source = named ?? (stdin.fd === undefined ? undefined : fstatSync(stdin.fd));
  return !!target?.isFile() && target.ino === source?.ino && target.dev === source.dev;
}

/** Calls `produce` with a function that writes to the file at `path`, or to standard output. */
export async function withOutput(
  path: string | undefined,
  encodingNow: () => 'utf8' | 'latin1' | 'windows-1252',
  { stdout }: Streams,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const encode = async (text: string): Promise<Buffer> => {
    const encoding = encodingNow();
    if (encoding === 'utf8') return Buffer.from(text);
    const { default: iconv } = await import('iconv-lite');
    const bytes = iconv.encode(text, encoding);
    if (iconv.decode(bytes, encoding) === text) return bytes;
    const name = encoding === 'latin1' ? 'ISO-Latin-1' : 'Windows-1252';
    throw new Failure(
      `The output holds a character that ${name} lacks. Pass --encoding utf8.`,
      EXIT_REFUSED,
    );
  };
  if (path === undefined || path === '-') {
    await produce(async (text) => {
      if (!stdout.write(await encode(text))) await once(stdout, 'drain');
    });
    return;
  }
  try {
    await replaceFile(path, (write) => produce(async (text) => write(await encode(text))));
  } catch (error) {
    throw fileFailure(error, 'write', path);
  }
}
