// The parser, as types. Each step gives a dimension, a `UnitError` or, where it cannot be sure, `Unjudged`,
// so that nothing is rejected that the run-time parser accepts.
import type { Exponent, Inverse, One, Powers, Raised, Times } from './powers.js';
import type { Joining, Misspellings, PrefixRule, Units } from './table.js';

/** The result for text that only the run time can judge. */
export type Unjudged = null;

/**
 * The parameter type for a wrong literal. No string matches it, so the compiler prints `Message`.
 */
export interface UnitError<Message = string> {
  readonly unitError: Message;
}

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type NumberSign = Digit | '.' | '-' | '+';
type RareSign = '\t' | '\n' | '\v' | '\f' | '\r' | '\u00a0' | '−';

/** Step 1: marks count as nothing, since `{chem: CO2}` may hold any text. */
export type Read<Text> = Text extends `${infer Before}{${string}}${infer After}`
  ? Read<`${Before} 1 ${After}`>
  : Text extends `${string}${RareSign}${string}`
    ? Unjudged
    : Quotient<Text>;

/** Step 2: all that follows the first slash divides. */
type Quotient<Text, Depth extends 0[] = []> = Text extends `${infer Above}/${infer Below}`
  ? Depth['length'] extends 4
    ? Unjudged
    : Times<Product<Above>, Inverse<Denominator<Trimmed<Below>, [...Depth, 0]>>>
  : Product<Text>;

type Trimmed<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;

/** Step 3: a denominator is one factor, or an expression in parentheses. */
type Denominator<Text, Depth extends 0[]> = Text extends `(${infer Inner})`
  ? Quotient<Inner, Depth>
  : Text extends '' | `${string}${' ' | '/'}${string}`
    ? UnitError<'After a slash comes one unit, or several in parentheses, as in W/(m K)'>
    : Factor<Text>;

/** Step 4: spaces multiply. */
type Product<Text, SoFar = One> = SoFar extends Powers
  ? Text extends `${infer First} ${infer Rest}`
    ? Product<Rest, Times<SoFar, Factor<First>>>
    : Times<SoFar, Factor<Text>>
  : SoFar;

/** Step 5: a number counts as nothing, also in front of a word as in `5eV`. A word may have a power. */
type Factor<Text> = Text extends '' | `${number}`
  ? One
  : Text extends `${'' | 'e' | 'E'}${NumberSign}${string}`
    ? Factor<AfterFirst<Text>>
    : Text extends keyof Misspellings
      ? UnitError<`Write ${Misspellings[Text]} instead of ${Text}`>
      : Text extends `${infer Word}^${infer Power}`
        ? Unit<Word, Power>
        : Unit<Text & string, '1'>;

type AfterFirst<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

/** Every unit with every prefix that it takes, such as `km`. */
type PrefixedWord = WordsOf<PrefixRule>;
type WordsOf<Rule extends PrefixRule> = Rule extends unknown ? `${Rule[0]}${Rule[1]}` : never;
type KnownWord = keyof Units | PrefixedWord;

/** The dimension of the longest symbol that a word ends in. */
type Ending<Word> = Word extends keyof Units ? Units[Word] : Ending<AfterFirst<Word>>;

/** Step 6: a whole symbol wins, then a prefix before a symbol, then letters run together. */
type Unit<Word extends string, Power extends string> = Word extends KnownWord
  ? ToThe<Ending<Word>, Power>
  : HasStackedPrefixes<Word> extends true
    ? Unjudged
    : RunTogether<Cuts<Word>, Word, Power>;

type ToThe<A, Power> = Power extends Exponent
  ? Raised<A, Power>
  : Power extends `-${infer Size extends Exponent}`
    ? Inverse<Raised<A, Size>>
    : Unjudged;

/** The grammar allows `kkm`, and the run time decides whether that is meant. */
type HasStackedPrefixes<Word> = Word extends `${PrefixRule[0]}${infer Rest}`
  ? Rest extends PrefixedWord
    ? true
    : HasStackedPrefixes<Rest>
  : false;

/** Every way to put spaces between the units of a word: `'N m'` for `Nm`. */
type Cuts<Rest, Start extends string = ''> = Rest extends `${infer Letter}${infer After}`
  ? | Cuts<After, `${Start}${Letter}`>
    | (Start extends JoiningUnit ? `${Start} ${Cuts<After, Letter>}` : never)
  : Start extends JoiningUnit
    ? Start
    : never;
type JoiningUnit = Joining | (PrefixedWord & `${PrefixRule[0]}${Joining}`);

/** Step 7: a word that cannot be split into units is unknown. One with several splits passes. */
type RunTogether<Cut extends string, Word extends string, Power extends string> = [Cut] extends [
  never,
]
  ? UnitError<`Unknown unit ${Word}`>
  : IsUnion<Cut> extends true
    ? Unjudged
    : Product<`${Cut}^${Power}`>;

type IsUnion<Each, All = Each> = Each extends unknown
  ? [All] extends [Each]
    ? false
    : true
  : never;
