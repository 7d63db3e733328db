import type { Options } from '../definitions/defaults.js';
import { unlessRefused } from '../errors.js';
import { equivalent } from './canonical.js';
import type { Source } from '../syntax/resolve.js';

/** The first of `spellings` in which `read` finds one meaning only, and that one is `meant`. */
export function firstToReadBack(
  spellings: Iterable<string>,
  meant: Source,
  read: (text: string) => readonly Source[],
  options: Options,
): string | undefined {
  for (const text of spellings) {
    const [only, rival] = unlessRefused(() => read(text)) ?? [];
    if (only && !rival && unlessRefused(() => equivalent(only, meant, options))) return text;
  }
  return undefined;
}
