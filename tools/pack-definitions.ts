import type { Plugin } from 'esbuild';
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

type Entry = Readonly<Record<string, unknown>>;

const COLUMNS = ['unit', 'name', 'definition', 'dimension', 'kind'];
/** Fields that only people read. */
const NOTES = ['why', 'x-source'];

/**
 * JavaScript for the units, with the text of `COLUMNS` in a column each, since like text gzips better
 * together. An empty name repeats the symbol. What else a unit has is one letter, into a list.
 */
function packUnits(units: readonly Entry[]): string {
  const columns = COLUMNS.map((field) =>
    units
      .map((unit) =>
        field === 'name' && unit[field] === unit['unit']
          ? ''
          : ((unit[field] as string | undefined) ?? ''),
      )
      .join('|')
      .replace(/\|+$/, ''),
  );
  const others = units.map((unit) =>
    JSON.stringify(
      Object.fromEntries(Object.entries(unit).filter(([field]) => !COLUMNS.includes(field))),
    ),
  );
  const distinct = [...new Set(others)];
  const letters = others.map((each) => distinct.indexOf(each).toString(36)).join('');
  const cells = COLUMNS.map((field, at) =>
    at === 0 ? field : `${field}: columns[${at}][row] || ${at === 1 ? 'unit' : 'undefined'}`,
  );
  return `((columns) => columns[0].map((unit, row) => ({ ${cells.join()}, ...[${distinct.join()}][parseInt('${letters}'[row], 36)] })))(
    ${JSON.stringify(columns)}.map((column) => column.split('|')))`;
}

/** JavaScript for the prefixes, whose values follow from their order. */
function packPrefixes(prefixes: readonly Entry[]): string {
  const column = (field: string): string =>
    `'${prefixes.map((prefix) => String(prefix[field])).join('|')}'.split('|')`;
  const micro = prefixes.findIndex(({ alt }) => alt);
  return `${column('notation')}.map((notation, row) => ({ notation, name: ${column('name')}[row],
    value: row > 23 ? 1024 ** (row - 23) : Number('1e' + (row < 10 ? 30 - 3 * row : row < 12 ? 12 - row : row < 14 ? 11 - row : 39 - 3 * row)),
    binary: row > 23 || undefined, alt: row === ${micro} ? ${JSON.stringify(prefixes[micro]?.['alt'])} : undefined }))`;
}

/** JavaScript for the currencies, with each first letter written once. */
function packCurrencies(codes: readonly string[]): string {
  const groups = [...new Set(codes.map((code) => code.charAt(0)))].map(
    (letter) =>
      letter + codes.flatMap((code) => (code.startsWith(letter) ? [code.slice(1)] : [])).join(''),
  );
  return `'${groups.join(' ')}'.split(' ').flatMap((group) => group.slice(1).match(/../g).map((rest) => ({ name: group[0] + rest })))`;
}

function withoutNotes(path: string): unknown {
  return JSON.parse(readFileSync(path, 'utf8'), (field, value: unknown) =>
    NOTES.includes(field) ? undefined : value,
  );
}

/** Returns `code`, once it has been run and has given `expected`. */
function unpackingTo(expected: unknown, code: string): string {
  deepStrictEqual(JSON.parse(runInNewContext(`JSON.stringify(${code})`) as string), expected);
  return code;
}

/** Puts the definitions into the bundles in a compact form, without what is never read. */
export const packedDefinitions: Plugin = {
  name: 'packed-definitions',
  setup(plugin) {
    plugin.onLoad({ filter: /definitions[\\/]quantities\.json$/ }, ({ path }) => {
      const { units, facts } = JSON.parse(readFileSync(path, 'utf8')) as Record<
        string,
        Record<string, string>
      >;
      const columns = [Object.keys(units ?? {}), Object.values(units ?? {})].map(
        (column) => `'${column.join('|')}'`,
      );
      // A pure call on plain strings is what a bundler can drop.
      const table = `((names, texts) => Object.fromEntries(names.split('|').map((name, row) => [name, texts.split('|')[row]])))(${columns.join()})`;
      return {
        loader: 'js',
        contents: `export const units = /* @__PURE__ */ ${table}, facts = ${JSON.stringify(facts)};`,
      };
    });
    plugin.onLoad({ filter: /definitions[\\/]everyday-rules\.json$/ }, ({ path }) => ({
      loader: 'json',
      contents: JSON.stringify(withoutNotes(path)),
    }));
    plugin.onLoad({ filter: /definitions[\\/]extended\.json$/ }, ({ path }) => {
      const { additional } = withoutNotes(path) as { additional: Entry[] };
      const code = unpackingTo(additional, packUnits(additional));
      return {
        loader: 'js',
        contents: `export const additional = /* @__PURE__ */ ${code}; export default { additional };`,
      };
    });
    plugin.onLoad({ filter: /definitions[\\/]definitions\.json$/ }, ({ path }) => {
      const file = JSON.parse(readFileSync(path, 'utf8')) as Record<string, Entry[] | undefined>;
      const { prefixes, spellings, ambiguous } = file;
      const base = ['base', 'derived', 'additional', 'traditional']
        .flatMap((list) => file[list] ?? [])
        .map((unit) => ({ prefixes: 'si', ...unit }));
      const codes = (file['iso-currency-codes'] ?? []).map(({ name }) => String(name));
      const code = `(() => ({
        base: ${packUnits(base)},
        'iso-currency-codes': ${packCurrencies(codes)},
        prefixes: ${packPrefixes(prefixes ?? [])},
        ...${JSON.stringify({ spellings, ambiguous })},
      }))()`;
      const expected = {
        base,
        'iso-currency-codes': codes.map((name) => ({ name })),
        prefixes,
        spellings,
        ambiguous,
      };
      return {
        loader: 'js',
        contents: `export default /* @__PURE__ */ ${unpackingTo(expected, code)};`,
      };
    });
  },
};
