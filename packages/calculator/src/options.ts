import type { Source } from '@openunits/core';
import { badOption } from '@openunits/core/toolkit';
import type { Assumption, EverydayOptions } from '@openunits/everyday';
import { angles } from '../../../definitions/calculator.json';

/** The options of {@link convert}. Those of `fromEveryday`, such as `region`, apply too. */
export interface ConvertOptions extends Omit<EverydayOptions, 'dimension' | 'like'> {
  /** How many significant digits to give, from 1 to 34. The default is 16. */
  readonly precision?: number | undefined;
  /** Take the reciprocal where that is what converts: `L/100km` to `mpg`, or a pace to a speed. */
  readonly reciprocal?: boolean | undefined;
  /** The angle that counts as 1: `radian` from torque times `rpm` to `W`, `turn` from `rpm` to `Hz`. */
  readonly angle?: 'radian' | 'turn' | undefined;
  /** The pressure of the air, such as `'1 atm'`, to go between gauge and absolute pressures. */
  readonly atmosphere?: Source | undefined;
}

/** Something that a conversion assumed. `option` names the option that would decide it, if any. */
export interface ConversionAssumption extends Omit<Assumption, 'span' | 'option'> {
  /** The word that it is about, as written. */
  readonly word: string;
  readonly option?: Assumption['option'];
}

/** The definitions hold π to 40 digits. */
const MOST_PRECISION = 34;

export function assertOptions({ precision = 1, angle, reciprocal }: ConvertOptions): void {
  if (!Number.isInteger(precision) || precision < 1 || precision > MOST_PRECISION)
    throw badOption(
      `The precision must be a whole number from 1 to ${MOST_PRECISION}`,
      'out-of-range',
    );
  if (typeof (reciprocal ?? false) !== 'boolean')
    throw badOption('The `reciprocal` option is true or false');
  if (angle !== undefined && !Object.hasOwn(angles, angle))
    throw badOption('The `angle` option is radian or turn');
}
