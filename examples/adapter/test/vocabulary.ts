import { unitMath } from '../src/library.js';

const { units, prefixes } = unitMath.definitions();

const bareNames = Object.entries(units)
  .flatMap(([name, unit]) => [name, ...(typeof unit === 'string' ? [] : (unit.aliases ?? []))])
  .filter((name) => name !== '');
const everyPrefix = new Set(Object.values(prefixes).flatMap((group) => Object.keys(group)));

/** Every name that UnitMath reads, with and without a prefix. Our own table plays no part. */
export const names = [...everyPrefix]
  .flatMap((prefix) => bareNames.map((name) => prefix + name))
  .filter((name) => unitMath.exists(name));
