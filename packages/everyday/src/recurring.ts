// A column of data is many numbers before few units. Such a unit is read once, after a number that is
// left unknown, and the reading then serves every ordinary number. Any other text is kept whole.
import {
  LIMITS,
  OpenUnitsError,
  type Expression,
  type ReaderNotes,
  type Span,
} from '@openunits/core';
import {
  BoundedCache,
  joinSides,
  perDefinitions,
  sidesToTree,
  toSides,
  unlessRefused,
  withNumber,
  type Sides,
} from '@openunits/core/toolkit';
import { spellOut, type Spelt } from './cut/compatibility.js';
import type { EverydayOptions } from './options.js';
import { isOrdinary } from './ordinary.js';
import type { Assumption, Explanation } from './report/assumptions.js';
import { explainAfterAnyNumber, explainPlainly } from './stages.js';

const LONGEST_KEPT_TEXT = 80;
const MOST_KEPT_OPTIONS = 16;
/** A number that has only one reading. In a heading, 000 stands for thousands. */
const PLAIN_NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE]-?\d\d?)?/y;

/** Words that go on with the number before them: `2 and a half`, `2 x 60 g`, and the degree sign of `20 OC`. */
const MORE_OF_NUMBER = /^(?: and[ -]| ?x ?(?!10)\d| ?o[cf]\b)/i;

/** What a unit means after any ordinary number. Spans count from the end of the number. */
interface Unit {
  readonly treeFor: (digits: string) => Expression | undefined;
  readonly assumptions: readonly Assumption[];
}

/** What has been read with one set of options. Refusals quote their text, and are not kept. */
class Memory {
  /** By the text after the number; false if the number matters to it. */
  readonly units = new BoundedCache<Unit | false>();
  readonly texts = new BoundedCache<Explanation>();
}

const memoriesOf = perDefinitions(() => ({
  plain: new Memory(),
  byOptions: new BoundedCache<Memory>(MOST_KEPT_OPTIONS),
}));

function memoryFor(options: EverydayOptions | undefined): Memory {
  const { plain, byOptions } = memoriesOf(options);
  if (!options) return plain;
  const { region, strict, ton, dollar, decimal, unknown, like, dimension, spellings } = options;
  const given = [region, strict, ton, dollar, decimal, unknown, like, dimension, spellings];
  if (given.every((value) => value === undefined)) return plain;
  // In a list, JSON would write null for undefined, and null is a bad option.
  const key = JSON.stringify({
    region,
    strict,
    ton,
    dollar,
    decimal,
    unknown,
    like,
    dimension,
    spellings: spellings && Object.entries(spellings),
  });
  return byOptions.getOrCompute(key, () => new Memory());
}

/** Puts a number before `sides`. One that they bring, as `million t` does, is multiplied by it. */
function treeMaker(sides: Sides, options: EverydayOptions | undefined): Unit['treeFor'] {
  const join = (digits: string): Expression =>
    sidesToTree(joinSides([toSides(digits), sides]), options);
  if (sides.above.some(({ type }) => type === 'number'))
    return (digits) => unlessRefused(() => withNumber(join(digits)));
  const one = join('1');
  return (digits) => withNumber(one, digits);
}

function readUnit(rest: string, options: EverydayOptions | undefined): Unit | false {
  const reading =
    !MORE_OF_NUMBER.test(rest) && unlessRefused(() => explainAfterAnyNumber(rest, options));
  return (
    !!reading && { treeFor: treeMaker(reading.sides, options), assumptions: reading.assumptions }
  );
}

/** Copies, since a caller may change them. */
function shifted(assumptions: readonly Assumption[], shift: number): Assumption[] {
  return assumptions.map((each) => ({
    ...each,
    span: { start: each.span.start + shift, end: each.span.end + shift },
    alternatives: [...each.alternatives],
  }));
}

function explainByUnit(
  text: string,
  { units }: Memory,
  options: EverydayOptions | undefined,
): Explanation | undefined {
  PLAIN_NUMBER.lastIndex = 0;
  if (!PLAIN_NUMBER.test(text)) return undefined;
  const end = PLAIN_NUMBER.lastIndex;
  const digits = text.slice(0, end);
  const isPointInDoubt = (options?.decimal ?? '.') !== '.' && digits.includes('.');
  if (isPointInDoubt || !isOrdinary(digits)) return undefined;
  const rest = text.slice(end);
  const unit = units.get(rest) ?? units.set(rest, readUnit(rest, options));
  const tree = unit && unit.treeFor(digits);
  return tree ? { tree, assumptions: shifted(unit.assumptions, end) } : undefined;
}

function explainKept(text: string, options: EverydayOptions | undefined): Explanation {
  // Notes need the words of the text, which are not kept.
  if (text.length > LONGEST_KEPT_TEXT || options?.onNotes) return explainPlainly(text, options);
  const memory = memoryFor(options);
  const byUnit = explainByUnit(text, memory, options);
  if (byUnit) return byUnit;
  const { tree, assumptions } = memory.texts.getOrCompute(text, () =>
    explainPlainly(text, options),
  );
  return { tree: withNumber(tree), assumptions: shifted(assumptions, 0) };
}

/** Reads `12 ㎡` as `12 m²`, with spans that fit the former. */
function explainSpelt({ text, locate }: Spelt, options: EverydayOptions | undefined): Explanation {
  const located = <Spanned extends { readonly span: Span }>(each: Spanned): Spanned => ({
    ...each,
    span: locate(each.span),
  });
  const onNotes = (notes: ReaderNotes): void =>
    options?.onNotes?.({
      ...notes,
      assumed: notes.assumed.map((readings) =>
        readings.map(({ tree, assumption }) => ({ tree, assumption: located(assumption) })),
      ),
    });
  try {
    const { tree, assumptions } = explainKept(
      text,
      options?.onNotes ? { ...options, onNotes } : options,
    );
    return { tree, assumptions: assumptions.map(located) };
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError) || !cause.span) throw cause;
    const { code, problem, span, suggestions } = cause;
    throw new OpenUnitsError(code, problem, { span: locate(span), suggestions, cause });
  }
}

/** Gives what {@link explainPlainly} gives for plain characters, and is fast on a unit or a text that it has met. */
export function explainRecurring(text: string, options?: EverydayOptions): Explanation {
  const spellings = options?.spellings;
  // The caller's own spelling of a whole text comes before everything.
  if (typeof text !== 'string' || (spellings && Object.hasOwn(spellings, text.trim())))
    return explainPlainly(text, options);
  const spelt = text.length <= LIMITS.length && spellOut(text);
  // So does one of a word, such as `ＭＴ`.
  const isOwn = (word: string): boolean => text.includes(word) && !!spellOut(word);
  return spelt && !Object.keys(spellings ?? {}).some(isOwn)
    ? explainSpelt(spelt, options)
    : explainKept(text, options);
}
