import type { Vocabulary } from '../definitions/vocabulary.js';
import { assemble } from '../meaning/assemble.js';
import { measureFlat, measurePrefixes, measureUnit, sameBase } from '../meaning/measure.js';
import { withPrefix } from '../meaning/prefix.js';
import { flatten, unitTerm, type Term } from '../meaning/terms.js';
import { decadesBetween, divide, isClose, multiply, ONE, raise, type Ratio } from '../ratio.js';
import { parseWith } from '../syntax/parser.js';
import { isAbove, isLike, isLongTime } from './cancel-factors.js';
import { convertible } from './convertible.js';

/** The names that a product may get. Nobody wants `kat` for `mol/s`, so not every SI unit is here. */
const NAMES = /* @__PURE__ */ 'N,Pa,J,W,V A,C,V,A,ohm,S,F,H,Wb,T,lm,s,m,kg'.split(',');
/** These come first where time is not in seconds: `kW min` is better in `kWh` than in `kJ`. */
const HOURLY_NAMES = ['Wh', 'Ah'];

const isUnit = ({ factor }: Term): boolean => factor.type === 'unit';
const symbolOf = ({ key, factor }: Term): string => (factor.type === 'unit' ? factor.symbol : key);

function termsOf(text: string, vocabulary: Vocabulary): readonly Term[] {
  return flatten(parseWith(text, vocabulary)).terms;
}

/** The units by which `term` is defined, if no number stands among them: `W` and `h` for `kWh`. */
function partsOf({ factor }: Term, vocabulary: Vocabulary): readonly Term[] {
  const text = factor.type === 'unit' && vocabulary.unit(factor.symbol)?.definition;
  const { value, terms = [] } = text ? flatten(parseWith(text, vocabulary)) : {};
  return value ? [] : terms.filter(isUnit);
}

/** Whether people write this product as it is, although it has the base units of a name. */
function isUsual(units: readonly Term[], vocabulary: Vocabulary): boolean {
  const above = units.filter(isAbove);
  const isPair = (first: string, second: string): boolean =>
    above.length === 2 &&
    [first, second].every((symbol) =>
      above.some((term) => term.exponent === 1 && isLike(term, symbol, vocabulary)),
    );
  const isHourly = above.some(({ key }) => key === 'h') && (isPair('W', 's') || isPair('A', 's'));
  const [per, another] = units.filter((term) => !isAbove(term));
  // `N m` may be a torque, which is no energy.
  if (!per) return isHourly || isPair('N', 'm') || isPair('V', 'A');
  // An amount per length, area, volume, mass or time: `kWh/km` is no force, nor `J/L` a pressure.
  const [extent, more] = measureFlat({ terms: [per] }, vocabulary).base;
  if (another || more || !(above.length === 1 || isHourly)) return false;
  if (extent?.key !== 's') return extent?.key !== 'A';
  // But `J/s` is `W`, and `kWh/min` is `kW`.
  return above.some((term) => HOURLY_NAMES.includes(symbolOf(term)))
    ? isLongTime(per, vocabulary)
    : per.key !== 's';
}

/** `name` under the prefix that keeps the number, or else that of the product: `kJ/s` is `kW`. */
function prefixed(name: readonly Term[], units: readonly Term[], vocabulary: Vocabulary): Term[] {
  const sizeOf = (terms: readonly Term[]): Ratio => measureFlat({ terms }, vocabulary).size;
  const prefixes = units.reduce(
    (size, { factor, exponent }) =>
      multiply(
        size,
        raise(measurePrefixes(factor.type === 'unit' ? factor.prefixes : [], vocabulary), exponent),
      ),
    ONE,
  );
  const size = [divide(sizeOf(units), sizeOf(name)), prefixes].find((each) => isPowerOf(each, 3));
  const prefix = vocabulary.prefixes.find(
    ({ symbol }) => size && isClose(measurePrefixes([symbol], vocabulary), size),
  );
  return name.map(
    (term, at) => (at === 0 && prefix && withPrefix(term, prefix.symbol, vocabulary)) || term,
  );
}

/** Whether `size` is a whole power of ten to the `decades`. */
function isPowerOf(size: Ratio, decades: number): boolean {
  const steps = decadesBetween(size, ONE) / decades;
  return Math.abs(steps - Math.round(steps)) < 1e-9;
}

/** `terms` with one name for its units, the best first: `W` for `kg m^2/(s^2 h)`. Marks stay. */
export function afterNaming(terms: readonly Term[], vocabulary: Vocabulary): Term[][] {
  const units = terms.filter(isUnit);
  if (units.length < 2 || isUsual(units, vocabulary)) return [];
  const { base } = measureFlat({ terms: units }, vocabulary);
  const times = units.filter((term) => isLike(term, 's', vocabulary));
  const own = units.flatMap((term) => partsOf(term, vocabulary));
  // `ft lbf/s` stays in its own system.
  const isMetric = units.some(
    (term) =>
      !times.includes(term) &&
      (isPowerOf(measureFlat({ terms: [term] }, vocabulary).size, 1) ||
        HOURLY_NAMES.includes(symbolOf(term))),
  );
  const isHourly = [...times, ...own].some(
    (term) => isAbove(term) && symbolOf(term) !== 's' && isLike(term, 's', vocabulary),
  );
  const listed = (texts: readonly string[]): (readonly Term[])[] =>
    isMetric ? texts.map((text) => termsOf(text, vocabulary)) : [];
  const names = [
    ...listed(isHourly ? HOURLY_NAMES : []),
    // `kWh/kW` is in hours, and `kn h` in nautical miles.
    ...own.map((term) => [{ ...term, exponent: 1 }]),
    ...listed(NAMES),
  ].filter(
    (name) => base.length > 0 && sameBase(measureFlat({ terms: name }, vocabulary).base, base),
  );
  // A name must leave open what the product does: `ohm A^2` may be in `var`, and `W` may not.
  const kinds = vocabulary.units.filter(
    (unit) => unit.kind && sameBase(measureUnit(unit, vocabulary).base, base),
  );
  const reach = (product: readonly Term[]): string =>
    kinds
      .map(({ symbol }) =>
        convertible(assemble(product), assemble([unitTerm(symbol)]), { definitions: vocabulary }),
      )
      .join();
  return names
    .filter((name) => reach(name) === reach(units))
    .map((name) => [
      ...prefixed(name, units, vocabulary),
      ...terms.filter((term) => !isUnit(term)),
    ]);
}
