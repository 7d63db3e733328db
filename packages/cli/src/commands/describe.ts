import {
  catalogOf,
  toUnicode,
  toWords,
  type Catalog,
  type Language,
  type UnitEntry,
} from '@openunits/catalog';
import {
  canonical,
  check,
  dimension,
  format,
  formatDimension,
  parse,
  safeParse,
  type Expression,
} from '@openunits/core';
import { toSides, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { toUcum, ucumIri } from '@openunits/ucum';
import { answer, type Context } from '../context.js';
import { tabulate } from '../io/messages.js';
import { measures } from './quantities.js';

/** Standard text, or else the name or identifier of a unit, or an everyday spelling. */
function treeFor(input: string, catalog: Catalog, context: Context): Expression {
  const { tree } = safeParse(input, context);
  if (tree && check(tree, context).length === 0) return tree;
  const symbol = catalog.unit(input)?.symbol;
  const spelt =
    symbol === undefined ? unlessRefused(() => fromEveryday(input, context)) : undefined;
  return spelt ?? parse(symbol ?? input, context);
}

function unitsIn(tree: Expression, catalog: Catalog, context: Context): UnitEntry[] {
  const { above, below } = toSides(tree, context);
  return [
    ...new Set(
      [...above, ...below].flatMap(
        (factor) => (factor.type === 'unit' && catalog.unit(factor.symbol)) || [],
      ),
    ),
  ];
}

function table(fields: Readonly<Record<string, string | undefined>>): string {
  return tabulate(
    Object.entries(fields).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

export function describeCommand(
  input: string,
  { lang }: { readonly lang: Language },
  context: Context,
): number {
  return answer(input, context, () => {
    const catalog = catalogOf(context);
    const tree = treeFor(input, catalog, context);
    const units = unitsIn(tree, catalog, context);
    const letters = formatDimension(dimension(tree, context));
    const { above, below } = toSides(tree, context);
    const [first, another] = [...above, ...below].filter((factor) => factor.type === 'unit');
    const [only] = first?.exponent === 1 && !another && above.includes(first) ? units : [];
    const quantities = (
      only?.quantities ??
      (catalog.dimension(letters)?.quantities ?? []).filter((name) =>
        measures(tree, name, catalog, context),
      )
    ).map((name) => catalog.quantity(name)?.names[lang] ?? name);
    const ucum = unlessRefused(() => toUcum(tree, context));
    const facts = {
      standard: format(tree, context),
      name: toWords(tree, { ...context, lang }),
      printed: toUnicode(tree, context),
      dimension: letters,
      canonical: unlessRefused(() => format(canonical(tree, context), context)),
      ucum,
      iri: ucum && ucumIri(ucum),
    };
    const sections = units.map(
      ({ symbol, names, definition, system, scale, identifiers: { nist, qudt } }) =>
        table({ unit: `${symbol} (${names[lang]})`, definition, system, scale, nist, qudt }),
    );
    return {
      text: [table({ ...facts, quantities: quantities.join(', ') }), ...sections].join('\n'),
      json: { ...facts, quantities, units },
    };
  });
}
