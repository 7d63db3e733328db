// How each library is measured by its own means, and what its adapter declares that it cannot hold.
import type { Subject } from '@openunits/conformance';
import { convertUnitsAdapter } from '@openunits/convert-units';
import { definitionsOf, formatDimension, parseDimension } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import { all, create } from 'mathjs';

export function mathjsSubject(math, marks: 'refuse' | 'define'): Subject<any> {
  return {
    createAdapter: (options) => mathjsAdapter(math, { ...options, marks }),
    nativeUnits: {
      names: [
        ...Object.keys(math.Unit.UNITS),
        ...['m', 'meter', 'B', 'bytes', 'm2', 'm3', 'BTU'].flatMap((name) =>
          Object.keys(math.Unit.UNITS[name].prefixes).map((prefix) => prefix + name),
        ),
      ],
      make: (value, name) => math.unit(value, name),
      // Older versions have rounded constants, whose names are read but not written.
      tolerance: 1e-5,
    },
    measure(native) {
      const unit = native.value === null ? math.multiply(1, native) : native;
      const dimension = Object.fromEntries(
        ['M', 'L', 'T', 'I', 'Θ', 'J', 'N'].map((axis, index) => [axis, unit.dimensions[index]]),
      );
      return {
        dimension,
        si: unit.equalBase(math.unit('K')) ? unit.toNumber('K') : (unit.value.im ?? unit.value),
      };
    },
    refuses(quantity) {
      if (quantity.marks.length > 0 && marks === 'refuse') return 'unsupported-mark';
      return ['dB', 'Np', 'mag'].some((level) => quantity.baseUnits[level])
        ? 'unsupported-unit'
        : undefined;
    },
  };
}

const QTY_AXES = {
  '<meter>': 'L',
  '<kilogram>': 'M',
  '<second>': 'T',
  '<ampere>': 'I',
  '<kelvin>': 'Θ',
  '<temp-K>': 'Θ',
  '<mole>': 'N',
  '<candela>': 'J',
};
const QTY_MARKS = [
  '{currency: USD}',
  '{dot}',
  '{pixel}',
  '{cells}',
  '{count}',
  '{bp}',
  '{nt}',
  '{molecule}',
];

export const jsQuantitiesSubject = (Qty): Subject<any> => ({
  createAdapter: (options) => jsQuantitiesAdapter(Qty, options),
  tolerance: 2e-4,
  nativeUnits: {
    names: [
      ...Qty.getUnits(),
      ...[...definitionsOf().prefixes.map(({ name }) => name), 'exi', 'yebi', 'googol']
        .map((prefix) => `${prefix}meter`)
        .filter((name) => Qty.parse(name)),
    ],
    make: (value, name) => Qty(value, name),
  },
  deviations: {
    'native sqft': 'The library makes it the plain number 1.',
    'native ppi': 'The library leaves out the inch.',
    'native dpi': 'The library leaves out the inch.',
    'native unit': "The library's enzyme unit is ten million times too small.",
    'native roentgen': 'The library makes it a dose, not an exposure.',
    'native point': 'The library caches sizes by printed name, and takes this pt for the pint.',
  },
  measure(quantity) {
    // The library's own method, since ours refuses to rescale the reference of a level.
    const { scalar, numerator, denominator } = quantity.constructor.prototype.toBase.call(quantity);
    const power = (token) =>
      numerator.filter((each) => each === token).length -
      denominator.filter((each) => each === token).length;
    const dimension = {};
    for (const [token, axis] of Object.entries(QTY_AXES))
      dimension[axis] = (dimension[axis] ?? 0) + power(token);
    return { dimension, si: scalar * 8 ** power('<byte>') };
  },
  refuses({ marks, baseUnits }) {
    if (marks.some((mark) => !QTY_MARKS.includes(mark))) return 'unsupported-mark';
    const badPower = Object.values(baseUnits).some(
      (power) => !Number.isInteger(power) || Math.abs(power) > 9,
    );
    return badPower || baseUnits.Np || baseUnits.mag ? 'unsupported-unit' : undefined;
  },
});

/** For each measure: a unit to convert to, its SI size, its dimension, and any angle or bit in it. */
const ANCHORS = {
  length: ['m', 1, 'L'],
  area: ['m2', 1, 'L2'],
  volume: ['m3', 1, 'L3'],
  mass: ['kg', 1, 'M'],
  time: ['s', 1, 'T'],
  temperature: ['K', 1, 'Θ'],
  speed: ['m/s', 1, 'LT-1'],
  pace: ['s/m', 1, 'L-1T'],
  acceleration: ['m/s2', 1, 'LT-2'],
  volumeFlowRate: ['m3/s', 1, 'L3T-1'],
  massFlowRate: ['kg/s', 1, 'MT-1'],
  pressure: ['Pa', 1, 'ML-1T-2'],
  force: ['N', 1, 'MLT-2'],
  energy: ['J', 1, 'ML2T-2'],
  torque: ['Nm', 1, 'ML2T-2'],
  reactiveEnergy: ['VARh', 3600, 'ML2T-2'],
  power: ['W', 1, 'ML2T-3'],
  apparentPower: ['VA', 1, 'ML2T-3'],
  reactivePower: ['VAR', 1, 'ML2T-3'],
  current: ['A', 1, 'I'],
  voltage: ['V', 1, 'ML2T-3I-1'],
  charge: ['c', 1, 'TI'],
  illuminance: ['lx', 1, 'L-2J', { rad: 2 }],
  frequency: ['Hz', 1, 'T-1'],
  turning: ['rad/s', 1, 'T-1', { rad: 1 }],
  angle: ['rad', 1, '1', { rad: 1 }],
  digital: ['b', 1, '1', { bit: 1 }],
  each: ['ea', 1, '1'],
  pieces: ['pcs', 1, '1'],
  partsPer: ['ppm', 1e-6, '1'],
};

export function convertUnitsSubject(convert, bit: string): Subject<any> {
  const loaded = convert().measures();
  if (loaded.includes('frequency')) loaded.push('turning');
  const key = (dimension, { rad = 0, bit = 0, dB = 0, Np = 0, mag = 0 }: any = {}) =>
    [dimension, rad, bit, dB, Np, mag].join();
  const held = loaded
    .filter((measure) => ANCHORS[measure])
    .map((measure) => key(ANCHORS[measure][2], ANCHORS[measure][3]));
  return {
    createAdapter: (options) => convertUnitsAdapter(convert, options),
    tolerance: 5e-5,
    nativeUnits: {
      names: convert().possibilities(),
      make: (value, name) => convert(value).from(name),
    },
    deviations: convert().possibilities().includes('in/h')
      ? { 'native in/h': { reason: "The library's constant is rounded.", within: 2e-4 } }
      : {},
    measure({ val, origin }) {
      // The library counts a hertz as a turn a second, where we keep the two apart.
      const [anchor, size, dimension] =
        ANCHORS[['rpm', 'deg/s', 'rad/s'].includes(origin.abbr) ? 'turning' : origin.measure];
      return {
        si:
          convert(val)
            .from(origin.abbr)
            .to(anchor === 'b' ? bit : anchor) * size,
        dimension: parseDimension(dimension),
      };
    },
    refuses({ marks, dimension, baseUnits, kinds }) {
      if (marks.length > 0) return 'unsupported-mark';
      return held.includes(key(formatDimension(dimension), baseUnits)) &&
        !kinds?.includes('activity')
        ? undefined
        : 'unsupported-unit';
    },
  };
}

export const subjects: Record<string, Subject<any>> = {
  mathjs: mathjsSubject(create(all), 'refuse'),
  'mathjs with marks': mathjsSubject(create(all), 'define'),
  'js-quantities': jsQuantitiesSubject(Qty),
  'convert-units 2': convertUnitsSubject(convert2, 'b'),
  'convert-units 3': convertUnitsSubject(configureMeasurements(allMeasures), 'bit'),
};
