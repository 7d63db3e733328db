/**
 * Shows and reads quantities in a person's own units and language, through `Intl.NumberFormat`.
 *
 * @packageDocumentation
 */

// Showing
export { intlAdapter, type IntlQuantity } from './adapter.js';
export type { DigitOptions, FormatOptions } from './format-options.js';
export { formatQuantity } from './format-quantity.js';
export type { LocaleOption, MeasurementSystem } from './options.js';

// Choosing units
export { commonUnits, type CommonUnitsOptions } from './common-units.js';
export { preferredUnit, type PreferenceOptions } from './preferred-unit.js';

// Reading
export { fromLocale, type FromLocaleOptions } from './reading/from-locale.js';
