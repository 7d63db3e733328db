import { definitionsOf, type Options } from '@openunits/core';
import { fullName, misspells, mistypes } from '@openunits/core/internal';
import { perDefinitions } from '@openunits/core/toolkit';
import { WORDS } from '../data.js';

/** A unit that may be suggested in place of a word. */
interface Candidate {
  readonly text: string;
  /** In small letters. */
  readonly name: string;
  /** Whether it is in daily use, which a fathom and a megameter are not. */
  readonly isCommon: boolean;
}

/** Common units whose symbols are too short to be read in any case, and so are not in `WORDS.common`. */
const ALSO_COMMON = 'kg t s h d in pt cup % K degC degF mmHg inHg B N A'.split(' ');
/** In the building trades, "a yard" or "a meter" may be a square or a cubic one. */
const TRADE_LENGTHS = ['m', 'ft', 'yd'];

const isCommon = (symbol: string): boolean =>
  WORDS.common.includes(symbol) || ALSO_COMMON.includes(symbol);

const candidatesOf = perDefinitions((definitions): Candidate[] => [
  ...definitions.units.flatMap(({ symbol }) =>
    ['', ...(WORDS.prefixes.get(symbol) ?? [])].map((prefix) => ({
      text: prefix + symbol,
      name: fullName({ prefixes: [prefix], symbol }, definitions).toLowerCase(),
      isCommon: /^[kcm]?$/.test(prefix) && isCommon(symbol),
    })),
  ),
  // Other names, such as `kilo` and `centigrade`, count as uncommon, so they are suggested only for
  // words of four letters or more.
  ...[...Object.entries(WORDS.names), ...definitions.spellings]
    .filter(([, text]) => isCommon(text))
    .map(([name, text]) => ({ text, name: name.toLowerCase(), isCommon: false })),
]);

/**
 * The units whose names extend that of `unit`: fluid ounce for ounce, degree Celsius for degree.
 */
function fuller(unit: Candidate, all: readonly Candidate[]): string[] {
  const longer = all.filter(
    ({ name, ...other }) =>
      other.isCommon === unit.isCommon &&
      (name.split(/[ -]/)[0] === unit.name || name.replace(/^\S+ /, '') === unit.name) &&
      name !== unit.name,
  );
  const raised = TRADE_LENGTHS.includes(unit.text) ? [`${unit.text}^2`, `${unit.text}^3`] : [];
  return [...longer.map(({ text }) => text), ...raised];
}

/**
 * Guesses at what `word` was meant to be, in groups with the likeliest first. They are loose, so
 * use them only with `like` or `dimension`, which rules most of them out.
 *
 * @param meaning - What the word means, if it is a unit.
 */
export function nearUnits(word: string, meaning: string | undefined, options: Options): string[][] {
  const all = candidatesOf(options);
  const lower = word.toLowerCase();
  const texts = (units: readonly Candidate[]): string[] => units.map(({ text }) => text);
  const fullerOf = (units: readonly Candidate[]): string[] =>
    units.flatMap((unit) => fuller(unit, all));
  const definitions = definitionsOf(options);
  const upper = word.toUpperCase();
  const inOtherCase = [
    ...texts(all.filter(({ text }) => text.toLowerCase() === lower)),
    lower,
    ...(definitions.currencies.has(upper) || /^.B$/.test(upper) ? [upper] : []),
  ];
  if (meaning !== undefined) {
    const symbol = definitions.unit(meaning)?.symbol ?? meaning;
    return [inOtherCase, fullerOf(all.filter(({ text }) => text === symbol))];
  }

  const nouns = ({ name }: Candidate): string => name.replace(/^degree /, '');
  // The l of lbs passes for a capital I.
  const withL = lower.replace(/^i/, 'l');
  const typedFor = (right: string): string => (withL.startsWith(right) ? withL : lower);
  const cutShort = all.filter((unit) => nouns(unit).startsWith(lower));
  const misspelt = all.filter(({ name }) => misspells(typedFor(name), name));
  const mistyped = all.filter(({ text }) => {
    const symbol = text.toLowerCase();
    return symbol.length > 1 && mistypes(typedFor(symbol), symbol);
  });
  const common = (units: readonly Candidate[]): Candidate[] =>
    units.filter((unit) => unit.isCommon);
  return [
    inOtherCase,
    texts(common([...cutShort, ...misspelt])),
    texts(common(mistyped)),
    word.length > 3 ? texts([...cutShort, ...misspelt]) : [],
    fullerOf(common(misspelt)),
  ];
}
