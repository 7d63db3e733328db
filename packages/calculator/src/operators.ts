import type { Span } from '@openunits/core';

export type Operator = '+' | '-' | '*' | '/';

/** A minus sign, a cross, a dot and `÷` stay apart from ASCII, since inside a quantity they differ. */
export const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': '+',
  '-': '-',
  '−': '-',
  '*': '*',
  '×': '*',
  '·': '*',
  '/': '/',
  '÷': '/',
};

/** The characters that people type or paste for each sign of {@link OPERATORS}. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '+': '＋﹢➕',
  '-': '‐‑⁃﹣－',
  '−': '‒–—―˗﹘➖',
  '*': '∗＊﹡',
  '×': '✕✖⨯',
  '·': '⋅∙•',
  '/': '∕⁄／',
  '÷': '➗',
};

/** Replaces look-alikes of the operators outside marks, one for one, so that spans still fit. */
export function withKnownSigns(text: string): string {
  return text.replace(
    /\{[^}]*\}|[^ -~]/g,
    (found) => Object.entries(LOOK_ALIKES).find(([, each]) => each.includes(found))?.[0] ?? found,
  );
}

/** How many characters on each side of a sign are examined to decide whether it is an operator. */
const NEAR = 40;
const OPERAND_END = /[\p{L}\p{N}\p{Sc}%‰°℃℉'"′″.)}\]]\s*$/u;
const NUMBER_START = /^\s*\(*[-−]?\p{Sc}?\.?\d/u;
/** A number or a fraction with its unit, as opposed to an exponent. */
const QUANTITY_START =
  /^\s*(?:\p{Sc}[\d.]|(?:[\d.]+(?:[eE][-−+]?\d+)?|(?:\d+ )?\d+\/\d+)\s*[\p{L}\p{Sc}%°{])/u;
const POWER_OF_TEN = /^\s*10(?:[\^*eE⁻⁰¹²³⁴-⁹])/;

/** Tells the operators of a calculation from the same signs inside its numbers and units. */
export class OperatorFinder {
  private readonly found = new Map<number, number[]>();

  /**
   * @param closers - Where each opening parenthesis or brace is closed.
   * @param isOneQuantity - Whether a stretch such as `5 kg m-2 s-1` reads as it stands.
   */
  constructor(
    private readonly text: string,
    private readonly closers: ReadonlyMap<number, number>,
    private readonly isOneQuantity: (span: Span) => boolean,
  ) {}

  /** The places of the operators in `span` that stand outside its parentheses, in order. */
  within({ start, end }: Span): number[] {
    const known = this.found.get(start);
    if (known) return known;
    const places: number[] = [];
    let [from, hyphens, afterGroup] = [start, [] as number[], false];
    const endOperand = (at: number): void => {
      if (hyphens.length > 0 && !this.isOneQuantity({ start: from, end: at }))
        places.push(...hyphens);
      [from, hyphens, afterGroup] = [at + 1, [], false];
    };
    for (let at = start; at < end; at = (this.closers.get(at) ?? at) + 1) {
      afterGroup ||= this.opensCalculation(at);
      const verdict = this.judge(at, from, end, afterGroup);
      if (verdict === 'maybe') hyphens.push(at);
      if (verdict !== true) continue;
      endOperand(at);
      places.push(at);
    }
    endOperand(end);
    this.found.set(start, places);
    return places;
  }

  private opensCalculation(at: number): boolean {
    const end = this.text.charAt(at) === '(' ? this.closers.get(at) : undefined;
    return end !== undefined && this.within({ start: at + 1, end }).length > 0;
  }

  /** Whether the character at `at` is an operator. The current operand starts at `from`. */
  private judge(at: number, from: number, end: number, afterGroup: boolean): boolean | 'maybe' {
    const { text } = this;
    const sign = text.charAt(at);
    const operator = OPERATORS[sign];
    if (!operator) return false;
    const before = text.slice(Math.max(from, at - NEAR), at);
    const after = text.slice(at + 1, Math.min(end, at + NEAR));
    // A spaced dot or cross may still be inside a quantity: `J/kg · K`, `5 × 10^2 degC`.
    if (!'×·'.includes(sign) && /^\s.\s$/s.test(text.slice(at - 1, at + 2))) return true;
    // No unit holds a `÷`. But `1÷2 m` may be half a metre, and is left to be refused.
    if (sign === '÷') return !(/^[-−\d.\s]+$/.test(before) && QUANTITY_START.test(after));
    if (!OPERAND_END.test(before) || after.startsWith('*')) return false;
    const beforeGroup = this.opensCalculation(at + 1 + after.search(/\S|$/));
    if (afterGroup || beforeGroup) return true;
    if (!NUMBER_START.test(after)) return false;
    // Leave the slash to the everyday reader, which handles `10m/2s`, `1/2 cup` and `L/100km`.
    if (operator === '/') return false;
    // Neither `5 * 10^3 m` nor the laboratory's `10*9/L` holds an operator.
    if (operator === '*')
      return (
        !(POWER_OF_TEN.test(after) && /\d\s*$/.test(before)) &&
        !(before === '10' && /^\d\/\p{L}/u.test(after))
      );
    if (/\d\.?[eE]$/.test(before)) return false;
    if (operator === '+' || /^\s*\(/.test(after) || /\)\s*$/.test(before)) return true;
    const areNumbers = /^\s*[-−]?[\d.\s−-]+$/.test(before);
    return (
      NUMBER_START.test(text.slice(from, at)) &&
      (areNumbers || QUANTITY_START.test(after)) &&
      'maybe'
    );
  }
}
