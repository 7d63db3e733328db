import { badOption } from '@openunits/core/toolkit';

/** The name of an astronomy syntax. */
export type AstroSyntax = 'fits' | 'ogip' | 'cds' | 'vounits';

/** All that one syntax does differently. The patterns are sticky. */
export interface Dialect {
  readonly name: AstroSyntax;
  readonly title: string;
  readonly product: RegExp;
  readonly division: RegExp;
  /** A power after a symbol; one of its groups holds the number. */
  readonly power: RegExp;
  /** A leading scale, with the groups `digits` and `decades` (or `bare`), and any space after it. */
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
  /** Whether there are quoted units, and scales inside functions. */
  readonly quotes: boolean;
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

const INTEGER = String.raw`[-+]?\d+`;
const FLOAT = String.raw`[-+]?\d+\.\d+`;
const BRACKETED = String.raw`\((?:${FLOAT}|${INTEGER}(?:/\d+)?)\)`;
const SIGNED_POWER = `${BRACKETED}|${INTEGER}`;
const OGIP_POWER = String.raw`${BRACKETED}|${FLOAT}|\d+`;
const PLAIN_NUMBER = String.raw`(?:0\.\d+|[1-9]\d*(?:\.\d+)?)(?:[eE]${INTEGER})?`;
const FITS_SCALE = String.raw`10(?:\*\*|\^|(?=[-+]))(?<decades>${SIGNED_POWER})`;

function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}

const DIALECTS: readonly Dialect[] = [
  {
    name: 'fits',
    title: 'FITS',
    product: / +|[*.]/y,
    division: /\//y,
    power: sticky(String.raw`(?:\*\*|\^)?(${SIGNED_POWER})`),
    scale: sticky(`${FITS_SCALE} *`),
    decimalScales: true,
    freeDivision: false,
    leadingDivision: 'alone',
    brackets: false,
    percent: false,
    quotes: false,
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

/** A dialect that also takes the spaced slashes and plain scales of real headers. */
export function loosened(dialect: Dialect): Dialect {
  const scale =
    dialect.name === 'fits'
      ? sticky(`(?:${FITS_SCALE}|(?<digits>${PLAIN_NUMBER})) *(?:[*] *)?`)
      : dialect.scale;
  return {
    ...dialect,
    division: / *\/ */y,
    leadingDivision: 'always',
    decimalScales: false,
    scale,
  };
}
