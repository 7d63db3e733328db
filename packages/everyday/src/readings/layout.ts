import { LIMITS, type Span } from '@openunits/core';
import { pointingAt, raiseSides, toSides, type Sides } from '@openunits/core/toolkit';
import { objectTo, type Cursor } from '../cut/cursor.js';
import type { Token } from '../cut/tokens.js';
import { stem, WORDS } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { takeName } from '../words/names.js';
import { isPowerWord, takePower } from '../words/powers.js';
import { startsQualified, takeUnit, userMark } from '../words/units.js';
import { isPackSign, takeNumber, YEAR } from './amounts.js';
import { assertNoLedger, scaleAt, takeSubscript } from './asides.js';
import {
  isMoney,
  kindOf,
  MOST_ITEMS,
  newItem,
  type Item,
  type Joint,
  type Option,
  type Run,
} from './items.js';
import { dropRestatement, takeQuantityName, type Stretch } from './restatement.js';

const LINKS: Readonly<Record<string, Joint>> = { '.': 'point', '-': 'hyphen', _: 'space' };

/** Reads one level of parentheses into `items`. Everything after a slash is in the denominator. */
class Group {
  private dividing = false;
  private needsOperand = true;
  private run: Run = { unit: undefined, money: false, number: false };
  /** The items read since the word `reciprocal`; undefined if there was none. */
  private inverted: Item[] | undefined;
  /** Where this level starts among the items, and where its last factor in parentheses ends. */
  private readonly start: number;
  private factorEnd = -1;

  constructor(
    private readonly cursor: Cursor,
    private readonly words: Dictionary,
    private readonly items: Item[],
    private readonly depth: number,
    private readonly isDivisor: boolean,
    private joint: Joint | undefined,
  ) {
    this.start = items.length;
  }

  read(): void {
    const { cursor } = this;
    for (let token = cursor.peek(); token && token.kind !== 'close'; token = cursor.peek()) {
      if (cursor.word() === 'or' && this.run.unit && !this.needsOperand)
        this.takeAlternative(token);
      else if (!this.takeOperator(token)) this.takeOperand(token);
    }
    if (this.needsOperand) throw cursor.unexpected();
    this.endReciprocal(true);
  }

  private takeOperator(token: Token): boolean {
    const { cursor } = this;
    const { index } = cursor;
    const divides = this.takeDivision();
    const end = divides ? cursor.index : index + 1;
    cursor.index = index;
    const beforeTen = cursor.peek(1)?.text === '10' && cursor.is(2, 'power');
    const joinsNames =
      token.text === '-' && cursor.word(-1).length > 2 && cursor.word(1).length > 2;
    if (
      !divides &&
      !cursor.is(0, 'times', 'link') &&
      !joinsNames &&
      !isPackSign(cursor) &&
      !(cursor.word() === 'x' && beforeTen)
    )
      return false;
    const leads = index === 0 || cursor.is(-1, 'open');
    const isFiller = cursor.is(-1, 'link') || (token.kind === 'link' && cursor.is(-1, 'word'));
    if (this.needsOperand && !isFiller && !(leads && (divides || beforeTen)))
      throw cursor.unexpected();
    const isSubscript = token.text === '_' && !this.needsOperand;
    cursor.index = end;
    // A point may also just end an abbreviation.
    const endsWord = token.text === '.' && !token.spaced && cursor.peek()?.spaced;
    if (divides) this.startDivisor();
    else if (!this.needsOperand) this.joint = endsWord ? 'space' : (LINKS[token.text] ?? 'times');
    this.needsOperand ||= token.text !== '.';
    const subscript = isSubscript && takeSubscript(cursor, this.run.unit, this.words);
    if (subscript)
      this.add('mark', cursor.peek(-1) ?? token, [{ sides: subscript }], { subscript: true });
    return true;
  }

  /** Takes a slash, a `per`, or the article of `miles an hour`. */
  private takeDivision(): boolean {
    const { cursor, words, run } = this;
    if (cursor.word(1) === 'per') cursor.skip('pause');
    const isArticle =
      /^an?$/.test(cursor.peek()?.text ?? '') &&
      (!!run.unit || run.money) &&
      !this.needsOperand &&
      words.named(cursor.word(1)).some((sense) => words.dimension(words.sides(sense)) === 'T');
    return (
      cursor.skip('slash') ||
      ((isArticle || (cursor.word() === 'per' && !takeName(cursor, words))) && cursor.skip('word'))
    );
  }

  private startDivisor(): void {
    this.endReciprocal(true);
    this.dividing = this.needsOperand = true;
    this.joint = 'slash';
    this.run = { unit: undefined, money: false, number: false };
  }

  /**
   * Inverts the units after `reciprocal`: both in `reciprocal pascal second`, but only the first if
   * a later one is inverted already.
   */
  private endReciprocal(whole: boolean): void {
    const [first, ...rest] = this.inverted ?? [];
    this.inverted = undefined;
    if (!first) return;
    for (const item of whole && rest.every(({ power }) => power > 0) ? [first, ...rest] : [first])
      item.outerPower *= -1;
    const [second] = rest;
    if (second && (!whole || (first.previous && second.power > 0)))
      throw this.cursor.fault('ambiguous', second, 'The reciprocal may or may not reach to #');
  }

  private takeOperand(token: Token): void {
    const { cursor, words } = this;
    const power =
      token.kind === 'word' && words.own(token.text).length === 0 ? isPowerWord(cursor) : undefined;
    const scale = token.kind === 'word' ? scaleAt(cursor, words, this.run) : undefined;
    if (power === -1 && cursor.peek(1)) {
      this.endReciprocal(false);
      this.inverted = [];
      this.needsOperand = cursor.skip('word');
    } else if (power !== undefined && cursor.is(1, 'open')) {
      cursor.index++;
      this.takeGroup(token, power);
    } else if (this.needsOperand && startsQualified(cursor, words)) this.takeWord(token);
    else if (token.kind === 'open') this.takeGroup(token, 1);
    else if (scale !== undefined) {
      if (this.run.unit)
        throw cursor.fault('syntax', token, 'The scale # must stand before the unit');
      this.add('number', token, [{ sides: toSides(scale) }]);
    } else if (token.kind === 'word') this.takeWord(token);
    else if (token.kind === 'number') {
      const { kind, span, options, more } = takeNumber(cursor, token, this.run, this.below, words);
      this.add(kind, span, options, more);
    } else if (cursor.skip('year')) this.add('mark', token, [{ sides: userMark(token.text) }]);
    else if (cursor.skip('mark', 'substance')) {
      const sides = pointingAt(token, () => toSides(token.text, words.options));
      this.add(token.kind === 'mark' ? 'mark' : 'substance', token, [{ sides }]);
    } else throw cursor.unexpected();
  }

  private takeGroup(first: Token, power: number): void {
    const { cursor, items, run, words } = this;
    const inside = cursor.peek(1);
    if (run.money && inside && YEAR.test(inside.text) && cursor.is(2, 'close')) {
      cursor.index += 3;
      this.add('mark', inside, [{ sides: userMark(inside.text) }]);
      return;
    }
    // The brackets may not hold a factor: `tonnes (t)` repeats the unit, and `1.234(5)` has an
    // uncertainty.
    const follows =
      !!run.unit ||
      (run.money && !WORDS.scales.has(cursor.word(1))) ||
      (cursor.is(-1, 'number') && cursor.is(1, 'number'));
    const aside = !this.needsOperand && follows && cursor.index !== this.factorEnd && power === 1;
    const before = aside ? this.stretches() : [];
    if (words.options.unknown !== 'mark' && takeQuantityName(cursor, before, words)) return;
    const start = items.length;
    const joint = aside ? (first.spaced ? 'space' : 'glued') : (this.joint ?? 'times');
    this.readInner(first, joint);
    if (!cursor.skip('close'))
      throw cursor.fault('syntax', first, 'A closing parenthesis is missing');
    const exponent = takePower(cursor);
    const outer = exponent.power * power;
    const span = cursor.spanFrom(first);
    const inner = items.slice(start);
    if (exponent.glued && this.mayBeArithmetic(inner, exponent.power))
      throw objectTo(
        cursor.text,
        span,
        'The last digits of # may be a power; if so, write ^ before them',
      );
    const [only] = inner;
    if (outer === 1) assertNoLedger(cursor.text, inner, span, run.money, words);
    if (aside && outer === 1 && only) {
      const label = inner.length === 1 && run.unit && words.suffixOf(run.unit.word + only.word);
      if (label && only.word.length === label.length)
        items[start] = {
          ...only,
          kind: 'mark',
          base: undefined,
          options: [{ sides: userMark(label) }],
        };
      else if (dropRestatement(items, start, this.below, before, words)) return;
      else for (const item of inner) item.aside = span;
    } else this.factorEnd = cursor.index;
    for (const item of inner) item.outerPower *= outer;
    this.inverted?.push(...inner);
    run.unit ??= inner.findLast(({ kind }) => kind === 'unit');
    [this.needsOperand, this.joint] = [false, 'times'];
  }

  /**
   * Whether digits after brackets may multiply or subtract, as in `(3 m)2` and `(5 m)-3 m`. After a
   * reference amount they are a power: `g/(10 cm)2`, `L (100 km)-1`.
   */
  private mayBeArithmetic(inner: readonly Item[], power: number): boolean {
    if (this.below || !inner.some(({ kind }) => kind === 'number')) return false;
    const isLoneInverse = power === -1 && inner.length > 1 && !this.cursor.peek();
    return power > 0 || !(this.run.unit || this.run.money || isLoneInverse);
  }

  private readInner(first: Token, joint: Joint): void {
    const { cursor } = this;
    if (this.depth >= LIMITS.depth)
      throw cursor.fault('limit', first, `Parentheses nest more than ${LIMITS.depth} deep`);
    cursor.index++;
    new Group(cursor, this.words, this.items, this.depth + 1, this.below, joint).read();
  }

  /**
   * What a remark in brackets may restate: everything so far at this level, or only the last unit.
   */
  private stretches(): Stretch[] {
    const { isDivisor, inverted = [], run } = this;
    const items = this.items.slice(this.start, this.start + MOST_ITEMS + 1);
    const isInverse = (item: Item): boolean =>
      (item.below !== isDivisor) !== inverted.includes(item);
    const last = run.unit ?? items.findLast(isMoney);
    return last
      ? [
          { items, isInverse },
          { items: [last], isInverse: () => false },
        ]
      : [];
  }

  private takeAlternative(token: Token): void {
    const [all, start] = [this.stretches().slice(0, 1), this.items.length];
    this.readInner(token, 'start');
    if (!dropRestatement(this.items, start, this.below, all, this.words))
      throw this.cursor.fault('ambiguous', token, 'The units around # differ');
  }

  private takeWord(token: Token): void {
    const { cursor, words } = this;
    const next = cursor.peek(1);
    const element =
      next?.kind === 'word' && WORDS.elements.has(next.text) && `{chem: ${next.text}}`;
    if (
      /^(?:of|as)$/.test(cursor.word()) &&
      this.items.length > 0 &&
      next &&
      (element || next.kind === 'substance')
    ) {
      cursor.index += 2;
      this.add('substance', next, [
        { sides: toSides(element || next.text), lifted: stem(token.text) === 'as' },
      ]);
      return;
    }
    const leads = !this.items.slice(0, 3).some(({ kind }) => kind === 'unit');
    const phrase = takeUnit(cursor, token, leads, words);
    const { meanings, runs, power, word, glued, settled } = phrase;
    const raise = (sides: Sides): Option => ({
      sides: power === 1 ? sides : pointingAt(phrase, () => raiseSides(sides, power)),
    });
    const options = [...runs.map((sides) => ({ sides })), ...meanings.map(raise)];
    const [base] = meanings;
    this.add(kindOf(meanings), phrase, options, {
      word,
      power,
      glued,
      settled,
      base,
      leadingPower: phrase.leadingPower,
    });
  }

  private get below(): boolean {
    return this.dividing !== this.isDivisor;
  }

  private add(kind: Item['kind'], span: Span, options: Option[], more?: Partial<Item>): void {
    const { run, cursor } = this;
    const joint = this.joint ?? (/\s/.test(cursor.text.charAt(span.start - 1)) ? 'space' : 'glued');
    const item = newItem(kind, span, cursor.text, options);
    [item.joint, item.previous, item.below] = [joint, run.unit, this.below];
    Object.assign(item, more);
    this.items.push(item);
    if (isMoney(item)) run.money = true;
    else if (kind === 'unit' && (options.length > 0 || WORDS.elements.has(item.word)))
      run.unit = item;
    if (kind === 'unit' || kind === 'number') this.inverted?.push(item);
    run.number ||= kind === 'number';
    [this.needsOperand, this.joint] = [false, undefined];
  }
}

/**
 * Turns the tokens into a flat list of items, each with its powers and whether it is in the
 * denominator.
 */
export function layOut(cursor: Cursor, words: Dictionary): Item[] {
  const items: Item[] = [];
  new Group(cursor, words, items, 0, false, 'start').read();
  if (cursor.peek()) throw cursor.unexpected();
  return items;
}
