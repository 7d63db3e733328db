import type { ConversionOptions } from '@openunits/core';
import { badOption, BoundedCache, quote } from '@openunits/core/toolkit';

/** The option that says whose language and units are meant. */
export interface LocaleOption extends ConversionOptions {
  /** A language tag such as `de` or `en-GB`, or a list in order of preference. The default is the platform's. */
  readonly locale?: string | Intl.Locale | readonly (string | Intl.Locale)[] | undefined;
}

/** A system of measurement. */
export type MeasurementSystem = 'metric' | 'US' | 'UK';

const locales = new BoundedCache<Intl.Locale | undefined>(256);

/** Undefined if the platform lacks the language, where Intl would silently use another. */
function supportedLocale(tag: unknown): Intl.Locale | undefined {
  if (typeof tag !== 'string' && !(tag instanceof Intl.Locale))
    throw badOption('The `locale` option must be a language tag, such as "en-GB" or "de"');
  return locales.getOrCompute(String(tag), (text) => {
    try {
      const [supported] = Intl.NumberFormat.supportedLocalesOf(text);
      return supported === undefined ? undefined : new Intl.Locale(supported);
    } catch {
      throw badOption(`${quote(text)} is not a language tag, such as "en-GB", "de" or "pt-BR"`);
    }
  });
}

/** The first locale of the option that the platform has. */
export function localeOf(locale: LocaleOption['locale']): Intl.Locale {
  const tags: readonly unknown[] = Array.isArray(locale) ? locale : [locale ?? platformLocale()];
  for (const tag of tags) {
    const supported = supportedLocale(tag);
    if (supported) return supported;
  }
  throw badOption(
    `This platform has no locale ${quote(tags.join(', '))}. Choose one that Intl.NumberFormat.supportedLocalesOf accepts, such as "en-GB" or "de"`,
  );
}

let defaultLocale: string | undefined;

function platformLocale(): string {
  return (defaultLocale ??= new Intl.NumberFormat().resolvedOptions().locale);
}

/** `value`, if it is undefined or one of `choices`. */
export function choiceOf<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  throw badOption(`The \`${name}\` option must be one of ${choices.map(quote).join(', ')}`);
}
