// Generates the types behind editor completions and `@openunits/core/typed`, from the definitions.
import { canonical, safeParse } from '@openunits/core';
import { toSides } from '@openunits/core/toolkit';
import { menus } from '../definitions/intl-menus.json';
import { units as quantities } from '../definitions/quantities.json';
import { vocabularyOf } from '../packages/core/src/definitions/defaults.js';
import { takesPrefix } from '../packages/core/src/definitions/vocabulary.js';

const HEAD = '// Generated from the definitions by `npm run unit-types`. Do not edit.\n';

/**
 * One letter for each base unit. Marks and logarithmic units have none, so the types ignore them.
 */
const LETTERS: Readonly<Record<string, string>> = {
  kg: 'M',
  m: 'L',
  s: 'T',
  A: 'I',
  K: 'K',
  mol: 'N',
  cd: 'J',
  rad: 'R',
  bit: 'B',
};

/** The units of each menu, whatever their system. */
export const MENUS: readonly string[][] = menus.map((menu) =>
  Object.values<string | string[] | undefined>(menu).flatMap((each) =>
    Array.isArray(each) ? each : [],
  ),
);

const vocabulary = vocabularyOf();
const unitsBySpelling = [...vocabulary.unitsBySpelling];
const prefixesBySpelling = [...vocabulary.prefixesBySpelling];

const literal = (text: string): string => `'${text}'`;

/** Items on as few lines as fit, which Prettier would put on one line each. */
function packed(items: readonly string[]): string {
  const lines = items.join('\0').match(/[^\0].{0,94}(?=\0|$)/gu) ?? [];
  return lines.map((line) => `\n  ${line.replaceAll('\0', ' ')}`).join('');
}

function union(name: string, comment: string, members: readonly string[]): string {
  const items = [...new Set(members)].map((each) => `| ${literal(each)}`);
  return `\n/** ${comment} */\nexport type ${name} =${packed(items)};\n`;
}

function table(name: string, comment: string, rows: readonly (readonly string[])[]): string {
  const items = rows.map(([key = '', value]) => `${literal(key)}: ${value};`);
  return `\n/** ${comment} */\nexport interface ${name} {${packed(items)}\n}\n`;
}

/** The letters above and below the line: `'ML/TT'` for `N`. */
function powersOf(text: string): string {
  const { above, below } = toSides(canonical(text));
  const sides: [string, string] = ['', ''];
  for (const factor of [...above, ...below]) {
    if (factor.type !== 'unit') continue;
    const side = below.includes(factor) === factor.exponent > 0 ? 1 : 0;
    sides[side] += (LETTERS[factor.symbol] ?? '').repeat(Math.abs(factor.exponent));
  }
  return literal(sides.join('/'));
}

/** The units of the menus, such as `km/h`, and every symbol. */
function usualUnits(): string[] {
  return [...MENUS.flat(), ...vocabulary.units.map(({ symbol }) => symbol)];
}

/** What the parser says to write for the names, plurals and everyday spellings that it refuses. */
function misspellings(): string[][] {
  const words = [...usualUnits(), ...vocabulary.units.map(({ name }) => name)]
    .filter((word) => /^[a-z]{2,}$|^k[A-Z]\w*$/.test(word))
    .flatMap((word) => [word, word.replace(/[^sxz]$/, '$&s'), word.replace(/^k(?=..?$)/, 'K')]);
  const listed = [...vocabulary.spellings.keys(), ...vocabulary.ambiguous.keys()];
  return [...new Set([...listed, ...words])].flatMap((word) => {
    const result = safeParse(word);
    const fixes = result.success || word.includes(' ') ? [] : result.error.suggestions;
    // Do not suggest `kg s` for `kgs`, which is a plural.
    const likely = fixes.filter((fix) => !fix.endsWith(' s'));
    return likely.length > 0 ? [[word, literal(likely.join(' or '))]] : [];
  });
}

/** The units in groups that take the same prefixes. */
function prefixedUnits(): string {
  const groups = new Map<string, string[]>();
  for (const [spelling, unit] of unitsBySpelling) {
    const taken = prefixesBySpelling.filter(([, prefix]) => takesPrefix(unit, prefix));
    const key = taken.map(([prefix]) => prefix).join(' ');
    if (key) groups.set(key, [...(groups.get(key) ?? []), spelling]);
  }
  const rows = [...groups].map(([prefixes, symbols]) => {
    const list = (words: string[]): string => packed(words.map((word) => `| ${literal(word)}`));
    return `\n| [${list(prefixes.split(' '))},${list(symbols)}]`;
  });
  return `\n/** Prefixes, each with the units that take them. */\nexport type PrefixRule =${rows.join('')};\n`;
}

/** The first name that the definitions give to each dimension. */
function quantityNames(): string[][] {
  const names = Object.entries(quantities).map(
    ([name, unit]) => [powersOf(unit), `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`] as const,
  );
  return names
    .filter(([powers], at) => names.findIndex(([other]) => other === powers) === at)
    .map(([powers, name]) => [name, powers]);
}

/** The text of each generated file, by its path from the root. */
export function unitTypes(): Record<string, string> {
  return {
    'packages/core/src/definitions/usual-unit.ts':
      HEAD + union('UsualUnit', 'The units that an editor offers.', usualUnits()),
    'packages/core/src/typed/table.ts':
      HEAD +
      table(
        'Units',
        'Each symbol, with a letter for every base unit above and below its line.',
        unitsBySpelling.map(([spelling]) => [spelling, powersOf(spelling)]),
      ) +
      prefixedUnits() +
      union(
        'Joining',
        'The symbols that may run together, as in `Nm`.',
        unitsBySpelling.filter(([, { joins }]) => joins).map(([spelling]) => spelling),
      ) +
      table('Misspellings', 'Words that are refused, with what to write.', misspellings()) +
      table('Quantities', 'What messages call a dimension.', quantityNames()),
  };
}
