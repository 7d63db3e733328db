import { AMOUNTS, dimensionOf, ENERGY } from './dimensions.js';
import { SPELLINGS, type Sense } from './lexicon.js';
import type { Reading, Setting } from './reading.js';
import type { Token } from './tokens.js';

/** Where a symbol stands. The cursor is just past it, since no rule applies to one with a power. */
type Rule = (word: string, setting: Setting, reading: Reading) => string | false | undefined;

/** The dimensions of what is counted in millions: mass, area, volume and energy. */
const COUNTED = ['M', 'L2', 'L3', ENERGY];

/** Btu/lb F is per degree, not per farad. */
function isDegree(word: string, { belowLine, hasDivisor }: Setting): boolean {
  return /^[CF]$/.test(word) && belowLine && hasDivisor;
}

/** Whether the word stands where a laboratory names what it measured: `mg/L As`, `ppm N`. */
function namesAnalyte(word: string, setting: Setting, { cursor }: Reading): boolean {
  const { previous, belowLine, measuresSubstance } = setting;
  if (previous === undefined || cursor.peek(-2)?.kind === 'times') return false;
  if (/^(?:[%‰]|percent|pp[a-z]+)$/.test(cursor.word(-2))) return true;
  // mg/kg K is potassium, but J/kg K is per kelvin.
  if (word === 'K' && belowLine) return measuresSubstance && COUNTED.includes(previous);
  return measuresSubstance || AMOUNTS.includes(previous);
}

/** A degree also gives itself away by its company, wherever it stands: `ft2-F-hr/Btu`, `J kg-1 C-1`. */
function degree(
  word: string,
  exponent: number,
  setting: Setting,
  { cursor, words }: Reading,
): ReturnType<Rule> {
  const company = SPELLINGS.besideDegrees.get(word);
  if (!company) return false;
  const inCompany = cursor.someWord(`company of ${word}`, (other) =>
    words
      .single(other)
      .some((sense) =>
        words
          .sides(sense)
          .above.some((factor) => factor.type === 'unit' && company.includes(factor.symbol)),
      ),
  );
  const divides = isDegree(word, setting) || (exponent < 0 && setting.hasDivisor);
  return (inCompany || divides) && SPELLINGS.alternatives.get(word);
}

const element: Rule = (word, setting, reading) =>
  SPELLINGS.elements.has(word) &&
  namesAnalyte(word, setting, reading) &&
  !(word === 'F' && isDegree(word, setting) && !setting.measuresSubstance) &&
  `{chem: ${word}}`;

/** The TS of `mg/L TS` is total solids, not terasiemens. */
const initials: Rule = (word, { measuresSubstance, previous }, { cursor }) =>
  /^[A-Z]{2,3}$/.test(word) &&
  ((measuresSubstance && COUNTED.includes(previous ?? '')) || cursor.word(-2) === '%') &&
  `{${word}}`;

/** What stands across the line can give a symbol away: `Mg/dL`, `C/W`, `lb/A`. */
const quotient: Rule = (word, { belowLine }, { cursor }) =>
  belowLine
    ? SPELLINGS.ambiguousBelow.get(`${word} ${cursor.words()[0]?.toLowerCase() ?? ''}`)
    : cursor.peek()?.kind === 'slash' && SPELLINGS.ambiguousAbove.get(`${word} ${cursor.word(1)}`);

/** `5m tonnes` and `mil gal` are millions. */
const magnitude: Rule = (word, { previous, belowLine }, { cursor, words, options }) => {
  const scale = SPELLINGS.magnitudes.get(word);
  const next = cursor.peek();
  if (!scale || previous !== undefined || belowLine || next?.kind !== 'word') return false;
  const [sense] = words.single(next.text);
  if (sense?.text.startsWith('{currency')) return scale;
  if (cursor.peek(1)?.kind === 'power' && word.length === 1) return false;
  const marked = word.length > 1 || (cursor.index > 1 && !cursor.peek(-1)?.spaced);
  if (!sense) return marked && options.unknown === 'mark' && cursor.word() !== 'per' && scale;
  // m kg s-2 is the newton in base units.
  const counted = COUNTED.includes(dimensionOf(words.sides(sense), options));
  return counted && (marked || next.text !== 'kg') && scale;
};

/** In `KM/H` and `ML/HR`, the capitals say nothing. */
const capitals: Rule = (word, { belowLine, measuresSubstance }, { cursor, words }) => {
  const lower = word.toLowerCase();
  if (lower === word || /^[LJ]$/.test(word)) return false;
  const [first = '', second] = cursor.words();
  const perTonne = word === 'T' && (measuresSubstance || words.isMoney(first));
  if (belowLine && second && (/^[HS]$/.test(word) || perTonne)) return lower;
  const shouted =
    !/\p{Ll}/u.test(cursor.text) &&
    cursor.someWord('no symbol', (each) => words.exact(each).length === 0 && !words.isMoney(each));
  return shouted && words.standard(lower, 1)?.length === 1 && lower.replace(/l$/, 'L');
};

/** Other things that a symbol may be where it stands, which make it ambiguous. */
export function rivals(
  token: Token,
  exponent: number,
  setting: Setting,
  reading: Reading,
): Sense[] {
  const rules = exponent === 1 ? [element, initials, quotient, magnitude, capitals] : [];
  return [
    reading.alternatives && SPELLINGS.alternatives.get(token.text),
    degree(token.text, exponent, setting, reading),
    ...rules.map((rule) => rule(token.text, setting, reading)),
  ].flatMap((text) => (text ? [{ text }] : []));
}
