import { dimension, format, type Ratio } from '@openunits/core';
import {
  divide,
  exactDigits,
  multiply,
  perDefinitions,
  ratioOf,
  templateOf,
  toSides,
  UnitMemo,
  unlessRefused,
  withNumber,
} from '@openunits/core/toolkit';
import type { EverydayOptions } from './options.js';
import { GROUPED_SUM, YEAR } from './readings/amounts.js';
import type { Explanation } from './report/assumptions.js';

type Explain = (text: string, options?: EverydayOptions) => Explanation;

/** The reading of a unit after {@link PROBE}. */
interface Template extends Explanation {
  /** The factor that the unit brings to the number, as `million` does. */
  readonly scale: Ratio | undefined;
  readonly isMoney: boolean;
}

/** Its last zero shows whether the reader passes the digits on as they are. */
const PROBE = '2.50';
/** A number that some rules single out: `10 pm`, `10s kg`. */
const SECOND_PROBE = '10';
const LONGEST_TEXT = 80;
/** A number that has only one reading. In a heading, 000 stands for thousands. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE]-?\d\d?)?$/;
/** A digit that is glued on may belong to the number, as in 6ft4. */
const UNIT = /^(?: [\p{L}%°‰\p{Sc}]|[\p{L}%°‰]\P{N}*$)/u;

const memoOf = perDefinitions(() => new UnitMemo<Template | 'seen' | 'no template'>());

function tagOf(options: EverydayOptions | undefined): string {
  if (!options) return '';
  const {
    region,
    strict,
    ton,
    dollar,
    decimal,
    unknown,
    like,
    dimension: wanted,
    spellings,
  } = options;
  return (region ??
    strict ??
    ton ??
    dollar ??
    decimal ??
    unknown ??
    like ??
    wanted ??
    spellings) === undefined
    ? ''
    : JSON.stringify([region, strict, ton, dollar, decimal, unknown, like, wanted, spellings]);
}

function templateFor(
  unit: string,
  options: EverydayOptions | undefined,
  explain: Explain,
): Template | undefined {
  const reading = UNIT.test(unit) ? unlessRefused(() => explain(PROBE + unit, options)) : undefined;
  const second = reading && unlessRefused(() => explain(SECOND_PROBE + unit, options));
  if (!reading || second?.assumptions.length !== reading.assumptions.length) return undefined;
  const {
    above: [first],
    below,
  } = toSides(reading.tree, options);
  const digits = first?.type === 'number' ? first.digits : '';
  const tree = templateOf(reading.tree, digits);
  // In 5 ft 3 and in 200 g/7 oz, the second number is weighed against the first.
  const isWeighed =
    digits === PROBE
      ? below[0]?.type === 'number' && Object.keys(dimension(reading.tree, options)).length === 0
      : /\p{N}/u.test(unit) || below[0]?.type === 'number';
  if (!tree || isWeighed) return undefined;
  const scale = digits === PROBE ? undefined : divide(ratioOf(digits), ratioOf(PROBE));
  return {
    tree,
    assumptions: reading.assumptions,
    scale,
    isMoney: format(tree, options).includes('{currency'),
  };
}

/** Makes `explain` fast on a new number before a unit that it has met twice. */
export function remembering(explain: Explain): Explain {
  return (text, options) => {
    if (typeof text !== 'string' || text.length > LONGEST_TEXT) return explain(text, options);
    const memo = memoOf(options);
    const tag = tagOf(options);
    let known = memo.get(text, tag);
    const { end } = memo;
    const written = text.slice(0, end);
    if (!PLAIN_NUMBER.test(written)) return explain(text, options);
    if (known === 'seen')
      known = memo.set(text, tag, templateFor(text.slice(end), options, explain) ?? 'no template');
    known ??= memo.set(text, tag, 'seen');
    if (
      typeof known === 'string' ||
      (known.isMoney && (YEAR.test(written) || GROUPED_SUM.test(written)))
    )
      return explain(text, options);
    const shift = end - PROBE.length;
    return {
      tree: withNumber(
        known.tree,
        known.scale ? exactDigits(multiply(ratioOf(written), known.scale)) : written,
      ),
      assumptions: known.assumptions.map(({ span, alternatives, ...rest }) => ({
        ...rest,
        span: { start: span.start + shift, end: span.end + shift },
        alternatives: [...alternatives],
      })),
    };
  };
}
