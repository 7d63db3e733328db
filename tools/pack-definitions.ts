import type { Plugin } from 'esbuild';
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

type Entry = Readonly<Record<string, unknown>>;

/**
 * JavaScript for a list of entries, with the text of `fields` in a column each, since like text
 * gzips better together. An empty cell repeats the first field in the second, and is absent elsewhere.
 */
function packList(entries: readonly Entry[], fields: readonly string[], usual: Entry): string {
  const [first = '', second] = fields;
  const columns = fields.map((field) =>
    entries
      .map((entry) =>
        field === second && entry[field] === entry[first]
          ? ''
          : ((entry[field] as string | undefined) ?? ''),
      )
      .join('|'),
  );
  const others = entries.map((entry) => {
    const rest = Object.entries(entry).filter(
      ([field, value]) => !fields.includes(field) && usual[field] !== value,
    );
    return rest.length > 0 ? JSON.stringify(Object.fromEntries(rest)) : '';
  });
  const cells = fields.map(
    (field, at) => `${field}: columns[${at}][row] || ${at === 1 ? 'key' : 'undefined'}`,
  );
  return `((columns, others) => columns[0].map((key, row) => ({ ${cells.join()}, ...${JSON.stringify(usual)}, ...others[row] })))(
    ${JSON.stringify(columns)}.map((column) => column.split('|')), [${others.join()}])`;
}

/** JavaScript for the currencies, with each first letter written once. */
function packCurrencies(codes: readonly string[]): string {
  const groups = [...new Set(codes.map((code) => code.charAt(0)))].map(
    (letter) =>
      letter + codes.flatMap((code) => (code.startsWith(letter) ? [code.slice(1)] : [])).join(''),
  );
  return `'${groups.join(' ')}'.split(' ').flatMap((group) => group.slice(1).match(/../g).map((rest) => ({ name: group[0] + rest })))`;
}

/** Puts the default definitions into core's bundles in a compact form, without what is never read. */
export const packedDefinitions: Plugin = {
  name: 'packed-definitions',
  setup(plugin) {
    plugin.onLoad({ filter: /definitions[\\/]definitions\.json$/ }, ({ path }) => {
      const file = JSON.parse(readFileSync(path, 'utf8')) as Record<string, Entry[] | undefined>;
      const { prefixes, spellings, ambiguous } = file;
      const base = ['base', 'derived', 'additional', 'traditional']
        .flatMap((list) => file[list] ?? [])
        .map((unit) => ({ prefixes: 'si', ...unit }));
      const codes = (file['iso-currency-codes'] ?? []).map(({ name }) => String(name));
      const code = `(() => ({
        base: ${packList(base, ['unit', 'name', 'definition'], { prefixes: 'none' })},
        'iso-currency-codes': ${packCurrencies(codes)},
        prefixes: ${packList(prefixes ?? [], ['notation', 'name'], {})},
        ...${JSON.stringify({ spellings, ambiguous })},
      }))()`;
      deepStrictEqual(JSON.parse(runInNewContext(`JSON.stringify(${code})`) as string), {
        base,
        'iso-currency-codes': codes.map((name) => ({ name })),
        prefixes,
        spellings,
        ambiguous,
      });
      return { loader: 'js', contents: `export default /* @__PURE__ */ ${code};` };
    });
  },
};
