// The libraries name an option as data. This file words it as a flag.
import type { OpenUnitsError } from '@openunits/core';
import { describeFault } from '@openunits/core/internal';
import { quote } from '@openunits/core/toolkit';
import type { TableNote } from '@openunits/tables';
import { inShell } from './assumptions.js';

/** The flag for an option: `--unit-column` for `unitColumn`. */
function flagFor(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function adviceOn({ option, reason }: OpenUnitsError): string | undefined {
  if (!option) return undefined;
  const { name, values } = option;
  switch (name) {
    case 'angle':
      return 'Pass the option `angle` (--angle radian, as for a torque, or --angle turn, as from rpm to Hz)';
    case 'reciprocal':
      return 'Pass the option `reciprocal` (--reciprocal)';
    case 'atmosphere':
      return 'Pass the option `atmosphere` (--atmosphere "1 atm")';
    case 'column':
    case 'unitColumn':
      return `Its columns are ${values.map(String).map(quote).join(', ')}`;
    case 'decimal':
      return "Name the file's sign with --decimal";
    case 'missing':
      return 'If it marks missing data, name it with --missing';
    case 'to':
      return `To keep the mark, write --to ${inShell(String(values[0]))}`;
    case 'unitsRow':
      return 'Add --units-row or --no-units-row';
    case 'unit':
      if (reason === 'missing-unit') return 'Name one with --unit or --unit-column';
      if (values.length === 0)
        return "Give the unit with --unit, and any factor before it, as in --unit '1000 t'";
      return typeof values[0] === 'string'
        ? `Put it before the unit in --unit, as in --unit ${inShell(values[0])}`
        : 'Leave out --unit to apply that scale';
    default:
      return `Pass ${flagFor(name)}`;
  }
}

/** The message of an error, with flags in place of options. */
export function errorMessage(error: OpenUnitsError): string {
  const { span, suggestions } = error;
  // Two options also stand inside a sentence, as in "the `unit` option says".
  const problem = error.problem.replace(/[Tt]he `(unit|to)` option/, '--$1');
  const advice = adviceOn(error);
  return describeFault(advice ? `${problem}. ${advice}` : problem, { span, suggestions });
}

/** The message of a note on a table, with the flag that would settle it. */
export function noteMessage({ kind, message, option }: TableNote): string {
  if (!option) return message;
  const values = option.values.flat().map(String);
  switch (kind) {
    case 'differences':
      return `${message} If it holds differences, write --to ${inShell(values.join())}.`;
    case 'missing-value':
      return `${message} To leave such rows empty, add --missing ${values.join(' --missing ')}.`;
    case 'scale-in-title':
      return `${message} If it is this column's, put it before the unit in --unit.`;
    case 'written-sign':
      return `${message} Name the sign with --decimal.`;
    default:
      return `${message} Settle it with ${flagFor(option.name)}.`;
  }
}
