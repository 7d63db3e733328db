import type { Span } from '@openunits/core';
import type { Split } from './symbols.js';

/** A leading scale: `mantissa` × 10^`decades`. */
export interface Scale {
  readonly mantissa: string;
  readonly decades: number;
}

/** A symbol with its prefix still attached, since each syntax splits it in its own way. */
export interface UnitTerm {
  readonly type: 'unit';
  readonly symbol: string;
  /** For VOUnits' `m'furlong'`: the quoted name. `symbol` is then only the prefix. */
  readonly quoted?: string;
  /** What the symbol stands for, once it has been read. */
  readonly meaning?: Split | undefined;
  /** Why it has no meaning, if the reason is that it may have several. */
  readonly doubt?: string;
  readonly power: number;
  readonly span?: Span;
}

export interface FunctionTerm {
  readonly type: 'function';
  readonly name: string;
  readonly operand: AstroExpression;
  /** 1 or -1, since no syntax raises a function to a power. */
  readonly power: number;
  readonly span?: Span;
}

export type AstroTerm = UnitTerm | FunctionTerm;

/** What all four syntaxes come down to: a scale times terms with signed powers. */
export interface AstroExpression {
  readonly scale?: Scale | undefined;
  readonly terms: readonly AstroTerm[];
}

/** The terms, with those inside functions. */
export function everyTerm({ terms }: AstroExpression): AstroTerm[] {
  return terms.flatMap((term) =>
    term.type === 'function' ? [term, ...everyTerm(term.operand)] : [term],
  );
}

export function everyUnit(expression: AstroExpression): UnitTerm[] {
  return everyTerm(expression).filter((term) => term.type === 'unit');
}

/** The symbol, with any quoted name. */
export function spellingOf({ symbol, quoted }: UnitTerm): string {
  return quoted === undefined ? symbol : `${symbol}'${quoted}'`;
}

/** The scale for decimal digits, such as `0.01` or `1.5e11`. A power of ten gets the mantissa 1. */
export function scaleOf(digits: string, decades = 0): Scale {
  const [mantissa = '', power = 0] = digits.split(/e/i);
  const [, whole = '', fraction = ''] = /^0*(\d*)\.?(\d*)$/.exec(mantissa) ?? [];
  const total = decades + Number(power);
  if (!/^0*10*$/.test(whole + fraction)) return { mantissa, decades: total };
  return { mantissa: '1', decades: total + whole.length - 1 - (whole + fraction).indexOf('1') };
}
