import { WORDS } from '../data.js';

const escape = (text: string): string => text.replace(/\./g, '\\.');
const longestFirst = (texts: Iterable<string>): string =>
  [...texts]
    .sort((a, b) => b.length - a.length)
    .map(escape)
    .join('|');
const anyCase = (name: string): string =>
  name.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`).replace(/ /g, '[ _-]');

const ELEMENT = `(?:${longestFirst(WORDS.elements)})`;
const ATOMS = String.raw`${ELEMENT}\d{0,2}`;
const FORMULA = String.raw`(?=[A-Za-z()]{1,12}\d)${ATOMS}(?:${ATOMS}|\((?:${ATOMS}){1,4}\)\d){1,8}`;
const HALOCARBON = String.raw`(?:HFC|HCFC|CFC)-?\d+(?:-10)?(?:[a-df-z]{0,2}|ea|mee|mfc)`;
const EQUIVALENT_WORD = anyCase('equivalents|equivalent|equiv|eqv|eq');
const EQUIVALENT = String.raw`(?:[ _.-]?(?:${EQUIVALENT_WORD})\.?|[_-]?[eE]| e)`;
const NAMES = [...WORDS.substances.keys()]
  .sort((a, b) => b.length - a.length)
  .map(anyCase)
  .join('|');

// The "-N" of NO3-N and the "-C" of CO2-C say that only that element's mass is counted.
const SUBSTANCE = new RegExp(
  String.raw`(eq[ .-]?)?(?:(${NAMES})|((?:${HALOCARBON}|${FORMULA}|${longestFirst(WORDS.species)}|${ELEMENT}(?=[ _-][eE]q))(?:-[CNPS])?))(-[CNPS])?(${EQUIVALENT})?(?![\p{L}\d])`,
  'uy',
);

/** A substance as OpenUnits marks, with the length of its spelling. */
export interface Substance {
  readonly text: string;
  readonly length: number;
}

/** The substance that starts at `index`, by its formula or its name. */
export function substanceAt(text: string, index: number): Substance | undefined {
  SUBSTANCE.lastIndex = index;
  const [spelling, before, name, written = '', part = '', after] = SUBSTANCE.exec(text) ?? [];
  if (spelling === undefined) return undefined;
  const formula =
    (WORDS.substances.get(name?.toLowerCase().replace(/[_-]/g, ' ') ?? '') ?? written) + part;
  const { length } = spelling;
  if (before === undefined && after === undefined) return { text: `{chem: ${formula}}`, length };
  return { text: formula === 'CO2' ? '{chem: CO2e}' : `{chem: ${formula}} {eq}`, length };
}
