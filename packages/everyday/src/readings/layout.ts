import { LIMITS, OpenUnitsError, type Span } from '@openunits/core';
import { faultAt, pointingAt, raiseSides, toSides, type Sides } from '@openunits/core/toolkit';
import type { Cursor } from '../cut/cursor.js';
import { raiseNumber, readNumber } from '../cut/numbers.js';
import type { Token } from '../cut/tokens.js';
import { stem, WORDS } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { isPowerWord, takeName, takePower, takeUnit, userMark } from '../words/units.js';
import { isMoneyAhead, scaleAt, takeSubscript } from './asides.js';
import { isMoney, type Item, type Joint, type Option } from './items.js';

const YEAR = /^(?:19|20)\d\d$/;
const LINKS: Readonly<Record<string, Joint>> = { '.': 'point', '-': 'hyphen', _: 'space' };

/** Reads one level of parentheses into `items`. Everything after a slash is below the line. */
class Group {
  private dividing = false;
  private needsOperand = true;
  /** What stands since the last slash. */
  private run = { unit: undefined as Item | undefined, money: false, number: false };
  /** The units that a `reciprocal` has been waiting for, or has taken so far. */
  private inverted: Item[] | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly words: Dictionary,
    private readonly items: Item[],
    private readonly depth: number,
    private readonly isDivisor: boolean,
    private joint: Joint | undefined,
  ) {}

  read(): void {
    const { cursor } = this;
    for (let token = cursor.peek(); token && token.kind !== 'close'; token = cursor.peek()) {
      if (!this.takeOperator(token)) this.takeOperand(token);
    }
    if (this.needsOperand) throw cursor.unexpected();
    this.endReciprocal(true);
  }

  private takeOperator(token: Token): boolean {
    const { cursor } = this;
    const { index } = cursor;
    const divides =
      token.kind === 'slash' || (cursor.word() === 'per' && !takeName(cursor, this.words));
    cursor.index = index;
    const beforeTen = cursor.peek(1)?.text === '10' && cursor.is(2, 'power');
    const joinsNames =
      token.text === '-' && cursor.word(-1).length > 2 && cursor.word(1).length > 2;
    if (
      !divides &&
      !cursor.is(0, 'times', 'link') &&
      !joinsNames &&
      !(cursor.word() === 'x' && beforeTen)
    )
      return false;
    const leads = index === 0 || cursor.is(-1, 'open');
    const isFiller = cursor.is(-1, 'link') || (token.kind === 'link' && cursor.is(-1, 'word'));
    if (this.needsOperand && !isFiller && !(leads && (divides || beforeTen)))
      throw cursor.unexpected();
    const isSubscript = token.text === '_' && !this.needsOperand;
    cursor.index++;
    if (divides) this.startDivisor();
    else if (!this.needsOperand) this.joint = LINKS[token.text] ?? 'times';
    // A point may also just end an abbreviation.
    this.needsOperand ||= token.text !== '.';
    const subscript = isSubscript && takeSubscript(cursor, this.run.unit, this.words);
    if (subscript) this.add('mark', cursor.peek(-1) ?? token, [{ sides: subscript }]);
    return true;
  }

  private startDivisor(): void {
    this.endReciprocal(true);
    this.dividing = this.needsOperand = true;
    this.joint = 'slash';
    this.run = { unit: undefined, money: false, number: false };
  }

  /** A reciprocal takes every unit after it, unless one of them has an inverse of its own. */
  private endReciprocal(whole: boolean): void {
    const [first, ...rest] = this.inverted ?? [];
    this.inverted = undefined;
    if (!first) return;
    for (const item of whole && rest.every(({ power }) => power > 0) ? [first, ...rest] : [first])
      item.outerPower *= -1;
    const [second] = rest;
    if (second && (whole ? first.previous && second.power > 0 : true))
      throw this.cursor.fault(
        'ambiguous',
        second,
        (found) => `The reciprocal may or may not reach to ${found}`,
      );
  }

  private takeOperand(token: Token): void {
    const { cursor, words } = this;
    const power =
      token.kind === 'word' && words.own(token.text).length === 0 ? isPowerWord(cursor) : undefined;
    const scale =
      token.kind === 'word' ? scaleAt(cursor, words, this.run.money && !this.run.unit) : undefined;
    if (power === -1 && cursor.peek(1)) {
      this.endReciprocal(false);
      this.inverted = [];
      this.needsOperand = cursor.skip('word');
    } else if (power !== undefined && cursor.is(1, 'open')) {
      cursor.index++;
      this.takeGroup(token, power);
    } else if (token.kind === 'open') this.takeGroup(token, 1);
    else if (scale !== undefined) {
      if (this.run.unit)
        throw cursor.fault(
          'syntax',
          token,
          (found) => `The scale ${found} must stand before the unit`,
        );
      this.add('number', token, [{ sides: toSides(scale) }]);
    } else if (token.kind === 'word') this.takeWord(token);
    else if (token.kind === 'number') this.takeNumber(token);
    else if (cursor.skip('year')) this.add('mark', token, [{ sides: userMark(token.text) }]);
    else if (cursor.skip('mark', 'substance')) {
      const sides = pointingAt(token, () => toSides(token.text, words.options));
      this.add(token.kind === 'mark' ? 'mark' : 'substance', token, [{ sides }]);
    } else throw cursor.unexpected();
  }

  private takeNumber(token: Token): void {
    const { cursor, words, run } = this;
    cursor.index++;
    const { power } = takePower(cursor);
    const span = cursor.spanFrom(token);
    const mayBeYear = YEAR.test(token.text) && (run.money || isMoneyAhead(cursor, words));
    const year = mayBeYear ? [{ sides: userMark(token.text) }] : [];
    // 2010 USD is a sum or a base year; after "constant" it can only be the year.
    if (mayBeYear && (WORDS.labels.has(cursor.word(-2)) || run.unit || run.number)) {
      this.add('mark', span, year);
      return;
    }
    if (run.unit || (run.number && (token.text !== '10' || power === 1)))
      throw cursor.fault('syntax', span, (found) => `The number ${found} is out of place`);
    // USD05 is a base year, cut short.
    if (/^0\d$/.test(token.text) && run.money)
      throw cursor.fault('ambiguous', span, (found) => `${found} may be a sum or a year`);
    const [next] = cursor.is(0, 'slash') ? words.single(cursor.peek(1)?.text ?? '') : [];
    const perVolume =
      !!next && (words.dimension(words.sides(next)) === 'L3' || cursor.peek(2)?.text === '3');
    const readings = readNumber(token.text, words.options, perVolume || this.below);
    if (readings.length === 0)
      throw cursor.fault('syntax', span, (found) => `${found} is not a number`);
    const [, divisor] =
      readings[1]?.opensDenominator && cursor.peek() ? readings[1].text.split('/') : [];
    const options = readings
      .filter(({ opensDenominator }) => !opensDenominator)
      .map(({ text }) => ({ sides: pointingAt(span, () => raiseNumber(text, power)) }));
    this.add('number', span, [...options, ...year], {
      word: token.text,
      mayDivide: divisor !== undefined,
    });
  }

  private takeGroup(first: Token, power: number): void {
    const { cursor, items, run } = this;
    if (this.depth >= LIMITS.depth)
      throw cursor.fault('limit', first, () => `Parentheses nest more than ${LIMITS.depth} deep`);
    const inside = cursor.peek(1);
    if (run.money && inside && YEAR.test(inside.text) && cursor.is(2, 'close')) {
      cursor.index += 3;
      this.add('mark', inside, [{ sides: userMark(inside.text) }]);
      return;
    }
    // "tonnes (t)" says one thing twice, and 1.234(5) has an uncertainty.
    const follows =
      !!run.unit ||
      (run.money && !WORDS.scales.has(cursor.word(1))) ||
      (cursor.is(-1, 'number') && cursor.is(1, 'number'));
    const aside = !this.needsOperand && follows && !cursor.is(-1, 'close') && power === 1;
    const start = items.length;
    const joint = aside ? (first.spaced ? 'space' : 'glued') : (this.joint ?? 'times');
    cursor.index++;
    new Group(cursor, this.words, items, this.depth + 1, this.below, joint).read();
    if (!cursor.skip('close'))
      throw cursor.fault('syntax', first, () => 'A closing parenthesis is missing');
    const outer = takePower(cursor).power * power;
    const span = cursor.spanFrom(first);
    const inner = items.slice(start);
    const [only] = inner;
    if (outer === 1) this.assertNoLedger(inner, span);
    if (aside && outer === 1 && only) {
      const [suffixed] =
        inner.length === 1 && run.unit ? this.words.withSuffix(run.unit.word + only.word) : [];
      if (suffixed)
        items[start] = {
          ...only,
          kind: 'mark',
          base: undefined,
          options: [{ sides: userMark(only.word) }],
        };
      else for (const item of inner) item.aside = span;
    }
    for (const item of inner) item.outerPower *= outer;
    this.inverted?.push(...inner);
    run.unit ??= inner.findLast(({ kind }) => kind === 'unit');
    [this.needsOperand, this.joint] = [false, 'times'];
  }

  /** Accountants put a negative sum in parentheses. */
  private assertNoLedger(inner: readonly Item[], { start, end }: Span): void {
    const { text } = this.cursor;
    const numbers = inner.filter(
      ({ kind, word }) => kind === 'number' && /^\d[\d., ]*$/.test(word),
    );
    const isAll = start === text.search(/\S/) || this.run.money;
    if (
      !isAll ||
      text[start] !== '(' ||
      numbers.length !== 1 ||
      inner.some((item) => item !== numbers[0] && !isMoney(item)) ||
      /[\^*⁰-⁹²³]/.test(text.slice(start, end))
    )
      return;
    const fix = `-${text.slice(start + 1, end - 1).trim()}`.replace(/^-(\D+)/, '$1 -');
    throw new OpenUnitsError(
      'ambiguous',
      'A number in parentheses may be negative, as in a ledger',
      faultAt(text, start, end, [fix, fix.replace('-', '')]),
    );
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
    const type = meanings.length === 1 ? base?.above.at(0)?.type : 'unit';
    const kind =
      type === 'chemical'
        ? 'substance'
        : type === 'user' && base?.above.length === 1 && base.below.length === 0
          ? 'mark'
          : 'unit';
    this.add(kind, phrase, options, {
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

  private add(
    kind: Item['kind'],
    { start, end }: Span,
    options: Option[],
    more?: Partial<Item>,
  ): void {
    const { run, cursor } = this;
    const joint = this.joint ?? (/\s/.test(cursor.text.charAt(start - 1)) ? 'space' : 'glued');
    const word = cursor.text.slice(start, end);
    const item: Item = {
      kind,
      start,
      end,
      word,
      joint,
      options,
      previous: run.unit,
      below: this.below,
      power: 1,
      outerPower: 1,
      fallbacks: [],
      rivals: [],
      ...more,
    };
    this.items.push(item);
    if (isMoney(item)) run.money = true;
    else if (kind === 'unit' && (options.length > 0 || WORDS.elements.has(item.word)))
      run.unit = item;
    if (kind === 'unit') this.inverted?.push(item);
    run.number ||= kind === 'number';
    [this.needsOperand, this.joint] = [false, undefined];
  }
}

/** Lays the tokens out as one list of items, each with its side of the line and its powers. */
export function layOut(cursor: Cursor, words: Dictionary): Item[] {
  const items: Item[] = [];
  new Group(cursor, words, items, 0, false, 'start').read();
  if (cursor.peek()) throw cursor.unexpected();
  return items;
}
