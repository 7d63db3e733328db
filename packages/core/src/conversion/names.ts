import { units } from '../../../../definitions/quantities.json';
import { vocabularyOf } from '../definitions/defaults.js';
import { measureText, sameBase, signature, type Measure } from '../meaning/measure.js';
import type { Term } from '../meaning/terms.js';

let named: (readonly [string, Measure])[] | undefined;

function spell(terms: readonly Term[]): string {
  return terms.map(({ key, exponent }) => (exponent === 1 ? key : `${key}^${exponent}`)).join(' ');
}

/** What a unit measures, in words and with its article: `a mass`, `an area`. */
export function nameOf({ base, kinds }: Measure): string {
  // A local file cannot change what these texts mean, so one list serves all definitions.
  named ??= Object.entries(units).map(([name, text]) => [name, measureText(text, vocabularyOf())]);
  const marks = base.filter(({ factor }) => factor.type !== 'unit');
  const plain = base.filter((term) => !marks.includes(term));
  const alike = named.filter(([, each]) => sameBase(each.base, plain));
  const [name] =
    alike.find(([, each]) => signature(each.kinds) === signature(kinds)) ?? alike[0] ?? [];
  if (!name || (marks.length > 0 && plain.length === 0)) return `a quantity in ${spell(base)}`;
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}${marks.length > 0 ? ` with ${spell(marks)}` : ''}`;
}
