import { OpenUnitsError, type OptionAdvice } from '@openunits/core';
import { SEPARATED_DIGITS } from '@openunits/core/internal';
import { quote, readSeparated } from '@openunits/core/toolkit';

export type DecimalSign = '.' | ',';

export const DECIMAL_OPTION: OptionAdvice = { name: 'decimal', values: ['.', ','] };

/** The number that a cell starts with, after any currency, as far as its digits and separators go. */
const LEADING = new RegExp(
  String.raw`^([-−][A-Z]{0,2}\p{Sc} ?|(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}(?= ))? ?[-+−]?)(${SEPARATED_DIGITS})([eE][-+]?\d+)?`,
  'u',
);
/** A number such as 1.500, whose separator may be a decimal sign or a thousands separator. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN = /^-?\d+(?:\.(?:\d\d?|\d{4,}))?(?= [^\d]|$)/;

/** A point or a comma inside a number. */
export const SEPARATOR = /\d[.,]\d/;

/** A cell that starts with a number. */
export interface Amount {
  /** In plain digits with a decimal point. */
  readonly digits: string;
  /** A currency sign before the number. */
  readonly before: string;
  readonly after: string;
  /** The letter of its exponent, if it has one. */
  readonly exponent?: string | undefined;
}

/** The decimal sign that `digits` prove: a comma for `1,5`, and none for `1,500`. */
function signShownBy(digits: string): DecimalSign | undefined {
  if (EITHER.test(digits)) return undefined;
  const [point, comma] = ['.', ','].map((decimal) => !!readSeparated(digits, { decimal }));
  return point === comma ? undefined : point ? '.' : ',';
}

/** A number without its exponent, unless that would take a long run of zeros. */
function inFull(digits: string): string {
  const [, sign = '', first = '', rest = '', power] = /^(-?)(\d)\.?(\d*)e(.*)$/.exec(digits) ?? [];
  const lead = Number(power);
  if (!(lead >= -9 && lead < 21)) return digits;
  return (
    sign + (lead < 0 ? `0.${'0'.repeat(-lead - 1)}${first}${rest}` : first + rest.padEnd(lead, '0'))
  );
}

/** How one file writes its numbers, as far as it has been seen. */
export class NumberStyle {
  private readonly seen = new Set<DecimalSign>();
  private elsewhere: DecimalSign | undefined;
  /** The decimal sign of the other columns. Used only to write results, never to read numbers. */
  private beside: DecimalSign | undefined;
  private group: string | undefined;
  /** The sign that results have been written with. It never changes. */
  written: DecimalSign | undefined;
  /** The sign that a number such as 1.500 has been read with. */
  private relied: DecimalSign | undefined;

  /** The first such number that was read with a point only because that is usual. */
  assumedIn: string | undefined;

  /** @param assumesPoint - Whether 1.500 is one and a half where nothing shows otherwise. */
  constructor(
    private readonly given: DecimalSign | undefined,
    private assumesPoint: boolean,
  ) {}

  /** The file's one decimal sign, if that is known. */
  get sign(): DecimalSign | undefined {
    const { seen } = this;
    if (seen.size === 0) return this.given ?? this.elsewhere;
    return this.given ?? (seen.size > 1 ? undefined : seen.has('.') ? '.' : ',');
  }

  /** A cache key for all the state that decides how a number such as 1.500 is read. */
  get evidence(): string {
    return [this.sign, this.relied, this.seen.size, this.assumesPoint].join(' ');
  }

  /** Records the decimal sign that a cell shows. Called on a batch before any of it is read. */
  observe(cell: string): void {
    if (!cell.includes(',') && (this.seen.has('.') || !cell.includes('.'))) return;
    const shown = signShownBy(LEADING.exec(cell)?.[2] ?? '');
    if (shown) this.seen.add(shown);
  }

  /**
   * Records the decimal sign of the other columns. Dates and versions look like numbers, so it is
   * trusted only if it is the usual one for the delimiter: a comma with `;`, else a point.
   */
  observeOthers(cells: readonly string[], delimiter: string): void {
    const shown = new Set(
      cells.flatMap((cell) => signShownBy(/^-?(\d+[.,]\d+)$/.exec(cell)?.[1] ?? '') ?? []),
    );
    const usual = delimiter === ';' ? ',' : '.';
    if (shown.size === 1 && shown.has(usual)) this.elsewhere = usual;
    else if (shown.has(',')) this.assumesPoint = false;
    if (shown.size === 1 && delimiter !== ',') [this.beside] = shown;
  }

  /** Refuses a cell that has another decimal sign than the first number that showed one. */
  assertOneSign(cell: string): void {
    if (this.given || this.seen.size < 2) return;
    const [first] = this.seen;
    const digits = LEADING.exec(cell)?.[2] ?? '';
    if ((signShownBy(digits) ?? first) !== first)
      throw this.doubt(
        digits,
        'ambiguous',
        `does not go with the decimal sign "${first ?? ''}" of earlier numbers, so it or they may be wrong`,
      );
  }

  /** The number that `cell` starts with, if it starts with one. */
  read(cell: string): Amount | undefined {
    const plain = this.relied !== ',' && this.given !== ',' && PLAIN.exec(cell)?.[0];
    if (plain) return { digits: plain, before: '', after: cell.slice(plain.length) };
    const [whole, lead = '', written = '', power = ''] = LEADING.exec(cell) ?? [];
    if (whole === undefined) return undefined;
    const sign = this.signFor(written);
    const number = readSeparated(written, { decimal: sign });
    if (!number)
      throw this.doubt(written, 'syntax', `is not a number with the decimal sign "${sign}"`);
    this.group ??= number.group;
    return {
      digits: (/[-−]/.test(lead) ? '-' : '') + number.digits + power,
      before: lead.replace(/[-+−]/, ''),
      after: cell.slice(whole.length),
      exponent: power[0],
    };
  }

  /** `text` with its first number in plain digits, if that has a separator. */
  inPlainDigits(text: string): string {
    const isPlain = this.relied !== ',' && PLAIN.test(text);
    const amount = !isPlain && SEPARATOR.test(text) ? this.read(text) : undefined;
    return amount ? amount.before + amount.digits + amount.after : text;
  }

  /** Writes plain digits as the file would. `like` is the number that they were converted from. */
  write(shortest: string, like?: Amount): string {
    const [first] = this.seen;
    const sign =
      this.written ?? this.given ?? this.relied ?? first ?? this.beside ?? this.sign ?? '.';
    const text = this.spell(shortest, sign, like);
    if (!this.written && /[.,]/.test(text)) this.written = sign;
    return text;
  }

  private spell(shortest: string, sign: DecimalSign, like?: Amount): string {
    if (like?.exponent) {
      const exponential = Number(shortest).toExponential().replace('e+', 'e');
      return exponential.replace('.', sign).replace('e', like.exponent);
    }
    const digits = shortest.includes('e') ? inFull(shortest) : shortest;
    if (sign === '.' && this.group === undefined) return digits;
    const [integer = '', fraction] = digits.split('.');
    const { group } = this;
    const isGrouped = group !== undefined && group !== sign && !digits.includes('e');
    const grouped = isGrouped ? integer.replace(/(?<=\d)(?=(?:\d{3})+$)/g, group) : integer;
    return fraction === undefined ? grouped : grouped + sign + fraction;
  }

  private signFor(written: string): DecimalSign {
    if (this.given) return this.given;
    const isEither = EITHER.test(written);
    // A comma before three digits is never taken for granted.
    const isAssumed =
      isEither && !this.sign && this.seen.size === 0 && this.assumesPoint && written.includes('.');
    const sign = isAssumed ? '.' : isEither ? this.sign : signShownBy(written);
    if (sign && this.relied && sign !== this.relied)
      throw this.doubt(
        written,
        'ambiguous',
        `goes with another decimal sign than the "${this.relied}" that earlier numbers were read with, so they may be wrong`,
      );
    if (!isEither) return sign ?? '.';
    if (isAssumed) this.assumedIn ??= written;
    if (sign) return (this.relied = sign);
    throw this.doubt(written, 'ambiguous', 'may have a decimal sign or a separator of thousands');
  }

  private doubt(written: string, code: 'syntax' | 'ambiguous', problem: string): OpenUnitsError {
    return new OpenUnitsError(code, `${quote(written)} ${problem}`, { option: DECIMAL_OPTION });
  }
}
