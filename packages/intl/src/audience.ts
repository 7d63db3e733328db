// What a locale says about its reader's units, by UTS #35, part 6, "Unit Preferences".
import { BoundedCache } from '@openunits/core/toolkit';
import type { MeasurementSystem } from './options.js';

/** The reader's preferences for units, taken from a locale. */
export interface Audience {
  /** A region code such as `GB`, or `001` for the world. */
  readonly region: string;
  /** A requested system. The region's own units are used only if they belong to it. */
  readonly system?: MeasurementSystem | undefined;
  /** A requested temperature unit, which overrides both region and system. */
  readonly temperature?: string | undefined;
}

/** The region whose units stand for each system. */
export const HOME_REGIONS = { metric: '001', US: 'US', UK: 'GB' } as const;

const MS_VALUES = /* @__PURE__ */ new Map<unknown, MeasurementSystem>([
  ['metric', 'metric'],
  ['ussystem', 'US'],
  ['uksystem', 'UK'],
]);

const MU_VALUES = /* @__PURE__ */ new Map<unknown, string>([
  ['celsius', 'degC'],
  ['fahrenhe', 'degF'],
  ['kelvin', 'K'],
]);

const audiences = /* @__PURE__ */ new BoundedCache<Audience>(256);

/** The value of a `-u-` keyword. `Intl.Locale` has no property for those that concern units. */
function keyword(tag: string, key: string): string | undefined {
  const [withoutPrivateUse = ''] = tag.split('-x-');
  return new RegExp(`-u(?:-\\w{2,8})*?-${key}-(\\w{3,8})`).exec(withoutPrivateUse)?.[1];
}

/** The audience of a locale. As the standard asks, a keyword with an unknown value is ignored. */
export function audienceOf(locale: Intl.Locale): Audience {
  return audiences.getOrCompute(locale.toString(), (tag) => ({
    // The value of `rg` is a region and a subdivision: `gbzzzz`, `usca`.
    region: keyword(tag, 'rg')?.slice(0, 2).toUpperCase() ?? locale.maximize().region ?? '001',
    system: MS_VALUES.get(keyword(tag, 'ms')),
    temperature: MU_VALUES.get(keyword(tag, 'mu')),
  }));
}
