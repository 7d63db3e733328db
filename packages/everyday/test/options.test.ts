import { format } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { OPTIONS } from '../src/options.js';

/** For each option: a text, and what it means under two values. */
const SAMPLES = {
  ton: ['5 tons', ['short', '5 ton_US'], ['long', '5 ton_UK']],
  region: ['5 gallons', ['US', '5 gal'], ['UK', '5 gal_UK']],
  decimal: ['1,500 m', ['.', '1500 m'], [',', '1.500 m']],
  unknown: ['5 widgets', ['mark', '5 {widgets}'], ['refuse', undefined]],
  spellings: ['5 MT', [{ MT: 't' }, '5 t'], [{ MT: 'Mt' }, '5 Mt']],
  strict: ['5 pints', [false, '5 pt'], [true, undefined]],
  dollar: ['5 dollars', ['USD', '5 {currency: USD}'], ['CAD', '5 {currency: CAD}']],
  dimension: ['5 C', ['Θ', '5 degC'], [{ T: 1, I: 1 }, '5 C']],
  like: ['5 m', ['s', '5 min'], ['km', '5 m']],
} as const;

test.each(Object.keys(OPTIONS))('no cache gives the answer for another `%s`', (name) => {
  const [text, ...cases] = SAMPLES[name];
  for (const [value, meaning] of [...cases, ...cases])
    expect(unlessRefused(() => format(fromEveryday(text, { [name]: value })))).toBe(meaning);
});

test('the reader looks at no option that the table lacks', () => {
  const seen = new Set();
  const watched = new Proxy({}, { get: (_, name) => void seen.add(name) });
  // The space keeps each text out of reach of the answers cached above.
  for (const [text] of Object.values(SAMPLES))
    unlessRefused(() => fromEveryday(`${text} `, watched));
  // Core reads `unitsBySpelling` to tell options from definitions that were passed without braces.
  const known = [...Object.keys(OPTIONS), 'definitions', 'onNotes', 'unitsBySpelling'];
  expect([...seen].sort()).toEqual(known.sort());
});

test.each([
  { ton: 'big' },
  { region: 'EU' },
  { decimal: ';' },
  { unknown: 'skip' },
  { spellings: 'MT' },
])('%j is refused', (options) => {
  expect(() => fromEveryday('5 m', options as any)).toThrow(
    expect.objectContaining({ reason: 'bad-option' }),
  );
});
