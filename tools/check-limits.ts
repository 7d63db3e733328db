// Feeds the built packages hostile input. Run with --max-old-space-size=256 --expose-gc.
import { fromAstro } from '@openunits/astro';
import { convert } from '@openunits/calculator';
import {
  canonical,
  check,
  fromPolish,
  LIMITS,
  OpenUnitsError,
  parse,
  valueIn,
} from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import {
  commonUnits,
  formatQuantity,
  fromLocale,
  intlAdapter,
  preferredUnit,
} from '@openunits/intl';
import { mathjsAdapter } from '@openunits/mathjs';
import { fromUcum } from '@openunits/ucum';
import * as math from 'mathjs';

/** Far above the time that any of these takes, so that a busy machine does not fail the check. */
const SLOWEST_MILLISECONDS = 2000;
const MOST_GROWTH_BYTES = 5e6;

const { toNative, fromNative } = mathjsAdapter(math);
const intl = intlAdapter();
const READERS: Readonly<Record<string, (text: string) => unknown>> = {
  parse,
  check,
  canonical,
  fromPolish,
  toNative,
  fromEveryday,
  convert: (text) => convert(text, 'm'),
  fromUcum,
  fromAstro: (text) => fromAstro(text, 'ogip'),
  fromLocale: (text) => fromLocale(text, { locale: 'de' }),
  formatQuantity: (text) => formatQuantity(text, { locale: 'de', usage: 'default' }),
  preferredUnit,
  commonUnits,
  'a locale': (locale) => formatQuantity('1 m', { locale }),
  'a CLDR identifier': (unit) => intl.fromNative({ value: 1, unit }),
};

const repeated = (piece: string, end = ''): string =>
  piece.repeat(Math.floor((LIMITS.length - end.length) / piece.length)) + end;
const HOSTILE = [
  'm'.repeat(1e7),
  '('.repeat(4000),
  'm^1e9',
  '1e999999999',
  'm/0',
  ...[
    'k',
    'da',
    'Nm',
    'm ',
    ' ',
    '1',
    '1 ',
    '{',
    '{}',
    'm/(',
    'm/',
    'm.',
    'm-',
    'per ',
    '* ',
    'deg^999 ',
    '9e9999 ',
    'µ',
    '²',
    'ton ',
    'kg CO2 ',
    'CO2',
    'ugm2 ',
    'W/C ',
    'aB',
    '1,000',
    '5 ft ',
    'm_',
    'C*',
    'a_b_',
    'm + ',
    'm * ',
    '(7)^900 / ',
    '1e-99 + ',
    '(m)',
    '1.000',
    'meter-',
    'meter-per-',
    'square-',
    'foot-and-',
  ].flatMap((piece) => [repeated(piece, 'm'), repeated(piece, '!')]),
];

function milliseconds(read: (text: string) => unknown, text: string): number {
  const start = performance.now();
  try {
    read(text);
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
  }
  return performance.now() - start;
}

function heapAfter(from: number, to: number): number {
  for (let index = from; index < to; index++) {
    const text = `2 km^${(index % 1000) / 1000} g^${Math.floor(index / 1000) / 1000}`;
    fromNative(toNative(text));
    // The slower readers see a tenth of them, which is still far more than a cache holds.
    if (index % 10 === 0) valueIn(fromEveryday(`2 km {${index}}`), `m {${index}}`);
    if (index % 10 === 1) valueIn(text, text);
  }
  // A new locale takes milliseconds and much memory, so a few hundred fill every cache and show a leak.
  for (let index = from; index < from + 256; index++) {
    const locale = `de-x-${index}`;
    formatQuantity(fromLocale(`2 km {${index}}`, { locale }), { locale, usage: 'default' });
  }
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

for (const [name, read] of Object.entries(READERS)) {
  const [slowest = 0, text = ''] =
    HOSTILE.map((each) => [milliseconds(read, each), each] as const).sort(
      (a, b) => b[0] - a[0],
    )[0] ?? [];
  console.log(
    `${name}: at most ${slowest.toFixed(1)} ms, for ${JSON.stringify(text.slice(0, 12))}...`,
  );
  if (slowest > SLOWEST_MILLISECONDS) process.exitCode = 1;
}

const settled = heapAfter(0, 10_000);
const growth = heapAfter(10_000, 1_010_000) - settled;
console.log(`A million distinct units grow the heap by ${(growth / 1e6).toFixed(1)} MB.`);
if (growth > MOST_GROWTH_BYTES) process.exitCode = 1;
