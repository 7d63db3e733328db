import { dimension, equivalent, format, formatDimension, type Expression } from '@openunits/core';
import { factsOf } from '@openunits/core/internal';
import { unlessRefused } from '@openunits/core/toolkit';
import type { TextAdapter } from '../judgement.js';
import { namesOf } from '../names.js';

/** What a library takes `unit` for, if it reads it and has the right size for it. */
function readingOf(unit: string, adapter: TextAdapter): Expression | undefined {
  return unlessRefused(() => {
    const native = adapter.readText(`1 ${unit}`);
    return factsOf(adapter).hasWrongSize?.(native) ? undefined : adapter.fromNative(native);
  });
}

/** A library's other names for `unit`, the plainest first: `tonne` for mathjs's `t`. */
export function synonymsOf(unit: string, adapter: TextAdapter): string[] {
  const [names, wanted] = [namesOf(adapter), readingOf(unit, adapter)];
  if (!names || !wanted) return [];
  const { definitions } = adapter;
  const kindOf = (tree: Expression | undefined): string | undefined =>
    tree && unlessRefused(() => formatDimension(dimension(tree, { definitions })));
  const alike = names.whole.filter((name) => kindOf(readingOf(name, adapter)) === kindOf(wanted));
  // Core reads more than the symbols that it lists.
  const others =
    adapter.name === 'openunits'
      ? [
          ...definitions.spellings.keys(),
          ...definitions.prefixes.flatMap(({ symbol }) => alike.map((name) => symbol + name)),
        ]
      : [];
  const text = format(wanted, { definitions });
  const found = [...alike, ...others].flatMap((name) => {
    const tree = readingOf(name, adapter);
    if (!tree || !equivalent(tree, wanted, { definitions })) return [];
    return [{ name, isIdentical: format(tree, { definitions }) === text }];
  });
  return found
    .sort((a, b) => Number(b.isIdentical) - Number(a.isIdentical) || a.name.length - b.name.length)
    .map(({ name }) => name);
}
