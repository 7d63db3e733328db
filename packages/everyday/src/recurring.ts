// The reader's cache. A column of data repeats a few units after many numbers, so `12.5 kg/m2` is
// split into `12.5` and ` kg/m2`, and the unit is read only once. Text that cannot be split so is
// cached whole.
import { OpenUnitsError, type Expression, type Span } from '@openunits/core';
import { restated, withNumber } from '@openunits/core/internal';
import {
  BoundedCache,
  joinSides,
  perDefinitions,
  sidesToTree,
  toSides,
  unlessRefused,
  type Sides,
} from '@openunits/core/toolkit';
import { cacheKeyOf, type EverydayOptions } from './options.js';
import { isOrdinary } from './ordinary.js';
import type { Assumption, Explanation } from './report/assumptions.js';
import { explainAfterAnyNumber, explainPlainly } from './stages.js';

const LONGEST_KEPT_TEXT = 80;
const MOST_KEPT_OPTIONS = 16;
/**
 * A number with only one reading. Leading zeros are excluded, since `000 t` means thousands of
 * tonnes.
 */
const PLAIN_NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE]-?\d\d?)?/y;

/** Text that cannot be read apart from its number: `2 and a half`, `2 x 60 g`, `20 OC`. */
const MORE_OF_NUMBER = /^(?: and[ -]| ?x ?(?!10)\d| ?o[cf]\b)/i;

/** The cached reading of the text after a number. Spans count from the end of the number. */
interface Unit {
  readonly treeFor: (digits: string) => Expression | undefined;
  readonly assumptions: readonly Assumption[];
}

/** The cache for one set of options. */
class Memory {
  /** Keyed by the text after the number; false if the reading depends on the number. */
  readonly units = new BoundedCache<Unit | OpenUnitsError | false>();
  readonly texts = new BoundedCache<Explanation>();
}

const memoriesOf = perDefinitions(() => ({
  plain: new Memory(),
  byOptions: new BoundedCache<Memory>(MOST_KEPT_OPTIONS),
}));

function memoryFor(options: EverydayOptions | undefined): Memory {
  const { plain, byOptions } = memoriesOf(options);
  const key = options && cacheKeyOf(options);
  return key ? byOptions.getOrCompute(key, () => new Memory()) : plain;
}

/**
 * Makes a function that puts a number before a unit, and multiplies in any scale: 3 and `million t`
 * give `3000000 t`.
 */
function treeMaker(sides: Sides, options: EverydayOptions | undefined): Unit['treeFor'] {
  const join = (digits: string): Expression =>
    sidesToTree(joinSides([toSides(digits), sides]), options);
  if (sides.above.some(({ type }) => type === 'number'))
    return (digits) => unlessRefused(() => withNumber(join(digits)));
  const one = join('1');
  return (digits) => withNumber(one, digits);
}

function readUnit(
  rest: string,
  options: EverydayOptions | undefined,
): Unit | OpenUnitsError | false {
  const reading =
    !MORE_OF_NUMBER.test(rest) && unlessRefused(() => explainAfterAnyNumber(rest, options));
  if (!reading) return false;
  if (reading instanceof OpenUnitsError) return reading;
  return { treeFor: treeMaker(reading.sides, options), assumptions: reading.assumptions };
}

function moved({ start, end }: Span, shift: number): Span {
  return { start: start + shift, end: end + shift };
}

/** The refusal of a unit, with `digits` put before it: `tons` offers `t`, so `5 tons` offers `5 t`. */
function afterNumber(refusal: OpenUnitsError, digits: string): OpenUnitsError {
  const { span, suggestions } = refusal;
  return restated(refusal, {
    cause: undefined,
    span: span && moved(span, digits.length),
    suggestions: suggestions.map((unit) => `${digits} ${unit.trimStart()}`),
  });
}

/** Moves the spans right by `shift`. The results are copies, since a caller may change them. */
function shifted(assumptions: readonly Assumption[], shift: number): Assumption[] {
  return assumptions.map((each) => ({
    ...each,
    span: moved(each.span, shift),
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
  if (unit instanceof OpenUnitsError) throw afterNumber(unit, digits);
  const tree = unit && unit.treeFor(digits);
  return tree ? { tree, assumptions: shifted(unit.assumptions, end) } : undefined;
}

/** {@link explainPlainly} with the cache. */
export function explainKept(text: string, options: EverydayOptions | undefined): Explanation {
  // `onNotes` needs the individual words of the text, which the cache does not keep.
  if (text.length > LONGEST_KEPT_TEXT || options?.onNotes) return explainPlainly(text, options);
  const memory = memoryFor(options);
  const byUnit = explainByUnit(text, memory, options);
  if (byUnit) return byUnit;
  const { tree, assumptions } = memory.texts.getOrCompute(text, () =>
    explainPlainly(text, options),
  );
  return { tree: withNumber(tree), assumptions: shifted(assumptions, 0) };
}
