import { roleInMixedUnits, type MixedPart } from '@openunits/core/internal';
import {
  add,
  exactDigits,
  exactValueIn,
  ratioOf,
  toNumber,
  unlessRefused,
} from '@openunits/core/toolkit';
import { treeOf, type Context, type Reading } from './context.js';
import { readingsOf } from './readings.js';

/**
 * Every way to split the text is tried, so its length is limited. This is enough for a duration
 * from years down to seconds in any language.
 */
const LONGEST_TEXT = 200;
const MOST_PARTS = 8;

/** What the locale puts between the parts, such as `, ` and ` und `, longest first. */
export function jointsOf(tag: string): string[] {
  const joints = (['long', 'short', 'narrow'] as const).flatMap((style) =>
    (['unit', 'conjunction'] as const).flatMap((type) => {
      const list = new Intl.ListFormat(tag, { type, style });
      // Spanish and Hebrew write their "and" in two ways, by what follows.
      return [
        ['1', '2'],
        ['1', '2', '3'],
        ['1', 'א'],
      ]
        .flatMap((items) => list.formatToParts(items))
        .filter((part) => part.type === 'literal')
        .map(({ value }) =>
          value
            .replace(/\p{Cf}/gu, '')
            .replace(/\s/g, ' ')
            .trim(),
        );
    }),
  );
  return [...new Set([...joints, ''])].sort((a, b) => b.length - a.length);
}

/** Whether a reading is a number with one unit. In Italian `1 h e` starts a list ("1 h and"). */
function isPart({ digits, unit }: Reading): boolean {
  return digits !== undefined && /^[^ ]+$/.test(unit);
}

/** The readings of each part, or undefined if the text is not a list of quantities. */
function partsOf(text: string, context: Context, room = MOST_PARTS): Reading[][] | undefined {
  const [first, second] = context.numbers.find(text);
  // The longest part comes first, so that `5 fl oz` is not cut after `fl`.
  for (let end = second?.start ?? text.length; end > 0 && room > 0; end--) {
    const cutsNumber = first && end > first.start && end < first.end;
    // Never split a number or a word. Scripts without case, such as Chinese and Thai, have no
    // spaces, so they may be split anywhere.
    if (cutsNumber || /^\p{LC}{2}/u.test(text.slice(end - 1, end + 1))) continue;
    const readings = unlessRefused(() => readingsOf(text.slice(0, end), context))?.filter(isPart);
    if (!readings?.length) continue;
    const rest = text.slice(end).trimStart();
    if (rest === '') return [readings];
    for (const joint of context.joints.filter((each) => rest.startsWith(each))) {
      const later = partsOf(rest.slice(joint.length), context, room - 1);
      if (later) return [readings, ...later];
    }
    return undefined;
  }
  return undefined;
}

/** The sign of the first part holds for all, so it is left out. */
function unsigned({ digits = '1', unit }: Reading): MixedPart {
  return { count: ratioOf(digits.replace(/^-/, '')), unit };
}

/** The parts added up in the smallest unit. The sign of the first holds for all. */
function sumOf(parts: readonly Reading[], context: Context): Reading {
  const unit = parts.at(-1)?.unit ?? '';
  const total = parts
    .map((part) => treeOf({ ...part, digits: part.digits?.replace(/^-/, '') }, context))
    .reduce((sum, part) => add(sum, exactValueIn(part, unit, context)), ratioOf(0));
  const sign = parts[0]?.digits?.startsWith('-') ? '-' : '';
  return { unit, digits: sign + (exactDigits(total) ?? String(toNumber(total))) };
}

/** All that a text in mixed units, such as `5 ft 3 in`, may mean. Its units go from large to small. */
export function mixedReadingsOf(text: string, context: Context): Reading[] {
  if (text.length > LONGEST_TEXT) return [];
  const plain = text.replace(/\p{Bidi_Control}/gu, '').replace(/\s/g, ' ');
  const [first = [], ...later] = partsOf(plain, context) ?? [];
  const roles = (parts: readonly Reading[]): ReturnType<typeof roleInMixedUnits>[] =>
    parts
      .slice(1)
      .map((part, at) =>
        unlessRefused(() => roleInMixedUnits(unsigned(parts[at] ?? part), unsigned(part), context)),
      );
  // `5 ft -3 in` may be a subtraction, and `-5 ft -3 in` is the same either way.
  const isSigned = ({ digits }: Reading): boolean => digits?.startsWith('-') === true;
  if (later.length === 0 || (later.flat().some(isSigned) && !first.some(isSigned))) return [];
  const sums = later.reduce(
    (lists, readings) =>
      lists
        .flatMap((list) => readings.map((next) => [...list, next]))
        .filter((parts) => !roles(parts).includes(undefined)),
    first.map((reading) => [reading]),
  );
  // To drop only the doubtful one would let a less likely reading win: `1m 60s` as a month.
  if (sums.some((parts) => roles(parts).includes('doubtful'))) return [];
  return sums.map((parts) => sumOf(parts, context));
}
