import { LIMITS } from '@openunits/core';

/** Splits text into lines, a batch per chunk. A line past the length limit is cut, and stays past it. */
export async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let partial = '';
  let afterReturn = false;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    const lines = (partial + (afterReturn ? chunk.replace(/^\n/, '') : chunk)).split(/\r\n|\n|\r/);
    afterReturn = chunk.endsWith('\r');
    partial = lines.pop() ?? '';
    // The filler keeps a cut line too long even once it is trimmed.
    if (partial.length > 4 * LIMITS.length) partial = '.'.repeat(LIMITS.length + 1);
    yield lines;
  }
  if (partial !== '') yield [partial];
}
