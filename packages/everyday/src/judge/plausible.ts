import { equivalent, OpenUnitsError, type Span } from '@openunits/core';
import {
  exactSize,
  isTemperaturePoint,
  joinSides,
  raiseAcross,
  sidesToTree,
  toNumber,
  unlessRefused,
  type Sides,
} from '@openunits/core/toolkit';
import { faultIn } from '../cut/cursor.js';
import { RULES, stem, WORDS } from '../data.js';
import { isAdjacent, isDivisor, isMoney, type Item } from '../readings/items.js';
import { matches } from '../readings/patterns.js';
import type { Dictionary } from '../words/dictionary.js';
import { QUALIFIERS } from '../words/qualifiers.js';

/** How far apart two statements of one quantity may lie. */
const RECIPE_ROUNDING = 0.2;

const NO_PRODUCT = '# may not be a product; if it is, write * between the two';

/** What is wrong with an item that takes an unusual step, unless something speaks for the step. */
type Objection = (
  item: Item,
  index: number,
  items: readonly Item[],
  words: Dictionary,
  text: string,
) => string | false | undefined;

function isIn(list: string, item: Item | undefined, words: Dictionary): boolean {
  return matches(item, RULES.lists.get(list) ?? [], words);
}

function isRealUnit(item: Item | undefined): item is Item {
  return (
    item?.kind === 'unit' &&
    item.options.every(({ sides }) => sides.above.some(({ type }) => type === 'unit'))
  );
}

function symbolOf(item: Item): string {
  const unit = item.options[0]?.sides.above.findLast((factor) => factor.type === 'unit');
  return unit?.symbol ?? '';
}

/** Digits glued to a symbol are a power only up to the powers that the unit is used in. */
const gluedPower: Objection = (item, index, items, words) => {
  if (!item.glued) return false;
  const { power } = item;
  const [number, next] = [items[0], items[index + 1]];
  const highest =
    RULES.gluedPowers.find(({ word }) =>
      matches(
        item.base
          ? item
          : { ...item, base: { above: item.options[0]?.sides.above.slice(-1) ?? [], below: [] } },
        word,
        words,
      ),
    )?.highest ?? 2;
  if (
    Math.abs(power) > highest ||
    (isIn('ratio', { ...item, power: 1 }, words) &&
      !item.below &&
      !item.previous &&
      (index > 0 || power !== -1))
  )
    return 'The digits in # are unlikely to be a power; if they are, write ^ before them';
  if (number?.kind !== 'number') return false;
  const isLength = power > 0 && isIn('length', item, words);
  // In 6V3 and 5ft2 the digit belongs to the number.
  const isSmall = /^[1-8]$/.test(number.word) && (RULES.remainders.has(item.word) || power > 3);
  if (items.length === 2 && item.joint === 'glued' && power >= 1 && (!isLength || isSmall))
    return 'The last digit of # may be a power, or part of the number';
  // After a number, the digits may start a second quantity, unless the text goes on as powers do.
  const goesOn =
    !isRealUnit(next) ||
    !isAdjacent(next) ||
    next.power < 0 ||
    items.slice(index + 2, index + 6).some((later) => later.power < 0);
  const follows =
    next?.joint === 'space' &&
    (RULES.afterAreas.includes(symbolOf(next)) ||
      (items.length > 3 && isIn('temperature', next, words)));
  const isArea = isLength && (power === 2 || power === 3) && (index > 1 || follows);
  return !goesOn && !isArea && 'The digits in # may be a power, or start a second quantity';
};

/** Two symbols with nothing between them are a product only if people write that one so. */
const gluedProduct: Objection = (item, index, items, words) => {
  const before = items[index - 1];
  if (
    item.joint !== 'glued' ||
    !isRealUnit(item) ||
    !isRealUnit(before) ||
    before.power !== 1 ||
    item.aside
  )
    return false;
  const isCamelCase = /\p{Ll}{2}/u.test(item.word + before.word) && /^\p{Lu}./u.test(item.word);
  const isUsual =
    isCamelCase ||
    isIn('temperature', item, words) ||
    item.leadingPower ||
    words.isUsualProduct([before, item].map(symbolOf));
  return !isUsual && NO_PRODUCT;
};

/** Two units of one dimension side by side are a list or a sum: `ft-in`. But dispersion is in `ps/nm km`. */
const likeNeighbours: Objection = (item, index, items, words) => {
  const before = items[index - 1];
  if (!isAdjacent(item) || !isRealUnit(item) || !isRealUnit(before) || !item.base || !before.base)
    return false;
  const areAlike = words.dimension(item.base) === words.dimension(before.base);
  const isList =
    item.power === 1 &&
    before.power === 1 &&
    !isDivisor(item) &&
    item.outerPower === 1 &&
    symbolOf(item) !== symbolOf(before);
  const nearlyCancel =
    !!before.glued && before.power < 0 && item.power > 0 && items[0]?.kind === 'number';
  return areAlike && (isList || nearlyCancel) && NO_PRODUCT;
};

/** Three units of one dimension, from large to small, name the fields of a form: `d/h/m/s`. */
const listOfFields: Objection = (item, index, items, words) => {
  if (index !== items.length - 1 || index < 2 || item.joint !== 'slash' || !item.base) return false;
  const dimension = words.dimension(item.base);
  const alike = items.filter(
    ({ base, power, kind }) =>
      kind === 'unit' && base && power === 1 && words.dimension(base) === dimension,
  );
  if (alike.length < 3 || alike.slice(1).some(({ joint }) => joint !== 'slash')) return false;
  const sizes = alike.flatMap(({ base }) =>
    base ? toNumber(exactSize(sidesToTree(base, words.options), words.options)) : [],
  );
  return (
    sizes.every((size, at) => size < (sizes[at - 1] ?? Infinity)) &&
    'The slashes up to # may list units, and not divide'
  );
};

/** After a name with its symbol, a slash before the same size offers another name: `liter (L) / dm3`. */
const twoNames: Objection = (item, index, items, words, text) => {
  const before = items[index - 1];
  const isLast = index === items.length - 1 && item.joint === 'slash';
  if (!isLast || !before || !text.slice(before.end, item.start).includes(') / ')) return false;
  const sides = items.map(({ options: [option], below }) =>
    raiseAcross(option?.sides ?? { above: [], below: [] }, below ? -1 : 1),
  );
  const isOne = unlessRefused(() =>
    equivalent(sidesToTree(joinSides(sides), words.options), '1', words.options),
  );
  return !!isOne && 'The slash before # may divide, or give one unit two names';
};

/** A remark right after a unit may name a size of it that the table lacks. */
const unknownQualifier: Objection = (item, index, items, words) => {
  const before = items[index - 1];
  const [mark] = item.options[0]?.sides.above ?? [];
  const isAttached = item.subscript ?? (item.joint === 'glued' && item.word.startsWith('{'));
  if (!isAttached || mark?.type !== 'user' || !isRealUnit(before)) return false;
  const namesSystem = mark.text
    .split(/[ _,-]/)
    .some((word) => RULES.systems.includes(QUALIFIERS.get(stem(word)) ?? ''));
  const hasVariants =
    Object.keys(WORDS.variants.get(symbolOf(before)) ?? {}).some(
      (variant) => variant !== symbolOf(before),
    ) && !isIn('fixed', before, words);
  // A subscript mostly says what is measured, unless it is a proper name: t_steel, but mile_Roman.
  const isHarmless =
    WORDS.labels.has(mark.text) ||
    /\p{Lu}.*\d|^\p{Lu}\p{Ll}?$/u.test(mark.text) ||
    (item.subscript && !/^\p{Lu}\p{Ll}/u.test(mark.text));
  return (
    (namesSystem || (hasVariants && !isHarmless)) &&
    'The qualifier in # may change the size; if it does not, write it in braces after a space'
  );
};

const OBJECTIONS: readonly Objection[] = [
  gluedPower,
  gluedProduct,
  likeNeighbours,
  listOfFields,
  twoNames,
  unknownQualifier,
  // In 100N12V and 2N2 the letters are units, and no formula.
  (item, index, items, words) =>
    item.kind === 'substance' &&
    items[index - 1]?.kind === 'number' &&
    words.exact(/^\p{L}(?=\d)/u.exec(item.word)?.[0] ?? '').length > 0 &&
    '# may be a formula, or a unit and a second number',
  (item) =>
    !!item.aside &&
    (item.kind === 'number' || isRealUnit(item) || isMoney(item)) &&
    '# may be a factor or a remark',
  // In "ampere square hours", it is the ampere that is squared.
  (item, _, __, words) =>
    item.leadingPower &&
    item.power > 1 &&
    !!item.previous &&
    !isDivisor(item) &&
    isIn('time', item, words) &&
    'The power in # may belong to the unit before it',
  // £5 psf, GBP pm, kg EUR
  (item, index, items) => {
    const before =
      items[
        index -
          (items[index - 1]?.kind === 'number' && isAdjacent(items[index - 1] ?? item) ? 2 : 1)
      ];
    const [money, unit] = isMoney(item) ? [item, before] : [before, item];
    return (
      isAdjacent(item) &&
      !isDivisor(item) &&
      isMoney(money) &&
      isRealUnit(unit) &&
      unit.power > 0 &&
      NO_PRODUCT
    );
  },
];

/** Refuses a text in which any unusual step is not positively plausible. */
export function assertPlausible(text: string, items: readonly Item[], words: Dictionary): void {
  items.forEach((item, index) => {
    for (const objection of OBJECTIONS) {
      const problem = objection(item, index, items, words, text);
      if (!problem) continue;
      const { start } = /product|qualifier/.test(problem) ? (items[index - 1] ?? item) : item;
      throw faultIn(text, 'ambiguous', item.aside ?? { start, end: item.end }, (found) =>
        problem.replace('#', () => found),
      );
    }
  });
}

/** Refuses a reading of the whole text that its writer cannot have meant. */
export function assertSensible({ above, below }: Sides, span: Span, words: Dictionary): void {
  const { options } = words;
  const unmarked = above.filter(({ type }) => type !== 'user');
  if (
    unmarked.length < above.length &&
    below.length === 0 &&
    isTemperaturePoint(sidesToTree({ above: unmarked, below }, options), options)
  )
    throw new OpenUnitsError(
      'unsupported-mark',
      'A qualifier would turn the temperature into an interval',
      { span, reason: 'point-or-interval' },
    );
  // 200g/7oz and 180°C/350°F say one thing twice.
  const isQuantity = (side: Sides['above']): boolean =>
    side.length === 2 && side.map(({ type }) => type).join() === 'number,unit';
  if (!isQuantity(above) || !isQuantity(below) || words.dimension({ above, below }) !== '1') return;
  const ratio = toNumber(exactSize(sidesToTree({ above, below }, options), options));
  if (words.dimension({ above, below: [] }) === 'Θ' || Math.abs(ratio - 1) < RECIPE_ROUNDING)
    throw new OpenUnitsError(
      'ambiguous',
      'The slash may divide, or give one quantity in two units',
      { span },
    );
}
