import { toUnicode } from '@openunits/catalog/typeset';
import { canonical, definitionsOf, parse, partsOf } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { INTL_UNITS } from '../intl-units.js';
import { treeOf, type Context, type Reading } from './context.js';
import { readingsOf } from './readings.js';

/** Gives each unit that takes prefixes its name in the definitions: `kilojoule/h` for `kJ/h`. Marks stay. */
function spelledOut(unit: string, context: Context): string {
  const definitions = definitionsOf(context);
  return unit.replace(/\{[^{}]*\}|[a-z]\w*/gi, (word) => {
    const tree = unlessRefused(() => parse(word, context));
    if (tree?.type !== 'unit') return word;
    const named = definitions.unit(tree.symbol);
    if (!named || named.prefixes === 'none') return word;
    return tree.prefixes.map((prefix) => definitions.prefix(prefix)?.name).join('') + named.name;
  });
}

/** A text that has this reading and no other, to offer in place of one that has several. */
export function rewrite(reading: Reading, context: Context): string {
  const tree = treeOf(reading, context);
  const { value, unit } = partsOf(tree, context);
  const id = reading.id ?? Object.keys(INTL_UNITS).find((each) => INTL_UNITS[each] === unit);
  const withNumber = (count: number, symbols: string): string =>
    `${context.numbers.write(count)} ${symbols}`;
  const base = unlessRefused(() => partsOf(canonical(tree, context), context)) ?? { value, unit };
  const standard = withNumber(value, unit);
  const texts = [
    id === undefined ? standard : context.names.spell(Number(reading.digits ?? 1), id),
    standard,
    withNumber(value, toUnicode(unit, context)),
    withNumber(value, spelledOut(unit, context)),
    withNumber(base.value, toUnicode(base.unit, context)),
  ];
  return (
    texts.find((text) => unlessRefused(() => readingsOf(text, context))?.length === 1) ?? standard
  );
}
