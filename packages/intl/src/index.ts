/**
 * Shows and reads quantities in a person's own units and language, through `Intl.NumberFormat`.
 *
 * @packageDocumentation
 */

// Showing
export { intlAdapter, type IntlQuantity } from './adapter.js';
export type { LocaleOption, MeasurementSystem } from './options.js';

// Choosing units

// Reading
export { fromLocale, type FromLocaleOptions } from './reading/from-locale.js';
