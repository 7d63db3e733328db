import { toUnicode } from '@openunits/catalog/typeset';
import { canonical, definitionsOf, parse, partsOf, type Expression } from '@openunits/core';
import { firstToReadBack, fullName } from '@openunits/core/internal';
import { unlessRefused } from '@openunits/core/toolkit';
import { intlNameOf } from '../intl-units.js';
import { treeOf, type Context, type Reading } from './context.js';
import { readingsOf } from './readings.js';

/** Spells out the units that take prefixes: `kJ/h` becomes `kilojoule/h`. Marks are unchanged. */
function spelledOut(unit: string, context: Context): string {
  const definitions = definitionsOf(context);
  return unit.replace(/\{[^{}]*\}|[a-z]\w*/gi, (word) => {
    const tree = unlessRefused(() => parse(word, context));
    if (tree?.type !== 'unit' || definitions.unit(tree.symbol)?.prefixes === 'none') return word;
    return fullName(tree, definitions);
  });
}

/** An unambiguous text for `reading`, to suggest in place of an ambiguous one. */
export function rewrite(reading: Reading, context: Context): string {
  const tree = treeOf(reading, context);
  const { value, unit } = partsOf(tree, context);
  const ids = unit.split('/').map(intlNameOf);
  const named = reading.id
    ? context.names.spell(Number(reading.digits ?? 1), reading.id)
    : !ids.includes(undefined) && context.names.spell(value, ids.join('-per-'));
  const withNumber = (count: number, symbols: string): string =>
    `${context.numbers.write(count)} ${symbols}`;
  const base = unlessRefused(() => partsOf(canonical(tree, context), context)) ?? { value, unit };
  const standard = withNumber(value, unit);
  const texts = [
    ...(named ? [named] : []),
    standard,
    withNumber(value, toUnicode(unit, context)),
    withNumber(value, spelledOut(unit, context)),
    withNumber(base.value, toUnicode(base.unit, context)),
  ];
  const read = (text: string): Expression[] =>
    readingsOf(text, context).map((each) => treeOf(each, context));
  return firstToReadBack(texts, tree, read, context) ?? standard;
}
