import { LIMITS } from '@openunits/core';
import {
  invertSides,
  joinSides,
  pointingAt,
  raiseSides,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { AMOUNTS, dimensionOf, ENERGY } from './dimensions.js';
import { SPELLINGS, stem } from './lexicon.js';
import { assertProduct, MONEY, termOf, type Term } from './neighbours.js';
import { raiseNumber, readNumber } from './numbers.js';
import { takePower, takeWord } from './operands.js';
import { nameAt } from './phrases.js';
import { userMark, type Reading, type Setting } from './reading.js';
import { scaleAt } from './scales.js';
import { takeSubscript } from './subscripts.js';
import type { Token } from './tokens.js';

/** What a substance can be measured in: mass, amount, volume, a ratio, energy or power. */
const MEASURES_OF_SUBSTANCE: readonly (string | undefined)[] = [
  ...AMOUNTS,
  'L3',
  '1',
  ENERGY,
  'ML2T-3',
];

const MOST_WORDS_BEFORE_MONEY = 6;
const YEAR = /^(?:19|20)\d\d$/;

/** In W/L/s and Pa/L/s, the seconds may divide the litres: the divisor is then a flow. */
const PER_FLOW = /^(?:ML2T-3|ML-1T-2) \/L3 \/T$/;

function isMoney(sides: Sides): boolean {
  return sides.above.some(({ type }) => type === 'currency');
}

/** Whether the words at the cursor lead to a currency, as in `international $` and `million USD`. */
function isMoneyAhead({ cursor, words }: Reading): boolean {
  for (let ahead = 0; ahead < MOST_WORDS_BEFORE_MONEY; ahead++) {
    const token = cursor.peek(ahead);
    if (token?.kind === 'word' && words.isMoney(token.text)) return true;
    if (token?.kind !== 'word' && token?.kind !== 'link') break;
  }
  return false;
}

/** Reads one level of parentheses, where everything after a slash is below the line. */
class Group implements Setting {
  previous: string | undefined;
  measuresSubstance = false;
  hasDivisor = false;
  private readonly parts: Sides[] = [];
  /** What stands since the last slash. */
  private run: Sides[] = [];
  private dividing = false;
  private needsOperand = true;
  /** The unit before this one, with no sign between. */
  private neighbour: Term | undefined;
  /** The dimensions of the units so far, with a slash before each divisor. */
  private readonly shape: string[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly depth: number,
    private readonly isDivisor = false,
  ) {}

  get belowLine(): boolean {
    return this.dividing !== this.isDivisor;
  }

  read(): Sides {
    const { cursor } = this.reading;
    for (let token = cursor.peek(); token && token.kind !== 'close'; token = cursor.peek()) {
      if (!this.takeOperator(token)) this.takeOperand(token);
    }
    if (this.needsOperand) throw cursor.unexpected();
    return joinSides(this.parts);
  }

  private takeOperator(token: Token): boolean {
    const { cursor, words } = this.reading;
    const divides = token.kind === 'slash' || (cursor.word() === 'per' && !nameAt(cursor, words));
    const beforeTen = cursor.peek(1)?.text === '10' && cursor.peek(2)?.kind === 'power';
    const multiplies =
      token.kind === 'times' || token.kind === 'link' || (cursor.word() === 'x' && beforeTen);
    if (!divides && !multiplies) return false;
    const afterLink = cursor.peek(-1)?.kind === 'link';
    const leads = cursor.index === 0 || cursor.peek(-1)?.kind === 'open';
    const afterPer = token.kind === 'link' && cursor.word(-1) === 'per';
    if (this.needsOperand && !afterLink && !afterPer && !(leads && (divides || beforeTen)))
      throw cursor.unexpected();
    cursor.index++;
    if (token.kind !== 'link' || token.text === '.') this.neighbour = undefined;
    // A point may also just end an abbreviation.
    this.needsOperand ||= token.text !== '.';
    if (divides) this.startDivisor();
    const subscript = token.text === '_' && !afterPer && takeSubscript(this, this.reading);
    if (subscript) this.add(subscript);
    return true;
  }

  private startDivisor(): void {
    this.dividing = this.needsOperand = true;
    this.run = [];
    this.previous = undefined;
  }

  private takeOperand(token: Token): void {
    const { cursor, options } = this.reading;
    const scale =
      token.kind === 'word'
        ? scaleAt(this.reading, this.run.some(isMoney) && this.awaitsUnit())
        : undefined;
    if (token.kind === 'number') this.takeNumber(token);
    else if (token.kind === 'open') this.takeGroup(token);
    else if (scale !== undefined) this.takeScale(token, scale);
    else if (token.kind === 'word') this.takeWord(token);
    else if (token.kind === 'substance') this.takeSubstance(token, token.text);
    else if (token.kind === 'year' || token.kind === 'mark') {
      cursor.index++;
      this.add(
        token.kind === 'year'
          ? userMark(token.text)
          : pointingAt(token, () => toSides(token.text, options)),
      );
    } else throw cursor.unexpected();
  }

  /** Whether only numbers and money stand since the last slash, so that another number is in place. */
  private awaitsUnit(): boolean {
    return this.run.every(({ above }) => above.every(({ type }) => type !== 'unit'));
  }

  private takeScale(token: Token, scale: string): void {
    const { cursor } = this.reading;
    if (!this.awaitsUnit())
      throw cursor.fault(
        'syntax',
        token,
        (found) => `The scale ${found} must stand before the unit`,
      );
    cursor.index++;
    this.add(toSides(scale));
  }

  private takeNumber(token: Token): void {
    const { cursor, choices, options } = this.reading;
    cursor.index++;
    const exponent = takePower(cursor);
    const span = cursor.spanFrom(token);
    const next = cursor.peek();
    if (YEAR.test(token.text) && (isMoneyAhead(this.reading) || this.run.some(isMoney))) {
      // 2010 USD is a sum or a base year; after "constant" it can only be the year.
      const qualified = SPELLINGS.qualifiers.has(cursor.word(-2));
      if (qualified || choices.pick([false, true], span)) {
        this.add(userMark(token.text));
        return;
      }
    }
    const afterNumber = this.run.some(({ above }) => above.some(({ type }) => type === 'number'));
    if (!this.awaitsUnit() || (afterNumber && (token.text !== '10' || exponent === 1))) {
      throw cursor.fault('syntax', span, (found) => `The number ${found} is out of place`);
    }
    // USD05 is a base year, cut short.
    if (/^0\d$/.test(token.text) && this.run.some(isMoney))
      throw cursor.fault('ambiguous', span, (found) => `${found} may be a sum or a year`);
    const perVolume = next?.kind === 'slash' && /^(?:.{0,2}l|c?mm)$/.test(cursor.word(1));
    const number = choices.pick(readNumber(token.text, options, perVolume || this.belowLine), span);
    if (!number) throw cursor.fault('syntax', span, (found) => `${found} is not a number`);
    this.add(pointingAt(span, () => raiseNumber(number.text, exponent)));
    if (number.opensDenominator && next) this.startDivisor();
  }

  private takeGroup(open: Token): void {
    const { cursor } = this.reading;
    if (this.depth >= LIMITS.depth)
      throw cursor.fault('limit', open, () => `Parentheses nest more than ${LIMITS.depth} deep`);
    // "tonnes (t)" says one thing twice, and is no product.
    const [first, afterMoney] = [cursor.peek(1), this.run.some(isMoney)];
    if (afterMoney && first && YEAR.test(first.text) && cursor.peek(2)?.kind === 'close') {
      cursor.index += 3;
      this.add(userMark(first.text));
      return;
    }
    const isScale = SPELLINGS.scales.has(stem(cursor.word(1)));
    const isUncertainty = cursor.peek(-1)?.kind === 'number' && first?.kind === 'number';
    const follows = !this.awaitsUnit() || (afterMoney && !isScale) || isUncertainty;
    const aside = !this.needsOperand && follows && cursor.peek(-1)?.kind !== 'close';
    cursor.index++;
    const inner = new Group(this.reading, this.depth + 1, this.belowLine).read();
    if (cursor.peek()?.kind !== 'close')
      throw cursor.fault('syntax', open, () => 'A closing parenthesis is missing');
    cursor.index++;
    const exponent = takePower(cursor);
    const span = cursor.spanFrom(open);
    if (
      aside &&
      exponent === 1 &&
      [...inner.above, ...inner.below].some(({ type }) => type === 'unit' || type === 'number')
    ) {
      throw cursor.fault('ambiguous', span, (found) => `${found} may be a factor or a remark`);
    }
    this.add(pointingAt(span, () => raiseSides(inner, exponent)));
  }

  private takeWord(token: Token): void {
    const { cursor, options } = this.reading;
    const next = cursor.peek(1);
    const element = next?.kind === 'word' && SPELLINGS.elements.has(next.text);
    if (
      /^(?:of|as)$/.test(cursor.word()) &&
      this.parts.length > 0 &&
      next &&
      (next.kind === 'substance' || element)
    ) {
      const upper = cursor.word() === 'as';
      cursor.index++;
      this.takeSubstance(next, element ? `{chem: ${next.text}}` : next.text, upper);
      return;
    }
    const sides = takeWord(this, this.reading);
    const [first] = sides.above;
    if (first?.type === 'chemical') {
      cursor.index--;
      this.takeSubstance(token, `{chem: ${first.text}}`);
      return;
    }
    const isInverse = sides.above.some((factor) => factor.type === 'unit' && factor.exponent < 0);
    // kg/m2 s-1 is surely per second, but says otherwise.
    const doubled = this.dividing && this.run.length > 0 && isInverse;
    const span = cursor.spanFrom(token);
    const term = termOf(sides, span, this.reading);
    assertProduct(this.neighbour, term, this.belowLine, this.reading);
    const found = dimensionOf(sides, options);
    this.shape.push((this.dividing ? '/' : '') + found);
    const perFlow = this.run.length === 0 && PER_FLOW.test(this.shape.join(' '));
    // mmol/m3 cm/s is a product of two quotients.
    const startsQuotient =
      this.dividing &&
      this.previous !== undefined &&
      term !== undefined &&
      cursor.text.charAt(token.start - 1) !== '-' &&
      cursor.peek()?.kind === 'slash';
    this.add(
      sides,
      (doubled || perFlow || startsQuotient) && this.reading.choices.pick([true, false], span),
    );
    this.neighbour = term;
    if (first?.type === 'user' && sides.above.length === 1) return;
    this.previous = found;
    this.measuresSubstance ||= !this.belowLine && AMOUNTS.includes(found);
    this.hasDivisor ||= this.belowLine || isInverse;
  }

  private takeSubstance(token: Token, marks: string, upper = false): void {
    const { cursor } = this.reading;
    // In mg/L CaCO3 the substance belongs to the milligrams; in USD/t CO2, to the tonne.
    const either =
      this.dividing &&
      this.measuresSubstance &&
      !this.parts.some(({ above }) => above.some(({ type }) => type === 'chemical'));
    if (!either && this.previous !== undefined && !MEASURES_OF_SUBSTANCE.includes(this.previous)) {
      throw cursor.fault(
        'syntax',
        token,
        (found) => `The substance ${found} must follow a mass, amount or volume`,
      );
    }
    cursor.index++;
    const above =
      upper ||
      (either &&
        (!AMOUNTS.includes(this.previous) || this.reading.choices.pick([true, false], token)));
    this.add(toSides(marks), above);
  }

  private add(sides: Sides, above = false): void {
    this.parts.push(this.dividing && !above ? invertSides(sides) : sides);
    this.run.push(sides);
    this.needsOperand = false;
    if (this.neighbour?.symbol !== MONEY) this.neighbour = undefined;
  }
}

/** One reading of the whole text. */
export function readSides(reading: Reading): Sides {
  const sides = new Group(reading, 0).read();
  if (reading.cursor.peek()) throw reading.cursor.unexpected();
  return sides;
}
