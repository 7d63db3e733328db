// The sizes that CLDR itself states, worked out with no help from the package.
import data from 'cldr-core/supplemental/units.json';

export const { unitConstants, convertUnits, unitPrefixes } = data.supplemental as any;

/** In CLDR's formulas, everything after the slash is the divisor. */
function evaluate(formula = '1'): number {
  const [above, below = 1] = formula.split('/').map((side) =>
    side
      .split('*')
      .map((word) => word.trim())
      .reduce(
        (product, word) =>
          product * (unitConstants[word] ? evaluate(unitConstants[word]._value) : Number(word)),
        1,
      ),
  );
  return above / below;
}

/** CLDR's base units in coherent SI, with the radian and the bit as 1. */
const BASES = {
  meter: [1, { L: 1 }],
  kilogram: [1, { M: 1 }],
  second: [1, { T: 1 }],
  year: [31557600, { T: 1 }],
  ampere: [1, { I: 1 }],
  kelvin: [1, { Θ: 1 }],
  candela: [1, { J: 1 }],
  item: [1 / 6.02214076e23, { N: 1 }],
  revolution: [2 * Math.PI, {}],
  bit: [1, {}],
  part: [1, {}],
};
const POWERS = { square: 2, cubic: 3, pow4: 4 };

export interface Size {
  size: number;
  offset: number;
  dimension: Record<string, number>;
}

function times(a: Size, b: Size, power: number): Size {
  const dimension = { ...a.dimension };
  for (const [axis, exponent] of Object.entries(b.dimension))
    dimension[axis] = (dimension[axis] ?? 0) + exponent * power;
  return {
    size: a.size * b.size ** power,
    offset: 0,
    dimension: Object.fromEntries(Object.entries(dimension).filter(([, each]) => each !== 0)),
  };
}

/** The size of a simple unit, perhaps with a prefix, or of one such per another. */
export function sizeInCldr(identifier: string): Size {
  const [above, below] = identifier.split('-per-');
  if (below) return times(sizeInCldr(above), sizeInCldr(below), -1);
  if (!convertUnits[identifier]) {
    const prefix = Object.keys(unitPrefixes).find((name) => identifier.startsWith(name))!;
    const { _power10, _power2 } = unitPrefixes[prefix];
    const plain = sizeInCldr(identifier.slice(prefix.length));
    return { ...plain, size: plain.size * (_power10 ? 10 ** _power10 : 2 ** _power2) };
  }
  const { _factor, _offset, _baseUnit } = convertUnits[identifier];
  let result: Size = { size: evaluate(_factor), offset: 0, dimension: {} };
  let [sign, power] = [1, 1];
  for (const word of _baseUnit.split('-')) {
    if (word === 'per') sign = -1;
    else if (POWERS[word]) power = POWERS[word];
    else {
      const [size, dimension] = BASES[word];
      result = times(result, { size, dimension, offset: 0 }, sign * power);
      power = 1;
    }
  }
  return { ...result, offset: evaluate(_offset ?? '0') };
}
