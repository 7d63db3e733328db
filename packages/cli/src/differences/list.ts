import type { Judge, Judgement } from '../scan/judge.js';
import type { Names } from './names.js';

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
function formsOf(source: Names, target: Names): Form[] {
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
function isUsual({ name, prefix, stem }: Form, judge: Judge): boolean {
  if (prefix === undefined) return true;
  if (stem === undefined) return judge.reads(name);
  if (!COMMON_PREFIX.test(prefix)) return false;
  if (prefix.length > 2 ? stem.length < 3 : stem.length > 4) return false;
  return judge.takesPrefixes(stem);
}

function judged({ name, stem }: Form, judge: Judge): Difference {
  return { name, ...judge.judge(name, 'unit'), ...(stem !== undefined && { stem }) };
}

function sorted(rows: Difference[]): Difference[] {
  return rows.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Every name of the source, with any prefix, that the target silently takes for something else. */
export function listMisread(judge: Judge, source: Names, target: Names): Difference[] {
  return sorted(
    formsOf(source, target)
      .filter(({ name }) => target.mayRead(name) && judge.targetReads(name))
      .map((form) => judged(form, judge))
      .filter(({ misreading }) => misreading !== undefined),
  );
}

/**
 * The misread names, and the names that the target rejects. Rejected names with a prefix are listed
 * only if people write them.
 */
export function listDifferences(judge: Judge, source: Names, target: Names): Difference[] {
  const rejected = formsOf(source, target)
    .filter((form) => isUsual(form, judge))
    .map((form) => judged(form, judge))
    .filter(({ status, misreading }) => status !== 'same' && misreading === undefined);
  return sorted([...listMisread(judge, source, target), ...rejected]);
}
