import { NO_PRODUCT, objectTo } from '../cut/cursor.js';
import { RULES, stem, WORDS } from '../data.js';
import { SMALL_COUNT } from '../readings/amounts.js';
import { Neighbours } from '../readings/conditions.js';
import { isAdjacent, isDivisor, isMoney, type Item } from '../readings/items.js';
import { isIn, matches } from '../readings/patterns.js';
import type { Dictionary } from '../words/dictionary.js';
import { QUALIFIERS } from '../words/qualifiers.js';
import { isRealUnit, symbolOf, type Objection } from './objection.js';
import { SLASHES } from './slashes.js';

/**
 * Digits attached to a symbol are a power only if the unit is used in that power: `m3`, but not
 * `m8`.
 */
const gluedPower: Objection = ({ item, next, index, items, words }) => {
  if (!item.glued) return false;
  const { power } = item;
  const [number] = items;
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
  // In 6V3, 5ft2 and 6-ft-2 the digit belongs to the number.
  const isSmall = SMALL_COUNT.test(number.word) && (RULES.remainders.has(item.word) || power > 3);
  const isOwn =
    item.joint === 'glued'
      ? power >= 1 && (!isLength || isSmall)
      : item.joint === 'hyphen' && isSmall;
  if (items.length === 2 && isOwn)
    return 'The last digit of # may be a power, or part of the number';
  // In `5 m2 s`, the 2 may start a second quantity. A later negative power, as in `5 m2 s-1`, rules
  // that out.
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

/** Two symbols with nothing between them are a product only if that pair is commonly written so. */
const gluedProduct: Objection = ({ item, before, words }) => {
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
  return !isUsual && { pair: NO_PRODUCT };
};

/** Two units of one dimension side by side are a list or a sum: `ft-in`. But dispersion is in `ps/nm km`. */
const likeNeighbours: Objection = ({ item, before, items, words, text }) => {
  if (!isRealUnit(item) || !isRealUnit(before) || !item.base || !before.base) return false;
  // Brackets around one unit are no sign of multiplication: `(lb) kg`.
  const followsBrackets =
    /[([]$/.test(text.slice(0, before.start).trimEnd()) &&
    /^\s*[)\]]\s*$/.test(text.slice(before.end, item.start));
  if (!isAdjacent(item) && !followsBrackets) return false;
  const areAlike = words.dimension(item.base) === words.dimension(before.base);
  const isList =
    item.power === 1 &&
    before.power === 1 &&
    !isDivisor(item) &&
    item.outerPower === 1 &&
    symbolOf(item) !== symbolOf(before);
  const nearlyCancel =
    !!before.glued && before.power < 0 && item.power > 0 && items[0]?.kind === 'number';
  return areAlike && (isList || nearlyCancel) && { pair: NO_PRODUCT };
};

/**
 * A label attached to a unit may name a variant of another size that we do not know: `gal{Roman}`.
 */
const unknownQualifier: Objection = ({ item, before, words }) => {
  const [mark] = item.options[0]?.sides.above ?? [];
  const isAttached = item.subscript ?? (item.joint === 'glued' && item.word.startsWith('{'));
  if (!isAttached || mark?.type !== 'user' || !before || !(isRealUnit(before) || isMoney(before)))
    return false;
  // EUR_k has a scale, and deg{C} and kg{f} spell another unit.
  const spelt = [
    ...words.exact(before.word + mark.text),
    ...words.named([before.word, mark.text].map(stem).join(' ')),
  ];
  const changesUnit =
    /^(?:x?1?00+|\d)$/.test(mark.text) ||
    WORDS.scales.has(stem(mark.text)) ||
    (isMoney(before) && isIn('parts', { ...item, word: mark.text }, words)) ||
    spelt.some(({ text }) => !text.includes('{'));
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
    (namesSystem || changesUnit || (hasVariants && !isHarmless)) && {
      pair: 'The qualifier in # may change the size; if it does not, write it in braces after a space',
    }
  );
};

/** Packs hold a mass or a volume. `2 x 4 in` gives two sides, and `3 x 400 V` three phases. */
const packOfSomethingElse: Objection = ({ item, items, words }) =>
  item.packed &&
  !isIn('packed', new Neighbours(items, words).together({ ...item, kind: 'unit' }), words) &&
  'The sign before # may multiply, or part two values';

/** `(5 m)-(3 m)` and `($5)-$3` are no products, although `kW-(h)` is. */
const hyphenBeforeAmount: Objection = ({ item, before, next, text }) =>
  item.joint === 'hyphen' &&
  (isMoney(item) ? next : item)?.kind === 'number' &&
  /[()[\]]/.test(text.slice(before?.end, item.start)) &&
  'The sign before # may subtract; to multiply, write *';

const OBJECTIONS: readonly Objection[] = [
  gluedPower,
  gluedProduct,
  likeNeighbours,
  hyphenBeforeAmount,
  ...SLASHES,
  unknownQualifier,
  packOfSomethingElse,
  // In 100N12V and 2N2 the letters are units, and no formula.
  ({ item, before, words }) =>
    item.kind === 'substance' &&
    before?.kind === 'number' &&
    words.exact(/^\p{L}(?=\d)/u.exec(item.word)?.[0] ?? '').length > 0 &&
    '# may be a formula, or a unit and a second number',
  ({ item }) =>
    !!item.aside &&
    (item.kind === 'number' || isRealUnit(item) || isMoney(item)) &&
    '# may be a factor or a remark',
  // In "ampere square hours", it is the ampere that is squared.
  ({ item, words }) =>
    item.leadingPower &&
    item.power > 1 &&
    !!item.previous &&
    !isDivisor(item) &&
    isIn('time', item, words) &&
    'The power in # may belong to the unit before it',
  // £5 psf, GBP pm, kg EUR
  ({ item, before, index, items }) => {
    const other = before?.kind === 'number' && isAdjacent(before) ? items[index - 2] : before;
    const [money, unit] = isMoney(item) ? [item, other] : [other, item];
    return (
      isAdjacent(item) &&
      !isDivisor(item) &&
      isMoney(money) &&
      isRealUnit(unit) &&
      unit.power > 0 && { pair: NO_PRODUCT }
    );
  },
];

/** Refuses the text if any check in `OBJECTIONS` fails for any item. */
export function assertPlausible(text: string, items: readonly Item[], words: Dictionary): void {
  items.forEach((item, index) => {
    const before = index > 0 ? items[index - 1] : undefined;
    const place = { item, before, next: items[index + 1], index, items, words, text };
    for (const objection of OBJECTIONS) {
      const problem = objection(place);
      if (!problem) continue;
      if (typeof problem === 'string') throw objectTo(text, item.aside ?? item, problem);
      const both = { start: (before ?? item).start, end: item.end };
      throw objectTo(text, item.aside ?? both, problem.pair);
    }
  });
}
