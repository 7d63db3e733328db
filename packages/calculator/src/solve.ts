import { OpenUnitsError, type Expression, type Span } from '@openunits/core';
import { distinctBy } from '@openunits/core/internal';
import { unlessRefused } from '@openunits/core/toolkit';
import { explainEveryday, type Assumption } from '@openunits/everyday';
import { Evaluator, unitOf, type Value } from './evaluate.js';
import { isOneQuantity, type Operand } from './operands.js';
import type { ConversionAssumption, ConvertOptions } from './options.js';
import { planConversion, type Plan } from './plan.js';
import { parseCalculation } from './syntax.js';
import { bestTarget, naturalTarget, readTarget } from './targets.js';

export const BEST = 'best';
/** Every subset of the words that have a second meaning is tried, so there may not be many. */
const MOST_WORDS_SWAPPED = 3;
/** In `100km/50km/h` the last slash may divide the divisor. */
const QUANTITY_AS_DIVISOR = /(?<=\p{L}[²³\d]?)(?: \/|\/ ?)(?=[\d.]+ ?\p{L}+\/\p{L})/u;

const SECOND_NUMBER = /\d.*(?:[+*/×·÷(]|\s[-−]|\)\s*\^)\s*[-−]?[\d.]|\d.*[-−]\s*[\d.]+\s*\p{L}/su;

type Form = 'calculation' | 'unit';

/** One way to read what the user asked for. */
interface Request {
  readonly text: string;
  readonly target: string | undefined;
  readonly form: Form;
  /** Whether to pass the target as `like`, to choose the meaning of an ambiguous word in `text`. */
  readonly settles?: boolean;
}

/** The result of a calculation, with the plan that converts it to the target. */
export interface Solution extends Plan {
  readonly value: Value;
  readonly operands: readonly Expression[];
  readonly goal: Operand;
}

/** The assumptions in the text and in the target, as far as they were read. */
type Assumed = Record<'text' | 'target', readonly Assumption[]>;

function wordAt(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

/** What `text` assumes beside this target: `120 nm` to `km` may be nautical miles. */
function assumedBeside(
  text: string,
  like: Expression,
  options: ConvertOptions,
): readonly Assumption[] {
  return unlessRefused(() => explainEveryday(text, { ...options, like }))?.assumptions ?? [];
}

function attempt(request: Request, options: ConvertOptions, assumed: Assumed): Solution {
  const { text, target = BEST, form, settles } = request;
  const given = target === BEST ? undefined : unlessRefused(() => readTarget(target, options));
  assumed.target = given?.assumptions ?? [];
  const evaluator = new Evaluator(text, { ...options, ...(settles && { like: given?.tree }) });
  assumed.text = evaluator.assumptions;
  const calculation =
    form === 'unit'
      ? ({ type: 'operand', span: { start: 0, end: text.length } } as const)
      : parseCalculation(text, (span) => isOneQuantity(text, span, options));
  const value = evaluator.evaluate(calculation);
  const settledByValue = (): Operand =>
    unlessRefused(() => readTarget(target, { ...options, like: unitOf(value, options) })) ??
    readTarget(target, options);
  const goal =
    target === BEST
      ? (request.target === BEST ? bestTarget : naturalTarget)(value, options)
      : (given ?? settledByValue());
  const isCalculation = calculation.type !== 'operand';
  const plan = planConversion(value, goal, { text: text.trim(), isCalculation }, options);
  // If the units convert, a word's other meaning (`F` as Fahrenheit) is not worth reporting, unless
  // the target is ambiguous too (`C`) or none is given.
  const isOpen =
    target === BEST ||
    [assumed.text, goal.assumptions].every((list) => list.some(({ option }) => option === 'like'));
  const stated = (list: readonly Assumption[], source: string): ConversionAssumption[] =>
    list
      .filter(({ option }) => isOpen || option !== 'like')
      .map(({ span, ...rest }) => ({ word: wordAt(source, span), ...rest }));
  const all = [
    ...stated(assumed.text, text),
    ...stated(given && !isCalculation ? assumedBeside(text, given.tree, options) : [], text),
    ...stated(goal.assumptions, target),
    ...plan.assumptions,
  ];
  return {
    ...plan,
    value,
    operands: evaluator.operands,
    goal,
    assumptions: distinctBy(all, ({ message }) => message),
  };
}

/** The request with each combination of its words' other meanings: `350 F` to `C` as degrees. */
function withOtherMeanings({ text, target, form }: Request, assumed: Assumed): Request[] {
  const swappable = (list: readonly Assumption[]): Assumption[] =>
    list.filter(({ option }) => option === 'like');
  const words = [
    ...new Set(swappable([...assumed.text, ...assumed.target]).map(({ taken }) => taken)),
  ];
  const count = words.length > MOST_WORDS_SWAPPED ? 0 : 2 ** words.length - 1;
  return Array.from({ length: count }, (_, choice) => {
    const swap = (source: string, list: readonly Assumption[]): string =>
      swappable(list)
        .filter(({ taken }) => (choice + 1) & (1 << words.indexOf(taken)))
        .reduceRight(
          (changed, { span, alternatives: [other = ''] }) =>
            changed.slice(0, span.start) + other + changed.slice(span.end),
          source,
        );
    return { form, text: swap(text, assumed.text), target: target && swap(target, assumed.target) };
  });
}

function firstThatConverts(request: Request, options: ConvertOptions): Solution {
  const assumed: Assumed = { text: [], target: [] };
  const { text } = request;
  try {
    return attempt(request, options, assumed);
  } catch (error) {
    if (!(error instanceof OpenUnitsError) || error.code === 'limit') throw error;
    const solutions = (requests: readonly Request[]): Solution[] =>
      requests.flatMap(
        (each) => unlessRefused(() => attempt(each, options, { text: [], target: [] })) ?? [],
      );
    const [swapped, rival] = solutions(withOtherMeanings(request, assumed));
    if (swapped && !rival) return swapped;
    const others: Request[] = [];
    // Without a second number, the text may be one quantity: `10 degC / min`. The target chooses a
    // meaning only for an ambiguous or unknown word, or `5 m` to `s` would be read as minutes.
    const settles = error.code === 'ambiguous' || error.code === 'unknown-unit';
    if (request.form === 'unit' || !SECOND_NUMBER.test(text))
      others.push({ ...request, form: 'unit', settles });
    if (QUANTITY_AS_DIVISOR.test(text))
      others.push({ ...request, text: text.replace(QUANTITY_AS_DIVISOR, ' / ') });
    const [other] = solutions(others);
    if (other && !rival) return other;
    throw error;
  }
}

/**
 * Evaluates `text` and plans its conversion to `target`. Less usual readings are tried on failure.
 *
 * @param form - A `unit` has no operators.
 */
export function solve(
  text: string,
  target: string | undefined,
  options: ConvertOptions,
  form: Form = 'calculation',
): Solution {
  const place = (target ?? BEST) === BEST ? text.search(QUANTITY_AS_DIVISOR) : -1;
  if (place >= 0)
    throw new OpenUnitsError('ambiguous', 'The slash may divide by all that follows it', {
      span: { start: place, end: place + 1 },
      suggestions: [text.replace(QUANTITY_AS_DIVISOR, ' / ')],
    });
  const solution = firstThatConverts({ text, target, form }, { ...options, strict: false });
  const [assumption] = options.strict ? solution.assumptions : [];
  if (assumption)
    throw new OpenUnitsError('ambiguous', assumption.message.slice(0, -1), {
      reason: 'assumption',
    });
  return solution;
}
