import type { Vocabulary } from '../definitions/vocabulary.js';
import { faultAt, quote, type Span } from '../errors.js';
import { levelsOf } from '../syntax/build.js';
import { scanExponentDivisor } from '../syntax/number.js';
import { write } from '../syntax/write.js';
import type { Expression, Factor } from '../tree.js';
import { corrections } from '../words/near-matches.js';
import { isOldDeca, wordOf } from '../words/prefixed.js';
import { readWord } from '../words/read-word.js';
import { isDoubtfulRun } from '../words/run-together.js';

/** The kinds of reading that are legal but probably not meant. */
export type WarningCode =
  'stacked-prefixes' | 'misplaced-number' | 'split-degree' | 'mislabelled-mark';

/** Warnings about spelling: `mLs` and `m^1/2`. A tree records these in its `doubts` field. */
export type WarningReason = 'run-together' | 'fractional-exponent';

/** A warning before it is worded for `check`: text that parses, but probably not as meant. */
export interface Doubt {
  readonly code: WarningCode;
  readonly reason?: WarningReason | undefined;
  readonly problem: string;
  readonly span?: Span | undefined;
  readonly suggestions?: readonly string[] | undefined;
}

type Finding = readonly [
  code: WarningCode,
  problem: string,
  fixes?: readonly string[],
  reason?: WarningReason | undefined,
  end?: number,
];

function examineFactor(
  factor: Factor,
  previous: Factor | undefined,
  vocabulary: Vocabulary,
): Finding | undefined {
  if (factor.type === 'number')
    return (
      previous && [
        'misplaced-number',
        `The number ${quote(write(factor))} multiplies the factor before it`,
      ]
    );
  if (factor.type !== 'unit') {
    const [, label, name = ''] = /^\s*(chem|currency)\s*:\s*(\S.*)$/is.exec(factor.text) ?? [];
    return label && factor.type === 'user'
      ? [
          'mislabelled-mark',
          `${quote(write(factor))} is a user mark`,
          [`{${label.toLowerCase()}: ${name}}`],
        ]
      : undefined;
  }
  const word = wordOf(factor);
  const isDeca = isOldDeca(factor);
  if (isDeca || factor.prefixes.length > 1) {
    const names = [
      ...factor.prefixes.map((symbol) => vocabulary.prefix(symbol)?.name),
      vocabulary.unit(factor.symbol)?.name,
    ];
    const fixes = isDeca ? [`da${write(factor).slice(2)}`] : [];
    // `dkg` has one prefix, so only its spelling is in doubt.
    const reason = factor.prefixes.length > 1 ? undefined : 'run-together';
    return ['stacked-prefixes', `${quote(word)} reads as ${quote(names.join('-'))}`, fixes, reason];
  }
  return previous && write(previous) === 'deg' && /^[CFK]$/.test(word)
    ? [
        'split-degree',
        `"deg ${word}" multiplies by an angle`,
        [(word === 'K' ? '' : 'deg') + write(factor)],
      ]
    : undefined;
}

/** Examines the spelling of the units that stand at `span`. */
function examineSpelling(
  text: string,
  { start, end }: Span,
  vocabulary: Vocabulary,
): Finding | undefined {
  const [word = '', power] = text.slice(start, end).replace('\u2212', '-').split('^');
  const exponent = Number(power ?? 1);
  const divisorEnd = power ? scanExponentDivisor(text, end, exponent) : 0;
  if (divisorEnd > 0) {
    const divisor = text.charAt(divisorEnd - 1);
    const fix = `${word}^${exponent / Number(divisor)}`;
    return [
      'misplaced-number',
      `The ${divisor} divides the quantity, not the exponent`,
      [fix],
      'fractional-exponent',
      divisorEnd,
    ];
  }
  const parts = readWord(word, exponent, vocabulary) ?? [];
  if (!isDoubtfulRun(word, parts, exponent, vocabulary)) return undefined;
  const product = parts.map(wordOf).join(' ');
  const fixes = [...new Set([...corrections(word, vocabulary), product])];
  return [
    'stacked-prefixes',
    `${quote(word)} reads as ${quote(product)}`,
    fixes,
    'run-together',
    start + word.length,
  ];
}

/** The warnings for a valid tree. If it was parsed from `text`, `spans` are those of its leaves. */
export function findDoubts(
  tree: Expression,
  vocabulary: Vocabulary,
  text = '',
  spans: readonly Span[] = [],
): Doubt[] {
  const doubts: Doubt[] = [];
  let leaf = 0;
  for (const factors of levelsOf(tree)) {
    factors.forEach((factor, index) => {
      const [before, span] = [spans[leaf - 1], spans[leaf]];
      leaf++;
      // A plain symbol such as `km` needs no spelling check, unlike `mLs` or `m^1/2`.
      const startsWord =
        span &&
        factor.type === 'unit' &&
        span.start !== before?.start &&
        span.end - span.start !== wordOf(factor).length;
      const finding =
        examineFactor(factor, factors[index - 1], vocabulary) ??
        (startsWord && examineSpelling(text, span, vocabulary));
      if (!finding) return;
      const [code, problem, fixes, reason, end] = finding;
      const { start = 0 } = (code === 'split-degree' ? before : span) ?? {};
      doubts.push({
        ...(span && faultAt(text, start, end ?? span.end, fixes)),
        code,
        reason,
        problem,
      });
    });
  }
  return doubts;
}

/** The spelling warnings that the parser recorded in a tree's `doubts` field. */
export function keptDoubts(tree: Expression, vocabulary: Vocabulary): Doubt[] {
  const spellings = ('doubts' in tree && tree.doubts) || [];
  return spellings.flatMap((text) => {
    const finding = examineSpelling(text, { start: 0, end: text.search(/[\s/]|$/) }, vocabulary);
    if (!finding) return [];
    const [code, problem, , reason] = finding;
    return { code, reason, problem };
  });
}
