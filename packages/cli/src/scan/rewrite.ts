// Makes the edits of a scan in the files, and changes no other byte.
import type { Finding, Fix } from '@openunits/migrate';
import iconv from 'iconv-lite';
import { access, chown, constants, readFile, stat } from 'node:fs/promises';
import { EXIT_USAGE, FileFailure, fileFailure } from '../failure.js';
import { replaceFile } from '../io/output.js';
import type { ListedFile } from './files.js';

export type Edit = Extract<Fix, { kind: 'edit' }>;

const LEGACY = 'windows-1252';
const ENCODINGS = ['utf8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', LEGACY];

export function editOf({ fix }: Finding): Edit | undefined {
  return fix?.kind === 'edit' ? fix : undefined;
}

/** The encoding and byte-order mark with which `text` gives exactly these bytes. */
function formOf(text: string, bytes: Buffer): { encoding: string; mark: string } | undefined {
  return ENCODINGS.flatMap((encoding) => ['', '\ufeff'].map((mark) => ({ encoding, mark }))).find(
    ({ encoding, mark }) => iconv.encode(mark + text, encoding).equals(bytes),
  );
}

function inAscii(code: string): string {
  return code.replace(
    /[^ -~]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function edited(text: string, edits: readonly Edit[], spell: (code: string) => string): string {
  let [result, done] = ['', 0];
  for (const { start, end, replacement } of [...edits].sort((a, b) => a.start - b.start)) {
    result += text.slice(done, start) + spell(replacement);
    done = end;
  }
  return result + text.slice(done);
}

/** Edits a file that held `text` when it was scanned. If it throws, the file is as it was. */
export async function rewriteFile(
  { path, realPath }: ListedFile,
  text: string,
  edits: readonly Edit[],
): Promise<void> {
  const refusal = (cause: string): Error =>
    new FileFailure(`Cannot write ${path}: ${cause}.`, EXIT_USAGE);
  try {
    const stats = await stat(realPath);
    if (!stats.isFile()) throw refusal('it is not a regular file');
    // A new file takes the old one's place, which would get round a lock and part hard links.
    if ((stats.mode & 0o222) === 0) throw refusal('it is read-only');
    if (stats.nlink > 1) throw refusal('it has other hard links');
    await access(realPath, constants.W_OK);
    const form = formOf(text, await readFile(realPath));
    if (!form) throw refusal('it changed during the scan, or has bytes that are not text');
    // A browser may read a page in any encoding, so `°` is safe there only as an escape.
    const needsAscii = form.encoding === LEGACY || /\.html?$/i.test(path);
    const result = edited(text, edits, needsAscii ? inAscii : String);
    await replaceFile(realPath, (write) => write(iconv.encode(form.mark + result, form.encoding)));
    // Only root can give a file back to another owner.
    await chown(realPath, stats.uid, stats.gid).catch(() => undefined);
  } catch (error) {
    throw fileFailure(error, 'write', path);
  }
}
