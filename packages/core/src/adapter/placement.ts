import { OpenUnitsError, quote } from '../errors.js';
import type { Term } from '../meaning/terms.js';
import type { Ratio } from '../ratio.js';
import type { NativeTerm } from './contract.js';
import type { Table } from './table.js';

/** The library's unit for an OpenUnits one. A value converts as `(value + offset) × scale`. */
export interface Placement {
  readonly terms: readonly NativeTerm[];
  readonly scale: Ratio;
  readonly offset: number;
}

/** The error for a unit or mark that the library has no way to hold. */
export function unsupported({ factor, key, span }: Term, { library }: Table): OpenUnitsError {
  return factor.type === 'unit'
    ? new OpenUnitsError('unsupported-unit', `${library.name} has no unit for ${quote(key)}`, {
        span,
      })
    : new OpenUnitsError(
        'unsupported-mark',
        `${library.name} cannot hold the mark ${quote(key)}${library.marks ? ' unless its adapter defines marks' : ''}`,
        {
          span,
        },
      );
}
