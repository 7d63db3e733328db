import { units } from '../../../../definitions/quantities.json';
import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { measureText, sameBase, signature, type Measure } from '../meaning/measure.js';
import type { Term } from '../meaning/terms.js';
import { fromSides, sidesOf } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import { readQuantity, type Quantity } from './quantity.js';
import { writePlainly } from '../syntax/write-plainly.js';

let named: (readonly [string, Measure])[] | undefined;

const isUnit = ({ factor }: Term): boolean => factor.type === 'unit';

function listedName({ base, kinds }: Measure): string | undefined {
  // A local file cannot change what these texts mean, so one list serves all definitions.
  named ??= Object.entries(units).map(([name, text]) => [name, measureText(text, vocabularyOf())]);
  const alike = named.filter(([, each]) => sameBase(each.base, base.filter(isUnit)));
  return (alike.find(([, each]) => signature(each.kinds) === signature(kinds)) ?? alike[0])?.[0];
}

/**
 * The name of what a unit measures, whatever its marks, if that has a common name.
 *
 * @example
 * ```ts
 * quantityName('km/h'); // 'velocity'
 * quantityName('K/L'); // undefined
 * ```
 */
export function quantityName(source: Source, options?: Options): string | undefined {
  return listedName(readQuantity(source, { definitions: vocabularyOf(options), literal: true }));
}

/** The unit of a quantity as a message shows it: `°F`, `EUR/kWh`. */
export function unitOf({ tree }: Quantity, options?: Options): string {
  const { above, below } = sidesOf(tree);
  const unit = fromSides({ above: above.filter(({ type }) => type !== 'number'), below });
  return writePlainly(unit, options);
}

/** What a quantity measures, in words and with its article: `an area`, `a mass of CO2`, `an amount in EUR`. */
export function nameOf(quantity: Quantity, options?: Options): string {
  const name = listedName(quantity);
  const marks = quantity.base.filter((term) => !isUnit(term));
  const isLabel = ({ factor, exponent }: Term): boolean =>
    exponent === 1 && factor.type !== 'currency';
  // Nobody thinks of litres per kilometre as an area.
  const isReduced = name === 'area' && quantity.terms.some(({ exponent }) => exponent < 0);
  if (
    !name ||
    isReduced ||
    !marks.every(isLabel) ||
    (marks.length > 0 && !quantity.base.some(isUnit))
  )
    return `an amount in ${unitOf(quantity, options)}`;
  const labels = marks.map(
    ({ factor }) => `${factor.type === 'chemical' ? ' of' : ''} ${writePlainly(factor)}`,
  );
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}${labels.join('')}`;
}
