/**
 * Translates between OpenUnits and convert-units, versions 2 and 3.
 *
 * @packageDocumentation
 */

export {
  convertUnitsAdapter,
  type ConvertUnitsAdapter,
  type ConvertUnitsAdapterOptions,
  type ValueWithUnit,
} from './adapter.js';
