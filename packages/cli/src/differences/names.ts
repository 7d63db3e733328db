import { definitionsOf, type Options } from '@openunits/core';

/** The names that a library reads as a single unit. */
export interface Names {
  /** The names in the library's own list, with aliases and plurals. */
  readonly whole: readonly string[];
  /** The prefixes that it accepts before one of those. */
  readonly prefixesOf: (name: string) => readonly string[];
  /**
   * A quick filter: false if the library surely rejects the word. Its own parser would take seconds
   * over thousands of words.
   */
  readonly mayRead: (word: string) => boolean;
}

/**
 * Whether a name has an operator or a special sign, as `m/h` and `kΩ` do. Only the library's parser
 * can judge those.
 */
function hasSign(name: string): boolean {
  return /[^\wµμ-]/.test(name);
}

export function mathjsNames(table: object): Names {
  // mathjs's types leave out the prefixes.
  const units = table as Readonly<Record<string, { readonly prefixes: object }>>;
  const whole = Object.keys(units);
  const prefixesOf = (name: string): string[] => Object.keys(units[name]?.prefixes ?? {});
  const forms = new Set(whole.flatMap((name) => prefixesOf(name).map((prefix) => prefix + name)));
  return { whole, prefixesOf, mayRead: (word) => hasSign(word) || forms.has(word) };
}

interface QtyNames {
  getUnits(kind?: string): readonly string[];
  getAliases(name: string): readonly string[];
}

export function jsQuantitiesNames(Qty: QtyNames): Names {
  const aliases = (names: readonly string[]): string[] =>
    names.flatMap((name) => Qty.getAliases(name));
  const prefixes = QTY_PREFIXES.split(/\s+/);
  return { whole: aliases(Qty.getUnits()), prefixesOf: () => prefixes, mayRead: () => true };
}

/** js-quantities has no call that lists its prefixes. It accepts each of them before any unit. */
const QTY_PREFIXES = `googol Ki Kibi kibi Mi Mebi mebi Gi Gibi gibi Ti Tebi tebi Pi Pebi pebi Ei
  Exi exi Zi Zebi zebi Yi Yebi yebi Y Yotta yotta Z Zetta zetta E Exa exa P
  Peta peta T Tera tera G Giga giga M Mega mega k kilo h Hecto hecto da Deca
  deca deka d Deci deci c Centi centi m Milli milli n Nano nano p Pico pico f
  Femto femto a Atto atto z Zepto zepto y Yocto yocto
  u \u03bc \u00b5 Micro mc micro`;

export function convertUnitsNames(converter: { possibilities(): readonly string[] }): Names {
  const whole = converter.possibilities();
  return { whole, prefixesOf: () => [], mayRead: (word) => whole.includes(word) };
}

export function standardNames(options: Options): Names {
  const { units, prefixes, spellings } = definitionsOf(options);
  const whole = units.map(({ symbol }) => symbol);
  const anyOf = (parts: readonly string[]): string =>
    `(?:${parts.map((part) => part.replace(/\W/g, '\\$&')).join('|')})`;
  const prefix = anyOf([...prefixes.map(({ symbol }) => symbol), 'µ', 'μ']);
  const single = anyOf([...whole, ...spellings.keys()]);
  // Some symbols may be run together, as in `kWh`.
  const joining = anyOf(units.filter(({ joins }) => joins).map(({ symbol }) => symbol));
  const word = new RegExp(`^(?:${prefix}?${single}|(?:${prefix}?${joining})+)$`);
  return { whole, prefixesOf: () => [], mayRead: (text) => hasSign(text) || word.test(text) };
}

/** The names of one of the command's libraries or of `openunits`. An adapter's module lists none. */
export async function loadNames(library: string, options: Options): Promise<Names> {
  switch (library) {
    case 'mathjs':
      return mathjsNames((await import('mathjs')).Unit.UNITS);
    case 'js-quantities':
      return jsQuantitiesNames((await import('js-quantities')).default);
    case 'convert-units':
    case 'convert-units-2':
      return convertUnitsNames((await import('convert-units')).default());
    case 'convert-units-3': {
      const { default: configure } = await import('convert-units-3');
      const { default: measures } = await import('convert-units-3/definitions/all');
      return convertUnitsNames(configure(measures)());
    }
    case 'openunits':
      return standardNames(options);
    default:
      return { whole: [], prefixesOf: () => [], mayRead: () => true };
  }
}
