// Reads the unit identifiers of Unicode Technical Standard #35, such as `liter-per-100-kilometer`.
import {
  compare,
  definitionsOf,
  OpenUnitsError,
  type NameTable,
  type Options,
} from '@openunits/core';
import { rowOf } from '@openunits/core/internal';
import {
  invertSides,
  isTemperaturePoint,
  joinSides,
  prefixSides,
  quote,
  raiseSides,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { NAMED_PRODUCTS, simpleUnits, WHOLE_IDENTIFIERS } from './cldr-names.js';

/** No name has more words than `british-thermal-unit-it`. */
const MOST_WORDS = 4;
const CONSTANT = /^[1-9]\d*(?:e[1-9]\d*)?$/;
const POWER = /^(?:square|cubic|pow(?:[2-9]|1[0-5]))$/;

let simple: NameTable | undefined;

function unmapped(identifier: string, why: string): OpenUnitsError {
  return new OpenUnitsError('unsupported-unit', `The CLDR unit ${quote(identifier)} ${why}`, {
    reason: 'unmapped-unit',
  });
}

/** A name of `table`, alone or behind a prefix, as in `kibibyte`. */
function readPrefixed(name: string, table: NameTable, options: Options): Sides | undefined {
  const whole = rowOf(table, name);
  if (whole !== undefined) return toSides(whole, options);
  for (const prefix of definitionsOf().prefixes) {
    // CLDR has the American spelling.
    const spelt = prefix.name === 'deca' ? 'deka' : prefix.name;
    const text = name.startsWith(spelt) ? rowOf(table, name.slice(spelt.length)) : undefined;
    if (text !== undefined) return prefixSides(toSides(text, options), prefix.symbol, options);
  }
  return undefined;
}

/** One factor without its power: `100`, `curr-eur`, `kilometer` or `pound-force`. */
function readName(name: string, hasPower: boolean, options: Options): Sides | undefined {
  if (CONSTANT.test(name)) return hasPower ? undefined : toSides(name);
  if (/^curr-[a-z]{3}$/.test(name))
    return toSides(`{currency: ${name.slice(-3).toUpperCase()}}`, options);
  // In `square-inch-ofhg` the power belongs to the inch alone.
  const product = hasPower ? undefined : readPrefixed(name, NAMED_PRODUCTS, options);
  return product ?? readPrefixed(name, (simple ??= simpleUnits()), options);
}

/** Takes the next factor off the front of `words`. The longest name wins: `pound-force`, not `pound`. */
function takeFactor(words: string[], options: Options): Sides | undefined {
  const power = POWER.test(words[0] ?? '') ? words.shift() : undefined;
  const exponent = power === 'square' ? 2 : power === 'cubic' ? 3 : Number(power?.slice(3) ?? 1);
  for (let count = Math.min(MOST_WORDS, words.length); count > 0; count--) {
    const sides = readName(words.slice(0, count).join('-'), power !== undefined, options);
    if (!sides) continue;
    words.splice(0, count);
    return raiseSides(sides, exponent);
  }
  return undefined;
}

/** Reads an identifier's factors. All after the first `per` go in the denominator. */
function readQuotient(identifier: string, options: Options): Sides {
  const words = identifier.split('-');
  const factors: Sides[] = [];
  let isBelow = false;
  while (words.length > 0) {
    if (words[0] === 'per') {
      isBelow = true;
      words.shift();
    }
    const factor = takeFactor(words, options);
    if (!factor) throw unmapped(identifier, 'is not mapped to OpenUnits text');
    factors.push(isBelow ? invertSides(factor) : factor);
  }
  const sides = joinSides(factors);
  const isName = rowOf(simple ?? {}, identifier) !== undefined;
  if (!isName && isTemperaturePoint(sidesToTree(sides, options), options))
    throw unmapped(identifier, 'scales a temperature that does not start at absolute zero');
  return sides;
}

/** A mixed unit such as `foot-and-inch` is read as its first, largest unit. */
function readMixed(identifier: string, options: Options): Sides {
  const parts = identifier.split('-and-').map((part) => readQuotient(part, options));
  return parts.reduceRight((smaller, larger) => {
    const [a, b] = [sidesToTree(larger, options), sidesToTree(smaller, options)];
    if (isTemperaturePoint(a, options) || compare(a, b, options) <= 0)
      throw unmapped(identifier, 'is not a list of units from the largest to the smallest');
    return larger;
  });
}

/** The factors of a CLDR unit identifier, with CLDR's meanings. */
export function readIdentifier(identifier: string, options: Options): Sides {
  const whole = rowOf(WHOLE_IDENTIFIERS, identifier);
  return whole === undefined ? readMixed(identifier, options) : toSides(whole, options);
}
