import { faultAt, OpenUnitsError, quote } from '../errors.js';
import { scanNumber } from './number.js';

/** A habit from other notations: what it looks like, what is wrong, and its replacements. */
type Habit = readonly [RegExp, string, ((found: string) => string[])?];

const HABITS: readonly Habit[] = [
  [/\*\*/y, 'An exponent follows a caret', () => ['^']],
  [
    /[⁰¹²³⁴-⁹⁻]+/y,
    'An exponent follows a caret',
    (found) => [`^${found.normalize('NFKD').replace('\u2212', '-')}`],
  ],
  [
    /(?<=\^)(?:\(-?[\d.]+\)|[+ ]-?[\d.]+)/y,
    'A number follows a caret',
    (found) => [found.replace(/[()+ ]/g, '')],
  ],
  [/(?<=\^)[^]?/y, 'A number follows a caret'],
  [/\^/y, 'An exponent follows only a unit'],
  [/(?<![\d.])[.-](?=\p{L})|[*·×⋅] ?/uy, 'Factors are multiplied by a space', () => [' ']],
  [/(?<![\d.\p{L}])\.(?=\d)/uy, 'A number starts with a digit', () => ['0.']],
  [/(?<=\d),(?=\d)/y, 'A number holds no comma', () => ['.', '']],
  [/(?<=^\s*|\(\s*)\//y, 'A division needs a numerator', () => ['1/']],
  [/\(/y, 'Parentheses stand only around a denominator'],
  [/\{/y, 'A closing brace is missing'],
];

/** The error for a character that cannot stand at `index`, or for text that ends there. */
export function unexpected(text: string, index: number): OpenUnitsError {
  for (const [pattern, problem, mend] of HABITS) {
    pattern.lastIndex = index;
    const found = pattern.exec(text)?.[0];
    if (found === undefined) continue;
    return new OpenUnitsError(
      'syntax',
      problem,
      faultAt(text, index, index + found.length, mend?.(found)),
    );
  }
  const [found = ''] = text.slice(index, index + 2);
  const unclosed = text.split('(').length - text.split(')').length;
  if (found === '' && unclosed > 0 && !/[(/]\s*$/.test(text)) {
    const details = faultAt(text, index, index, [')'.repeat(unclosed)]);
    return new OpenUnitsError('syntax', 'A closing parenthesis is missing', details);
  }
  const problem = found === '' ? 'Expected a number, unit or mark' : `Unexpected ${quote(found)}`;
  return new OpenUnitsError('syntax', problem, {
    ...faultAt(text, index, index + found.length),
    reason: text.trim() ? undefined : 'empty',
  });
}

/** The error for `m2` and `s-1`, where the grammar would multiply by the number. */
export function gluedNumber(text: string, start: number, wordEnd: number): OpenUnitsError {
  const end = scanNumber(text, wordEnd);
  const fix = `${text.slice(start, wordEnd)}^${text.slice(wordEnd, end)}`;
  const problem = `A number is glued to the unit in ${quote(text.slice(start, end))}`;
  return new OpenUnitsError('syntax', problem, faultAt(text, start, end, [fix]));
}

/** The error for `W/m/K` and `W/m K`, where the factor at `index` follows a denominator. */
export function factorAfterDenominator(
  text: string,
  start: number,
  slash: number,
  index: number,
): OpenUnitsError {
  const rest = text.slice(slash + 1).trim();
  const simple = start === 0 && rest !== '' && !/[()]|\{[^}]*\/|\/\s*$/.test(rest);
  const below = rest.replace(/\s*\/\s*/g, ' ');
  const suggestions = simple ? [`${text.slice(0, slash).trim()}/(${below})`] : [];
  // 1/2 in is far more often half an inch.
  const [, divisor, unit] =
    (simple && /^[\d\s]+$/.test(text.slice(0, slash)) && /^(\d+) (\D+)$/.exec(below)) || [];
  if (divisor && unit) suggestions.unshift(`${text.slice(0, slash).trim()} ${unit}/${divisor}`);
  const problem = 'A denominator of several factors needs parentheses';
  return new OpenUnitsError('syntax', problem, {
    span: { start: index, end: index + 1 },
    suggestions,
  });
}
