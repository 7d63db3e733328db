import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { run } from '../src/run.js';

function collector(isTTY = false) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream: Object.assign(stream, { isTTY }), bytes: () => Buffer.concat(chunks) };
}

/** Runs the command in this process. `input` is standard input, whole or in chunks. */
export async function openunits(
  args: string[],
  input: string | Buffer | Buffer[] = '',
  terminal = false,
) {
  const [stdout, stderr] = [collector(terminal), collector(terminal)];
  const stdin = Readable.from([input].flat().map((chunk) => Buffer.from(chunk)));
  const status = await run(args, { stdin, stdout: stdout.stream, stderr: stderr.stream });
  return {
    status,
    stdout: String(stdout.bytes()),
    stderr: String(stderr.bytes()),
    bytes: stdout.bytes(),
  };
}

export const scratch = mkdtempSync(join(tmpdir(), 'openunits-'));
afterAll(() => rmSync(scratch, { recursive: true }));

export function scratchFile(name: string, content: string | Buffer): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}
