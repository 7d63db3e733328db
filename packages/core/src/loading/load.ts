import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { Vocabulary, type Definitions } from '../definitions/vocabulary.js';
import { escapeControls, OpenUnitsError, quote } from '../errors.js';
import { assertText } from '../input.js';
import { LIMITS } from '../limits.js';
import { checkEntries } from './check-entries.js';
import { checkShape, REMARK } from './check-shape.js';

/** `JSON.parse` would drop all but the last. */
function assertNoKeyTwice(json: string): void {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of json.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    const name = colon && (JSON.parse(key ?? '') as string);
    if (!name || REMARK.test(name)) continue;
    if (open.at(-1)?.has(name))
      throw new OpenUnitsError(
        'definitions',
        `The definitions file has the key ${quote(name)} twice`,
      );
    open.at(-1)?.add(name);
  }
}

/** Going through text bounds the size, and keeps later changes to the caller's object out. */
function copyOf(json: unknown): unknown {
  try {
    const text =
      typeof json === 'string' ? json : ((JSON.stringify(json) as string | undefined) ?? 'null');
    assertText(text, LIMITS.definitionsLength);
    const copy: unknown = JSON.parse(text.replace(/^\ufeff/, ''));
    assertNoKeyTwice(text);
    return copy;
  } catch (cause) {
    if (cause instanceof OpenUnitsError) throw cause;
    const problem = `The definitions are not JSON: ${escapeControls(String(cause))}`;
    throw new OpenUnitsError('definitions', problem, { cause });
  }
}

/**
 * Lays a local definitions file over the defaults, or over `options.definitions`. Pass the result
 * to any function as `{ definitions }`; nothing global changes.
 *
 * @param json - The file's text, or the value parsed from it.
 * @throws {@link OpenUnitsError} (`definitions`) naming the entries at fault.
 */
export function loadDefinitions(json: unknown, options?: Options): Definitions {
  if (ArrayBuffer.isView(json))
    throw new OpenUnitsError('definitions', 'Decode the bytes of the file to text first');
  const file = copyOf(json);
  checkShape(file);
  const parent = vocabularyOf(options);
  const vocabulary = new Vocabulary(file, parent);
  checkEntries(file, vocabulary, parent);
  return vocabulary;
}
