import { defineAdapter, type Adapter, type AdapterOptions, type NativeTerm } from '@openunits/core';
import type { Factor, Unit, UnitMath } from './library.js';
import { prefixes, readOnlyUnits, units } from './names.js';

/** UnitMath's `km2` is `km^2`. With a row `m2: 'm^2'`, it would be read as `1000 m^2`. */
function termOf({ prefix, unit: { name }, power }: Factor): NativeTerm {
  if (name === 'm2') return { prefix, name: 'm', exponent: 2 * power };
  if (name === 'm3') return { prefix, name: 'm', exponent: 3 * power };
  return { prefix, name, exponent: power };
}

/** UnitMath can also be configured to hold other kinds of number, which this adapter refuses. */
function isUnit(native: unknown): native is Unit {
  const { type, value } = Object(native) as Record<string, unknown>;
  return type === 'Unit' && (typeof value === 'number' || value === null);
}

/** Makes an adapter for the caller's copy of UnitMath. */
export function unitMathAdapter(unit: UnitMath, options?: AdapterOptions): Adapter<Unit> {
  return defineAdapter<Unit>(
    {
      name: 'UnitMath',
      units,
      readOnlyUnits,
      prefixes,
      // `ft` exists, but is no femtotonne.
      takesPrefix: (name, prefix) =>
        unit.exists(prefix + name) && unit(prefix + name).units[0]?.prefix === prefix,
      prepare(terms) {
        const text = terms.map((term) => `${term.prefix}${term.name}^${term.exponent}`).join(' ');
        const bare = unit(text);
        // UnitMath cancels `mL/L`, and would lose the 0.001.
        if (bare.units.length !== terms.length) return undefined;
        // `unit(20.1, 'degC')` would hold 20.100000000000023.
        return (value) => bare.setValue(value);
      },
      inspect(native) {
        if (!isUnit(native)) return undefined;
        return { value: native.value ?? undefined, terms: native.units.map(termOf) };
      },
      readText: (text) => unit(text),
      // Left to itself, the library would round the number and choose another unit.
      writeText: (native) => native.toString({ precision: 0, simplify: 'never', prefix: 'never' }),
    },
    options,
  );
}
