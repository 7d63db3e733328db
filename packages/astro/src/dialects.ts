import { badOption } from '@openunits/core/toolkit';

/** The name of an astronomy syntax. */
export type AstroSyntax = 'fits' | 'ogip' | 'cds' | 'vounits';

/** All that one syntax does differently. The patterns are sticky. */
export interface Dialect {
  readonly name: AstroSyntax;
  readonly title: string;
  readonly word: RegExp;
  readonly product: RegExp;
  readonly division: RegExp;
  /** A power after a symbol; one of its groups holds the number. */
  readonly power: RegExp;
  /** A leading scale, with the groups `digits` (or `plain`) and `decades` (or `bare`), and any space after it. */
  readonly scale: RegExp;
  /** Whether a scale must be a power of ten. */
  readonly decimalScales: boolean;
  /** Whether divisions and products mix freely. Otherwise one division ends the expression. */
  readonly freeDivision: boolean;
  /** Whether a division may open any expression, only a whole unscaled one, or none. */
  readonly leadingDivision: 'always' | 'alone' | 'never';
  /** Whether `[Hz]` is the logarithm, in place of named functions. */
  readonly brackets: boolean;
  readonly percent: boolean;
  /** Whether there are quoted units. */
  readonly quotes: boolean;
  /** Whether the operand of a function may have a scale. */
  readonly innerScales: boolean;
  readonly functions: readonly string[];
  /** Texts for no unit at all, of which the first is written. */
  readonly dimensionless: readonly string[];
  readonly written: {
    readonly product: string;
    readonly division: string;
    /** Whether a negative power is written as a division. */
    readonly divides: boolean;
    readonly powerSign: string;
    readonly fractionalPowers: boolean;
    readonly afterScale: string;
  };
}

const FUNCTIONS = ['log', 'ln', 'exp', 'sqrt'];
const TRIGONOMETRY = ['sin', 'cos', 'tan'].flatMap((name) => [name, `a${name}`, `${name}h`]);

const WORD = /[A-Za-z]+/y;
const INTEGER = String.raw`[-+]?\d+`;
const FLOAT = String.raw`[-+]?\d+\.\d+`;
const BRACKETED = String.raw`\((?:${FLOAT}|${INTEGER}(?:/\d+)?)\)`;
const SIGNED_POWER = `${BRACKETED}|${INTEGER}`;
const OGIP_POWER = String.raw`${BRACKETED}|${FLOAT}|\d+`;
const PLAIN_NUMBER = String.raw`(?:0\.\d+|[1-9]\d*(?:\.\d+)?)(?:[eE]${INTEGER})?`;
const ANY_POWER = `${BRACKETED}|${FLOAT}|${INTEGER}`;
const DECIMAL = String.raw`\d+(?:\.\d+)?`;
const TEN_TO_THE = String.raw`10(?:\*\*|\^|(?=[-+]))`;

function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}

const DIALECTS: readonly Dialect[] = [
  {
    name: 'fits',
    title: 'FITS',
    word: WORD,
    product: / +|[*.]/y,
    division: /\//y,
    power: sticky(String.raw`(?:\*\*|\^)?(${SIGNED_POWER})`),
    scale: sticky(`${TEN_TO_THE}(?<decades>${SIGNED_POWER}) *`),
    decimalScales: true,
    freeDivision: false,
    leadingDivision: 'alone',
    brackets: false,
    percent: false,
    quotes: false,
    innerScales: false,
    functions: FUNCTIONS,
    dimensionless: [''],
    written: {
      product: ' ',
      division: '/',
      divides: false,
      powerSign: '',
      fractionalPowers: true,
      afterScale: ' ',
    },
  },
  {
    name: 'ogip',
    title: 'OGIP',
    word: WORD,
    product: / *\* *| +/y,
    division: / *\/ */y,
    power: sticky(String.raw`\*\*(${OGIP_POWER})`),
    scale: sticky(String.raw`(?:10\*\*(?<decades>${OGIP_POWER})|(?<digits>\d+\.\d+|10)) *`),
    decimalScales: true,
    freeDivision: true,
    leadingDivision: 'always',
    brackets: false,
    percent: false,
    quotes: false,
    innerScales: false,
    functions: [...FUNCTIONS, ...TRIGONOMETRY],
    dimensionless: [''],
    written: {
      product: ' ',
      division: ' /',
      divides: true,
      powerSign: '**',
      fractionalPowers: true,
      afterScale: ' ',
    },
  },
  {
    name: 'cds',
    title: 'CDS',
    word: WORD,
    product: /\./y,
    division: /\//y,
    power: sticky(`(${INTEGER})`),
    scale: sticky(
      String.raw`(?!10[-+*])(?<digits>\d+(?:\.\d+)?)(?:x10(?<decades>[-+]\d+))?|10(?:\*\*)?(?<bare>${INTEGER})`,
    ),
    decimalScales: false,
    freeDivision: true,
    leadingDivision: 'always',
    brackets: true,
    percent: true,
    quotes: false,
    innerScales: false,
    functions: ['log'],
    dimensionless: ['---', '-', ''],
    written: {
      product: '.',
      division: '/',
      divides: true,
      powerSign: '',
      fractionalPowers: false,
      afterScale: '',
    },
  },
  {
    name: 'vounits',
    title: 'VOUnits',
    word: WORD,
    product: /\./y,
    division: /\//y,
    power: sticky(String.raw`\*\*(${SIGNED_POWER})`),
    scale: sticky(String.raw`10\*\*(?<decades>${SIGNED_POWER})|(?<digits>${PLAIN_NUMBER})`),
    decimalScales: false,
    freeDivision: false,
    leadingDivision: 'never',
    brackets: false,
    percent: true,
    quotes: true,
    innerScales: true,
    functions: FUNCTIONS,
    dimensionless: ['1', ''],
    written: {
      product: '.',
      division: '/',
      divides: false,
      powerSign: '**',
      fractionalPowers: true,
      afterScale: '',
    },
  },
];

export function dialectOf(syntax: AstroSyntax): Dialect {
  const dialect = DIALECTS.find(({ name }) => name === syntax);
  if (dialect) return dialect;
  throw badOption(`The syntax must be one of ${DIALECTS.map(({ name }) => name).join(', ')}`);
}

const LOOSE = {
  // The minus of e-, the electron, starts no power.
  word: /[eE]-(?![\d(])|[A-Za-z]+/y,
  division: / *\/ */y,
  power: sticky(String.raw`(?:\*\*|\^)?(${ANY_POWER})`),
  scale: sticky(
    `(?:(?:(?<digits>${DECIMAL})x)?${TEN_TO_THE}(?<decades>${ANY_POWER})` +
      `|(?<plain>${DECIMAL}(?:[eE]${INTEGER})?)) *(?:[*] *(?=[A-Za-z(]))?`,
  ),
  leadingDivision: 'always',
  decimalScales: false,
  innerScales: true,
  percent: true,
} satisfies Partial<Dialect>;

/** A dialect that also takes the powers, scales and slashes of real headers. */
export function loosened(dialect: Dialect): Dialect {
  // CDS and OGIP keep their own product signs, or `erg/cm2 s` would be read as `erg s/cm2`.
  const product = dialect.freeDivision ? dialect.product : / *\* *| +|\./y;
  return { ...dialect, ...LOOSE, product };
}

/** A dialect that writes only what all its readers agree on: older CDS ones misread a second slash. */
export function cautious(dialect: Dialect): Dialect {
  if (dialect.name !== 'cds') return dialect;
  return { ...dialect, freeDivision: false, written: { ...dialect.written, divides: false } };
}
