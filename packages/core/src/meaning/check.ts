import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import {
  describeFault,
  faultAt,
  OpenUnitsError,
  quote,
  type ErrorDetails,
  type Span,
} from '../errors.js';
import { levelsOf } from '../syntax/build.js';
import { resolve, type Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Expression, Factor } from '../tree.js';

/** The kinds of reading that are legal but probably not meant. */
export type WarningCode =
  'stacked-prefixes' | 'misplaced-number' | 'split-degree' | 'mislabelled-mark';

/** A reading that is legal but probably not meant. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
  /** Where it stands. Absent when the input was not text. */
  readonly span: Span | undefined;
  /** Texts to write in place of the whole input. */
  readonly suggestions: readonly string[];
}

interface Doubt extends ErrorDetails {
  readonly code: WarningCode;
  readonly problem: string;
}

type Finding = readonly [code: WarningCode, problem: string, replacement?: string];

function examine(
  factor: Factor,
  previous: Factor | undefined,
  vocabulary: Vocabulary,
): Finding | undefined {
  if (factor.type === 'number') {
    return (
      previous && [
        'misplaced-number',
        `The number ${quote(factor.digits)} multiplies what stands before it`,
      ]
    );
  }
  if (factor.type === 'user') {
    const [, label, name = ''] = /^\s*(chem|currency)\s*:\s*(\S.*)$/is.exec(factor.text) ?? [];
    if (label === undefined) return undefined;
    return [
      'mislabelled-mark',
      `${quote(write(factor))} is a user mark`,
      `{${label.toLowerCase()}: ${name}}`,
    ];
  }
  if (factor.type !== 'unit') return undefined;
  if (factor.prefixes.length > 1) {
    const word = factor.prefixes.join('') + factor.symbol;
    const names = [
      ...factor.prefixes.map((symbol) => vocabulary.prefix(symbol)?.name),
      vocabulary.unit(factor.symbol)?.name,
    ];
    return ['stacked-prefixes', `${quote(word)} reads as ${quote(names.join('-'))}`];
  }
  if (
    previous?.type === 'unit' &&
    /^deg [CFK]$/.test(`${write(previous)} ${factor.prefixes.join('')}${factor.symbol}`)
  ) {
    const meant = write({ ...factor, symbol: factor.symbol === 'K' ? 'K' : `deg${factor.symbol}` });
    return ['split-degree', `"deg ${factor.symbol}" multiplies by an angle`, meant];
  }
  return undefined;
}

/** The doubtful readings in a sound tree. `spans` are those of its leaves in `source`. */
export function findDoubts(
  tree: Expression,
  source: Source,
  spans: readonly Span[],
  vocabulary: Vocabulary,
): Doubt[] {
  const doubts: Doubt[] = [];
  let leaf = 0;
  for (const factors of levelsOf(tree)) {
    let previous: Factor | undefined;
    for (const factor of factors) {
      const finding = examine(factor, previous, vocabulary);
      if (finding) {
        const [code, problem, replacement] = finding;
        const start = spans[code === 'split-degree' ? leaf - 1 : leaf]?.start ?? 0;
        const fixes = replacement === undefined ? [] : [replacement];
        doubts.push({
          code,
          problem,
          ...(typeof source === 'string' && faultAt(source, start, spans[leaf]?.end ?? 0, fixes)),
        });
      }
      previous = factor;
      leaf++;
    }
  }
  return doubts;
}

/** Parses text that defines something, where a doubtful reading would pass every later guard. */
export function parseStrictly(text: string, vocabulary: Vocabulary): Expression {
  const tree = resolve(text, vocabulary);
  const [doubt] = findDoubts(tree, tree, [], vocabulary);
  if (doubt) throw new OpenUnitsError('ambiguous', doubt.problem);
  return tree;
}

/**
 * Warns about readings that are legal but probably not meant, such as `pcs` (pico-centi-second)
 * and `5 ft 3 in` (an area). Adapters refuse these unless told to take them literally.
 */
export function check(source: Source, options?: Options): Warning[] {
  const vocabulary = vocabularyOf(options);
  const spans: Span[] = [];
  return findDoubts(resolve(source, vocabulary, spans), source, spans, vocabulary).map((doubt) => ({
    code: doubt.code,
    message: describeFault(doubt.problem, doubt),
    span: doubt.span,
    suggestions: doubt.suggestions ?? [],
  }));
}
