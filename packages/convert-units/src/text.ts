import { OpenUnitsError } from '@openunits/core';
import { faultAt } from '@openunits/core/toolkit';

/** The library has no text of its own, so `5 t` stands for `convert(5).from('t')`. */
export function splitText(text: string): { value: number; unit: string } {
  const [, digits = '1', unit] =
    /^(-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)?\s*(\p{L}\S*)$/iu.exec(text.trim()) ?? [];
  if (unit === undefined) {
    const problem = 'Expected a number and one abbreviation';
    throw new OpenUnitsError('syntax', problem, faultAt(text, 0, text.length));
  }
  const value = Number(digits);
  if (value === 0 && /^[^e]*[1-9]/i.test(digits))
    throw new OpenUnitsError('out-of-range', 'The value is too small to be held');
  return { value, unit };
}
