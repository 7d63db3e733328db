import {
  catalogOf,
  toUnicode,
  toWords,
  type Catalog,
  type Language,
  type QuantityEntry,
  type UnitEntry,
} from '@openunits/catalog';
import {
  canonical,
  check,
  dimension,
  equivalent,
  format,
  formatDimension,
  parse,
  safeParse,
  type Expression,
} from '@openunits/core';
import { unitsIn } from '@openunits/core/internal';
import { toSides, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { toUcum, ucumIri } from '@openunits/ucum';
import { answer, type Answer, type Context } from '../context.js';
import { tabulate } from '../io/messages.js';
import { measures, unitsMeasuring } from './quantities.js';

/** Reads `input` as standard text, else as a unit's name or identifier, else as everyday text. */
function treeFor(input: string, catalog: Catalog, context: Context): Expression | undefined {
  const { tree } = safeParse(input, context);
  if (tree && check(tree, context).length === 0) return tree;
  const unit = catalog.unit(input);
  // Everyday spellings win over units that only UnitsDB has, so `decade` is ten years.
  const spelt =
    unit && catalog.units.includes(unit)
      ? undefined
      : unlessRefused(() => fromEveryday(input, context));
  return spelt ?? (unit && parse(unit.symbol, context));
}

/** The UnitsDB entry for the whole expression, such as "metre per second" for `m/s`. */
function wholeUnit(
  input: string,
  tree: Expression,
  catalog: Catalog,
  context: Context,
): UnitEntry | undefined {
  const standard = format(tree, context);
  return [input, standard]
    .flatMap((key) => catalog.unit(key) ?? [])
    .find(
      (unit) =>
        !catalog.units.includes(unit) &&
        (format(unit.symbol) === standard ||
          unlessRefused(() => equivalent(unit.symbol, tree, context))),
    );
}

function table(fields: Readonly<Record<string, string | undefined>>): string {
  return tabulate(
    Object.entries(fields).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

function describeQuantity(
  quantity: QuantityEntry,
  lang: Language,
  catalog: Catalog,
  context: Context,
): Answer {
  const { names, dimension: letters, identifiers } = quantity;
  const units = unitsMeasuring(
    quantity,
    [...catalog.units, ...catalog.otherUnits.filter(({ identifiers: { ucum } }) => ucum)],
    catalog,
    context,
  ).map(({ symbol }) => symbol);
  return {
    text: table({
      quantity: names[lang],
      dimension: letters,
      ...identifiers,
      units: [...new Set(units)].join(', '),
    }),
    json: { quantity, dimension: letters },
  };
}

export function describeCommand(
  input: string,
  { lang }: { readonly lang: Language },
  context: Context,
): number {
  return answer(input, context, () => {
    const catalog = catalogOf(context);
    const read = treeFor(input, catalog, context);
    const quantity = read ? undefined : catalog.quantity(input);
    if (quantity) return describeQuantity(quantity, lang, catalog, context);
    const tree = read ?? parse(input, context);
    const whole = wholeUnit(input, tree, catalog, context);
    const sides = toSides(tree, context);
    const written = unitsIn(sides);
    const parts = [...new Set(written.flatMap(({ symbol }) => catalog.unit(symbol) ?? []))];
    const units = whole ? [whole, ...parts] : parts;
    // A unit that was asked for by its own name or identifier keeps that name.
    const named = safeParse(input, context).tree ? undefined : whole;
    const letters = formatDimension(dimension(tree, context));
    const [first, another] = written;
    const [only] = first?.exponent === 1 && !another && sides.above.includes(first) ? parts : [];
    const common =
      only?.quantities ??
      (catalog.dimension(letters)?.quantities ?? []).filter((name) =>
        measures(tree, name, catalog, context),
      );
    const quantities = (
      named?.quantities ?? (common.length > 0 ? common : (whole?.quantities ?? []))
    ).map((name) => catalog.quantity(name)?.names[lang] ?? name);
    // A unit with no definition, such as pH, is only a placeholder mark: it has no UCUM code or
    // canonical form.
    const sized = named === undefined || named.definition !== undefined;
    const ucum = sized ? unlessRefused(() => toUcum(tree, context)) : undefined;
    const facts = {
      standard: format(tree, context),
      name: named?.names[lang] ?? toWords(tree, { ...context, lang }),
      printed: toUnicode(tree, context),
      dimension: letters,
      canonical: sized ? unlessRefused(() => format(canonical(tree, context), context)) : undefined,
      ucum,
      iri: ucum && ucumIri(ucum),
    };
    const sections = units.map(
      ({ symbol, names, definition, system, scale, identifiers: { nist, unitsml, qudt } }) =>
        table({
          unit: `${symbol} (${names[lang]})`,
          definition,
          system,
          scale,
          nist,
          unitsml,
          qudt,
        }),
    );
    return {
      text: [table({ ...facts, quantities: quantities.join(', ') }), ...sections].join('\n'),
      json: { ...facts, quantities, units },
    };
  });
}
