import type { Adapter } from '@openunits/core';
import { unitMathAdapter } from './adapter.js';
import { unitMath, type Unit } from './library.js';

export { unitMathAdapter };
export type { Unit, UnitMath } from './library.js';

/** The adapter for UnitMath as it comes. The `openunits` command looks for this name. */
export const adapter: Adapter<Unit> = unitMathAdapter(unitMath);
