/** The locales on offer, chosen for a range of scripts, digits, separators and unit systems. */
export const LOCALES = [
  'en-US',
  'en-GB',
  'en-IN',
  'de-DE',
  'es-MX',
  'fr-FR',
  'pt-BR',
  'sv-SE',
  'ru-RU',
  'ar-EG',
  'hi-IN',
  'ja-JP',
  'zh-CN',
] as const;

/** What a quantity may measure, by CLDR's names. */
export const USAGES = {
  default: 'Anything',
  road: 'A distance by road',
  'person-height': "A person's height",
  person: "A person's weight",
  weather: 'A temperature outside',
  rainfall: 'Rainfall',
  land: 'An area of land',
  fluid: 'A liquid',
  'vehicle-fuel': 'Fuel consumption',
} as const;

export type Usage = keyof typeof USAGES;

export function isUsage(name: string): name is Usage {
  return Object.hasOwn(USAGES, name);
}
