// A small library that multiplies units, and a sound adapter for it in which bugs can be planted.
import type { Subject } from '@openunits/conformance';
import { defineAdapter } from '@openunits/core';

/** Each name's SI size, dimension and zero, from the SI Brochure and NIST SP 811. */
export const SIZES = {
  m: [1, { L: 1 }],
  ft: [0.3048, { L: 1 }],
  hand: [0.1016, { L: 1 }],
  sqm: [1, { L: 2 }],
  s: [1, { T: 1 }],
  min: [60, { T: 1 }],
  fpm: [0.3048 / 60, { L: 1, T: -1 }],
  fph: [0.3048 / 3600, { L: 1, T: -1 }],
  A: [1, { I: 1 }],
  mol: [1, { N: 1 }],
  rad: [1, {}],
  g: [1e-3, { M: 1 }],
  Pa: [1, { M: 1, L: -1, T: -2 }],
  J: [1, { M: 1, L: 2, T: -2 }],
  eV: [1.602176634e-19, { M: 1, L: 2, T: -2 }],
  dK: [1, { Θ: 1 }],
  dC: [1, { Θ: 1 }],
  K: [1, { Θ: 1 }],
  C: [1, { Θ: 1 }, 273.15],
  F: [5 / 9, { Θ: 1 }, 459.67],
};
const PREFIXES = { '': 1, kilo: 1e3, milli: 1e-3, mega: 1e6 };

export function measure({ value, terms }, sizes: any = SIZES) {
  const dimension = {};
  let si = value + (terms.length === 1 ? (sizes[terms[0].name][2] ?? 0) : 0);
  for (const { prefix, name, exponent } of terms) {
    si *= (PREFIXES[prefix] * sizes[name][0]) ** exponent;
    for (const [axis, power] of Object.entries<number>(sizes[name][1]))
      dimension[axis] = (dimension[axis] ?? 0) + power * exponent;
  }
  return { si, dimension };
}

export const SOUND = {
  name: 'toy',
  units: {
    m: 'm',
    ft: 'ft',
    sqm: 'm^2',
    s: 's',
    min: 'min',
    fpm: 'ft/min',
    fph: 'ft/h',
    A: 'A',
    mol: 'mol',
    rad: 'rad',
    g: 'g',
    Pa: 'Pa',
    J: 'J',
    dK: 'K',
    dC: 'degC',
  },
  readOnlyUnits: { hand: '4 in', eV: 'eV' },
  temperaturePoints: { K: 'K', C: 'degC', F: 'degF' },
  prefixes: { kilo: 'k', milli: 'm', mega: 'M' },
  takesPrefix: (name) => ['m', 'sqm', 's', 'g', 'Pa', 'J', 'eV'].includes(name),
  prepare:
    (terms) =>
    (value = 1) => ({ value, terms }),
  inspect: (native) => native,
  writeText: ({ value, terms }) =>
    [value, ...terms.map(({ prefix, name, exponent }) => `${prefix}:${name}:${exponent}`)].join(
      ' ',
    ),
  readText(text) {
    const [digits, ...words] = text.split(' ');
    const terms = words
      .map((word) => word.split(':'))
      .map(([prefix, name, exponent]) => ({ prefix, name, exponent: Number(exponent) }));
    return { value: Number(digits), terms };
  },
};

/** A subject with only what the first release asked for, unless `subject` adds more. */
export function toy(library = {}, subject: Partial<Subject<any>> = {}): Subject<any> {
  return {
    createAdapter: (options) => defineAdapter<any>({ ...SOUND, ...library }, options),
    measure,
    refuses({ marks, baseUnits }) {
      if (marks.length > 0) return 'unsupported-mark';
      const isHeld = Object.keys(baseUnits).every((unit) =>
        ['m', 's', 'kg', 'A', 'K', 'mol', 'rad'].includes(unit),
      );
      return isHeld ? undefined : 'unsupported-unit';
    },
    ...subject,
  };
}
