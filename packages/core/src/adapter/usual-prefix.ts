import type { Vocabulary } from '../definitions/vocabulary.js';
import type { Term } from '../meaning/terms.js';

/** Hundredths, tenths and hundreds are in use on these units only. */
const SMALL_STEPS = /^(?:cm|[cd]L|hPa)$/;
/** Larger amounts of these go by other names: hours, not `ks`, and tonnes, not `Mg`. */
const LARGEST_PREFIX: Readonly<Record<string, number>> = { s: 1, bar: 1, m: 1e3, g: 1e3, L: 1e9 };

/** Whether people write a unit with the prefix that it has: `kPa` and `cm`, but not `dbar` or `Ms`. */
export function hasUsualPrefix({ factor }: Term, vocabulary: Vocabulary): boolean {
  if (factor.type !== 'unit') return true;
  return factor.prefixes.every((symbol) => {
    const { value = 1, binary = false } = vocabulary.prefix(symbol) ?? {};
    if (binary || SMALL_STEPS.test(symbol + factor.symbol)) return true;
    const isThousands = Math.round(Math.log10(value)) % 3 === 0;
    return isThousands && value >= 1e-12 && value <= (LARGEST_PREFIX[factor.symbol] ?? 1e15);
  });
}
