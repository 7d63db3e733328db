import { BoundedCache } from '../cache.js';
import { writeDecimal, writeNumber } from '../digits.js';
import { assemble } from '../meaning/assemble.js';
import { cancelLikeUnits } from '../meaning/cancel.js';
import { lostReference, unitsOf } from '../meaning/level.js';
import { measureFlat } from '../meaning/measure.js';
import { tradeBetween } from '../meaning/obstacle.js';
import { roleOf } from '../meaning/temperature.js';
import type { Flat, Term } from '../meaning/terms.js';
import { exactDigits, multiply, ONE, ZERO, type Ratio } from '../ratio.js';
import { Rounder } from '../rounding.js';
import { format } from '../syntax/format.js';
import { withNumber } from '../syntax/with-number.js';
import type { Expression } from '../tree.js';
import type { NativeContent } from './contract.js';
import { nativeMeaning, type NativeMeaning } from './native-meaning.js';
import { asDifference, type Table } from './table.js';

/** A unit whose names total more characters than this is not cached, to bound memory. */
const LONGEST_KEPT = 256;

type NativeSpelling = Omit<NativeContent, 'value'>;

/** A native unit in OpenUnits terms: the number is to be multiplied by `scale`. */
interface NativeUnit {
  /** The native terms, kept to detect a hash collision. */
  readonly spelling: NativeSpelling;
  readonly hasMarks: boolean;
  readonly terms: readonly Term[];
  readonly scale: Ratio;
  /** The tree for the value 1, such as `1 km/h`, which is copied for each number. */
  readonly one: Expression;
  /** Multiplies a double by `scale`; undefined where the number stays as it is. */
  readonly rounder: Rounder | undefined;
}

/** Writes `delta_degC` for a `degC` that the library means as a temperature difference. */
function keepingRole(flat: Flat, { terms, computed }: NativeContent, table: Table): Flat {
  const { vocabulary } = table;
  const role = roleOf(flat.terms, vocabulary);
  if (role !== 'point' && role !== 'marked') return flat;
  // A `degC` left by arithmetic, as in `degC/h` times `h`, is a difference.
  if (role === table.roleOf(terms) && !(computed && role === 'point')) return flat;
  const difference = asDifference(flat.terms, vocabulary);
  if (difference) return { value: flat.value, terms: difference };
  const { size, base } = measureFlat(flat, vocabulary);
  return { value: size, terms: base };
}

/** Refuses to fold a linear unit's size into a level: `30 dB*cmHg` is not `300 dB mmHg`. */
function assertFoldable(
  { terms, inner }: NativeMeaning,
  content: NativeContent,
  { vocabulary }: Table,
): void {
  if (inner === ONE) return;
  const units = unitsOf(terms, vocabulary);
  if (!tradeBetween({ ...units, inner }, units, vocabulary)) return;
  const names = content.terms.map(({ prefix, name }) => prefix + name);
  throw lostReference(names.join(' '), 'the standard syntax');
}

function unitOf(content: NativeContent, table: Table): NativeUnit {
  const product = nativeMeaning(content.terms, table);
  assertFoldable(product, content, table);
  const flat = content.computed ? cancelLikeUnits(product, table.vocabulary) : product;
  const { value: scale = ONE, terms } = keepingRole(flat, content, table);
  // Frozen, because every tree made from this unit shares its lists of prefixes.
  for (const { factor } of terms) if (factor.type === 'unit') Object.freeze(factor.prefixes);
  const rounder = scale === ONE ? undefined : new Rounder({ factor: scale, offset: ZERO });
  const spelling = {
    computed: content.computed === true,
    terms: content.terms.map((term) => ({ ...term })),
  };
  const hasMarks = terms.some(({ factor }) => factor.type !== 'unit');
  return { spelling, hasMarks, terms, scale, one: assemble(terms, '1'), rounder };
}

/** A hash of the terms, for the cache. A string key takes far longer to build. */
function hashOf({ terms, computed }: NativeContent): number {
  let hash = computed ? 1 : 0;
  for (const { prefix, name, exponent } of terms)
    hash = mix(mix(Math.imul(hash, 31) + exponent, prefix), name);
  return hash;
}

function mix(start: number, text: string): number {
  let hash = start;
  // V8 stores a 30-bit integer without allocating.
  for (let at = 0; at < text.length; at++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(at)) & 0x3fffffff;
  return hash;
}

function isSameUnit(a: NativeSpelling, b: NativeSpelling): boolean {
  return (
    !a.computed === !b.computed &&
    a.terms.length === b.terms.length &&
    a.terms.every(({ prefix, name, exponent }, at) => {
      const other = b.terms[at];
      return name === other?.name && prefix === other.prefix && exponent === other.exponent;
    })
  );
}

/** The digits of `value`: `['0.25']` for 1/4, but `['1', '3']` for 1/3, whose decimals repeat. */
function writeExactly(value: Ratio): string[] {
  const digits = exactDigits(value);
  if (digits !== undefined) return [digits];
  return [writeDecimal(String(value.numerator), value.exponent), String(value.denominator)];
}

/** The tree for a double. Its shortest decimal is what is scaled, so 0.1 dozen is exactly 1.2. */
function treeOfDouble(value: number | undefined, { terms, one, rounder }: NativeUnit): Expression {
  if (value === undefined && !rounder) return assemble(terms);
  const digits = writeNumber(value ?? 1);
  return withNumber(one, rounder ? writeNumber(rounder.ofDigits(digits)) : digits);
}

/** Returns the function that gives the tree for the content of a native object. */
export function nativeReader(table: Table): (content: NativeContent) => Expression {
  const units = new BoundedCache<NativeUnit, number>();

  function lookUp(content: NativeContent): NativeUnit {
    const hash = hashOf(content);
    const known = units.get(hash);
    if (known && isSameUnit(known.spelling, content)) return known;
    const unit = unitOf(content, table);
    const length = content.terms.reduce((sum, { name }) => sum + name.length + 1, 0);
    return length > LONGEST_KEPT ? unit : units.set(hash, unit);
  }

  return (content) => {
    const unit = lookUp(content);
    const { value } = content;
    const isExact = typeof value === 'object';
    const tree = isExact
      ? assemble(unit.terms, ...writeExactly(multiply(value, unit.scale)))
      : treeOfDouble(value, unit);
    // `format` throws if long digits or repeated marks make the tree too long to parse again.
    if (isExact || unit.hasMarks) format(tree, { definitions: table.vocabulary });
    return tree;
  };
}
