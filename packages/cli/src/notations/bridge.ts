import type { Adapter } from '@openunits/core';
import type { Notation, Settings } from './notation.js';

/** An adapter that also reads and writes its library's own text. */
export type TextAdapter = Required<Adapter<unknown>>;

/** The notation that is a library's own text. */
export function adapterNotation(adapter: TextAdapter, { literal }: Settings): Notation {
  return {
    library: adapter.name,
    read: (text) => adapter.fromNative(adapter.readText(text)),
    write: (tree, text) => adapter.writeText(adapter.toNative(text ?? tree, { literal })),
  };
}
