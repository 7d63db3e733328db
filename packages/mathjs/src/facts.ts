import { needsParser, type LibraryNames } from '@openunits/core/internal';

/** The names that an instance reads, from its `Unit.UNITS`. */
export function namesIn(
  units: Readonly<Record<string, { readonly prefixes: object } | undefined>>,
): LibraryNames {
  const whole = Object.keys(units);
  const prefixesOf = (name: string): string[] => Object.keys(units[name]?.prefixes ?? {});
  const forms = new Set(whole.flatMap((name) => prefixesOf(name).map((prefix) => prefix + name)));
  return { whole, prefixesOf, mayRead: (word) => needsParser(word) || forms.has(word) };
}
