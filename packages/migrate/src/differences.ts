import type { LibraryNames } from '@openunits/core/internal';
import { badOption } from '@openunits/core/toolkit';
import type { Judgement } from './judgement.js';
import { Translator, type Migration } from './migration.js';
import { namesOf } from './names.js';

/** A name of the source library, and what becomes of it in the target. */
export interface Difference extends Judgement {
  readonly name: string;
  /** For a name with a prefix, the name without it. */
  readonly stem?: string;
}

/**
 * The prefixes worth listing. The others would add tens of thousands of names that nobody writes.
 */
const COMMON_PREFIX =
  /^(?:[pnuµμmcdhkMGT]|[KMGT]i|pico|nano|micro|milli|centi|deci|hecto|kilo|mega|giga|tera)$/;

interface Form {
  readonly name: string;
  /** Absent for a name that the source lists, and empty for one that only the target lists. */
  readonly prefix?: string;
  readonly stem?: string;
}

/** Every name that the source may read, once. */
function formsOf(source: LibraryNames, target: LibraryNames): Form[] {
  const forms = new Map<string, Form>(source.whole.map((name) => [name, { name }]));
  // Longest stem first, so that `damu` is read as d + amu.
  for (const stem of [...source.whole].sort((a, b) => b.length - a.length))
    for (const prefix of source.prefixesOf(stem)) {
      const name = prefix + stem;
      if (!forms.has(name)) forms.set(name, { name, prefix, stem });
    }
  // The source may read a name of the target as a compound, such as `m/h`.
  for (const name of target.whole) if (!forms.has(name)) forms.set(name, { name, prefix: '' });
  return [...forms.values()];
}

/** Whether a form is one that people write: `kohm` and `kilometre`, but not `kfeet` or `kilom`. */
function isUsual({ name, prefix, stem }: Form, translator: Translator): boolean {
  if (prefix === undefined) return true;
  if (stem === undefined) return translator.reads(name);
  if (!COMMON_PREFIX.test(prefix)) return false;
  const isSpeltOut = prefix.length > 2;
  const suitsStem = isSpeltOut ? stem.length >= 3 : stem.length <= 4;
  return suitsStem && translator.takesPrefixes(stem);
}

/** What is assumed of a target that lists no names. */
const UNLISTED: LibraryNames = { whole: [], prefixesOf: () => [], mayRead: () => true };

/** The misread names, and the rejected ones that pass `isWanted`. */
function list(migration: Migration, isWanted: typeof isUsual): Difference[] {
  const translator = new Translator(migration);
  const [source, target = UNLISTED] = [namesOf(translator.from), namesOf(translator.to)];
  if (!source) throw badOption(`The adapter for ${translator.from.name} does not list its names`);
  const forms = formsOf(source, target);
  const judged = ({ name, stem }: Form): Difference => ({
    name,
    ...translator.judge(name, 'unit'),
    ...(stem !== undefined && { stem }),
  });
  const misread = forms
    .filter(({ name }) => target.mayRead(name) && translator.targetReads(name))
    .map(judged)
    .filter(({ misreading }) => misreading !== undefined);
  const rejected = forms
    .filter((form) => isWanted(form, translator))
    .map(judged)
    .filter(({ status, misreading }) => status !== 'same' && misreading === undefined);
  return [...misread, ...rejected].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Every name of the source, with any prefix, that the target silently takes for something else. */
export function misreadNames(migration: Migration): Difference[] {
  return list(migration, () => false);
}

/**
 * Every name of the source that the target misreads or rejects, in alphabetical order. A rejected
 * name with a prefix is listed only if people write it.
 *
 * @example
 * ```ts
 * const migration = { from: convertUnitsAdapter(convert), to: mathjsAdapter(math) };
 * differences(migration).find(({ name }) => name === 't')?.meaning; // 'ton_US'
 * ```
 */
export function differences(migration: Migration): Difference[] {
  return list(migration, isUsual);
}
