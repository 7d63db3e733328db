import { LIMITS } from './limits.js';

/**
 * Splits text into lines, one batch per chunk. A very long line is shortened to save memory, but is
 * left over the length limit so that it is still refused.
 */
export async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let partial = '';
  let afterReturn = false;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    const lines = (partial + (afterReturn ? chunk.replace(/^\n/, '') : chunk)).split(/\r\n|\n|\r/);
    afterReturn = chunk.endsWith('\r');
    partial = lines.pop() ?? '';
    // Dots, since the line's own start might be spaces, which callers trim away.
    if (partial.length > 4 * LIMITS.length) partial = '.'.repeat(LIMITS.length + 1);
    yield lines;
  }
  if (partial !== '') yield [partial];
}
