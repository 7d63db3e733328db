import type { Definitions } from '@openunits/core';
import { factsOf, needsParser, type LibraryNames } from '@openunits/core/internal';
import type { TextAdapter } from './judgement.js';

function standardNames({ units, prefixes, spellings }: Definitions): LibraryNames {
  const whole = units.map(({ symbol }) => symbol);
  const anyOf = (parts: readonly string[]): string =>
    `(?:${parts.map((part) => part.replace(/\W/g, '\\$&')).join('|')})`;
  const prefix = anyOf([...prefixes.map(({ symbol }) => symbol), 'µ', 'μ']);
  const single = anyOf([...whole, ...spellings.keys()]);
  // Some symbols may be run together, as in `kWh`.
  const joining = anyOf(units.filter(({ joins }) => joins).map(({ symbol }) => symbol));
  const word = new RegExp(`^(?:${prefix}?${single}|(?:${prefix}?${joining})+)$`);
  return { whole, prefixesOf: () => [], mayRead: (text) => needsParser(text) || word.test(text) };
}

/** The names that an adapter's library reads. Only our own adapters list them. */
export function namesOf(adapter: TextAdapter): LibraryNames | undefined {
  if (adapter.name === 'openunits') return standardNames(adapter.definitions);
  return factsOf(adapter).names?.();
}
