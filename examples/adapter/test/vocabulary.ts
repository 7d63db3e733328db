import { unitMath } from '../src/library.js';

const { units, prefixes } = unitMath.definitions();

/** UnitMath's own list of its names. Our table plays no part, so a missing row shows. */
export const names = Object.entries(units)
  .flatMap(([name, unit]) => [name, ...(typeof unit === 'string' ? [] : (unit.aliases ?? []))])
  .filter((name) => name !== '');
const everyPrefix = new Set(Object.values(prefixes).flatMap((group) => Object.keys(group)));

/** Those names, bare and with each prefix that they take. */
export const spellings = [...everyPrefix]
  .flatMap((prefix) => names.map((name) => prefix + name))
  .filter((name) => unitMath.exists(name));
