import { READ_ONLY_UNITS, UNITS } from './names.js';
import { fromTokens, type Quantity } from './tokens.js';

/** The mark of each name that counts something: `{cells}` for `cell`. */
const MARKS = new Map(
  Object.entries({ ...UNITS, ...READ_ONLY_UNITS }).map(([name, text]) => [
    name,
    /\{\w+\}/.exec(text)?.[0],
  ]),
);

/** The things that a quantity counts, with their exponents: `{cells}1`. */
function countsOf(quantity: Quantity): string {
  const totals = new Map<string, number>();
  for (const { name, exponent } of fromTokens(quantity)) {
    const mark = MARKS.get(name);
    if (mark) totals.set(mark, (totals.get(mark) ?? 0) + exponent);
  }
  return [...totals]
    .flatMap(([mark, total]) => (total === 0 ? [] : `${mark}${total}`))
    .sort()
    .join();
}

/** Whether both count something, and not the same thing, as cells and pixels do. */
export function countDifferentThings(a: Quantity, b: Quantity): boolean {
  const mine = countsOf(a);
  return mine !== '' && ![mine, ''].includes(countsOf(b));
}
