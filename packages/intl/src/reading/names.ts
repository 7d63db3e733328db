import { groupBy } from '@openunits/core/internal';
import { INTL_UNITS } from '../intl-units.js';
import type { LocalNumbers } from './numbers.js';

/**
 * A shape is a printed quantity with this placeholder for its number, shown here as #: `# Meter`,
 * `摂氏 # 度`. Nobody types this character.
 */
export const NUMBER = '\ufffc';

/** One thing that a shape may mean. */
export interface Meaning {
  /** Standard text. */
  readonly unit: string;
  /** The number that the name itself implies: 2 for the Arabic `متران`, "two metres". */
  readonly implied?: number | undefined;
  /** Intl's identifier, such as `gram-per-liter`. */
  readonly id?: string;
}

interface Name extends Meaning {
  readonly id: string;
  readonly display: Display;
}

/**
 * How a locale writes "per unit": in German, nothing `before` the quantity and ` pro Liter`
 * `after`.
 */
interface Divisor extends Name {
  readonly before: string;
  readonly after: string;
}

/** A locale's unit names, keyed for one kind of {@link Matching}. */
interface Index {
  readonly names: ReadonlyMap<string, readonly Name[]>;
  readonly divisors: readonly Divisor[];
}

const DISPLAYS = ['long', 'short', 'narrow'] as const;
type Display = (typeof DISPLAYS)[number];

/** Between them, these fall into every plural category of every language in CLDR. */
const SAMPLES = [0, 1, 2, 3, 4, 6, 7, 11, 20, 21, 100, 1e6, 0.5, 1.5];

/** The compounds that CLDR names as a whole, as in `mph`. Intl puts all others together from their parts. */
const NAMED_COMPOUNDS = [
  'kilometer-per-hour',
  'mile-per-hour',
  'meter-per-second',
  'mile-per-gallon',
  'liter-per-kilometer',
];

/** Leaves out what cannot be seen, such as the marks of direction and the width of a space. */
function asPrinted(shape: string): string {
  return shape
    .replace(/\p{Cf}/gu, '')
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * Also drops the points of abbreviations and any space not between two words, and treats `′` as
 * `'`.
 */
function asTyped(shape: string): string {
  return asPrinted(shape)
    .replace(/(?<=[\p{L}\p{M}])\./gu, ' ')
    .replaceAll('  ', ' ')
    .replace(/[′’׳]/g, "'")
    .replace(/["”״]/g, "''")
    .replace(/(?<![\p{L}\p{M}]) | (?!\p{L})/gu, '');
}

/** Also leaves out case and accents, except where they tell units apart: `s` and `S`, `mm` and `Mm`, `år` and `ar`. */
function inAnyCase(shape: string): string {
  return asTyped(shape).replace(/\/?[\p{L}\p{M}]+/gu, (word) => {
    if (/^(?:.|[mpмп].)$/iu.test(word)) return word;
    const lower = word.toLowerCase();
    return word.length > 3 ? lower.normalize('NFD').replace(/(?<=[a-zα-ω])\p{M}+/gu, '') : lower;
  });
}

const KEYS = { asPrinted, asTyped, inAnyCase };

/** How closely a text must follow what Intl prints. */
export type Matching = keyof typeof KEYS;

function standardText(id: string): string {
  const [above, below] = id.split('-per-').map((part) => INTL_UNITS[part] ?? '');
  return below === undefined ? (above ?? '') : `${above ?? ''}/(${below})`;
}

/** The unit names of one locale, found by having Intl print every unit in every form. */
export class LocalNames {
  private readonly shapes: (readonly [shape: string, name: Name])[] = [];
  private readonly indexes: Partial<Record<Matching, Index>> = {};
  private readonly divisors: Divisor[] = [];

  constructor(
    private readonly tag: string,
    private readonly numbers: LocalNumbers,
  ) {
    const supported = Intl.supportedValuesOf('unit');
    const simple = Object.keys(INTL_UNITS).filter((id) => supported.includes(id));
    for (const display of DISPLAYS) {
      for (const id of [...simple, ...NAMED_COMPOUNDS]) this.addName(id, display);
      // There are two thousand compounds, but a divisor is written alike after any unit.
      const probe = this.shapeOf(this.printer('terabit', display).format(100));
      for (const id of simple) {
        const shape = this.shapeOf(this.printer(`terabit-per-${id}`, display).format(100));
        const [before = '', after] = shape.split(probe);
        if (after !== undefined)
          this.divisors.push({ id, display, unit: standardText(id), before, after });
      }
    }
  }

  /** All that `shape` may mean. */
  meanings(shape: string, matching: Matching): Meaning[] {
    const { names, divisors } = (this.indexes[matching] ??= this.index(KEYS[matching]));
    const key = KEYS[matching](shape);
    const compounds = divisors
      .filter(({ before, after }) => key.startsWith(before) && key.endsWith(after))
      .flatMap((below) =>
        (names.get(key.slice(below.before.length, key.length - below.after.length).trim()) ?? [])
          .filter(({ id }) => !id.includes('-per-'))
          .filter(({ display }) => matching !== 'asPrinted' || display === below.display)
          .map(({ id, implied }) => {
            const compound = `${id}-per-${below.id}`;
            return { id: compound, unit: standardText(compound), implied };
          }),
      );
    return [...(names.get(key) ?? []), ...compounds];
  }

  /** A quantity with its unit's name in full. */
  spell(value: number, id: string): string {
    return this.printer(id, 'long').format(value);
  }

  private printer(unit: string, unitDisplay: Display): Intl.NumberFormat {
    const options = { unit, unitDisplay, maximumFractionDigits: 20 };
    return new Intl.NumberFormat(this.tag, { style: 'unit', ...options });
  }

  private shapeOf(printed: string): string {
    const [number] = this.numbers.find(printed);
    return number ? printed.slice(0, number.start) + NUMBER + printed.slice(number.end) : printed;
  }

  private addName(id: string, display: Display): void {
    const printer = this.printer(id, display);
    const seen = new Set<string>();
    for (const value of SAMPLES) {
      const shape = this.shapeOf(printer.format(value));
      const implied = shape.includes(NUMBER) ? undefined : value;
      if (implied !== undefined || !seen.has(shape))
        this.shapes.push([shape, { id, display, unit: standardText(id), implied }]);
      seen.add(shape);
    }
  }

  private index(keyOf: (shape: string) => string): Index {
    const names = groupBy(this.shapes.map(([shape, name]) => [keyOf(shape), name]));
    const divisors = this.divisors.map((divisor) => {
      const [before = '', after = ''] = keyOf(divisor.before + NUMBER + divisor.after).split(
        NUMBER,
      );
      return { ...divisor, before, after };
    });
    return { names, divisors };
  }
}
