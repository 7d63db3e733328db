import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { EXAMPLES } from '../src/examples.js';
import { open, shows, type Scenario } from './browser.js';

const hashOf = (page: Page): string => new URL(page.url()).hash;
const click = (page: Page, within: string, name: string): Promise<void> =>
  page.locator(within).getByRole('button', { name, exact: true }).click();
const focused = (page: Page): Promise<string | undefined> =>
  page.evaluate(() => document.activeElement?.id);

/** The verdicts on the three libraries, on their own or through us, without their signs. */
async function verdicts(page: Page, way: 'On its own' | 'Through OpenUnits'): Promise<string[]> {
  const found = page.locator('.outcome', { hasText: way }).locator('.verdict');
  return (await found.allTextContents()).map((text) => text.slice(1));
}

const SAME = 'Same value';
const ON_THEIR_OWN: Readonly<Record<string, readonly string[]>> = {
  '2 t': [SAME, SAME, '9.28% too small'],
  '2 bbl': ['26.2% too small', SAME, 'Refused'],
  '20 degC': [SAME, 'Another temperature', 'Refused'],
  '20 C': [SAME, SAME, 'Another quantity'],
  '30 m/h': [SAME, SAME, '1,610 times too large'],
  // js-quantities means a square foot, but calculates with a square metre.
  '1 sqft': [SAME, '10.8 times too large', 'Refused'],
  [`${'min4 '.repeat(12)}!`]: ['Refused', 'Not tried', 'Refused'],
  [`${'min%'.repeat(30)}!`]: ['Refused', 'Not tried', 'Refused'],
};

const IN_NOTATION = [
  ['ucum', 'mm[Hg]', 'mmHg'],
  ['fits', 'km s-1', 'km/s'],
  ['ogip', 'km /s**2', 'km/s^2'],
  ['cds', 'km.s-1', 'km/s'],
  ['vounits', 'm**2', 'm^2'],
  ['mathjs', '2 bbl', '2 bbl_beer'],
  ['js-quantities', '20 tempC', '20 degC'],
  ['convert-units', '2 t', '2 ton_US'],
] as const;

export const PLAYGROUND: Readonly<Record<string, Scenario>> = {
  'a shared address gives the whole reading': {
    async run(page) {
      await open(page, '#q=3%20kGy');
      assert.equal(await page.getByLabel('Quantity or unit').inputValue(), '3 kGy');
      assert.equal(await page.locator('.typeset math').textContent(), '3kGy');
      await shows(page, '.words', '3 kilograys');
      await shows(page, '.facts', 'length squared per time squared (absorbed dose');
      assert.deepEqual(await page.locator('.tree code').allTextContents(), ['3', 'k Gy']);
      await shows(page, '.library', '3000 J / kg');
    },
  },
  'the first answer does not wait for the libraries': {
    async run(page) {
      await page.route('**/extras.js', (route) => route.fulfill({ body: '' }));
      await page.goto('index.html#q=5%20km');
      await shows(page, '.words', '5 kilomet');
      await shows(page, '#libraries', 'did not load');
    },
  },
  'a malformed address is taken as it stands': {
    async run(page) {
      for (const [hash, text] of [
        ['#q=50%', '50%'],
        ['#q=%E0%A4%A', '\uFFFD%A'],
        ['#q=1e+3%20m&from=constructor', '1e+3 m'],
        ['#&&=', '2 t'],
        ['#q=', ''],
      ]) {
        await open(page, hash);
        assert.equal(await page.inputValue('#q'), text);
      }
    },
  },
  'the address follows the input, and the back button undoes a step': {
    async run(page) {
      await open(page, '#q=');
      await page.locator('#q').pressSequentially('3 kGy');
      assert.equal(hashOf(page), '#q=3%20kGy');
      await click(page, '#examples', '2 bbl');
      await page.goBack();
      await shows(page, '.words', '3 kilograys');
      await page.goBack();
      await shows(page, '#answer', 'Type a quantity');
    },
  },
  'a disagreement is judged by value, and marked in words': {
    async run(page) {
      await open(page);
      assert.deepEqual(await verdicts(page, 'Through OpenUnits'), [SAME, SAME, SAME]);
      await page.fill('#q', '45 g {chem: CO2}/kWh');
      assert.deepEqual(await verdicts(page, 'Through OpenUnits'), [SAME, 'Refused', 'Refused']);
      for (const [text, expected] of Object.entries(ON_THEIR_OWN)) {
        await page.fill('#q', text);
        assert.deepEqual(await verdicts(page, 'On its own'), expected, text);
      }
    },
  },
  'no example reaches a library with another value': {
    async run(page) {
      await open(page);
      for (const { q } of Object.values(EXAMPLES).flat()) {
        await click(page, '#examples', q);
        const found = await verdicts(page, 'Through OpenUnits');
        assert.match(found.join(), /^(?:(?:Same value|Refused),?){3}$/, q);
      }
    },
  },
  'every other notation is read': {
    async run(page) {
      await open(page);
      for (const [notation, text, standard] of IN_NOTATION) {
        await page.getByLabel('Notation').selectOption(notation);
        await page.fill('#q', text);
        assert.equal(await page.locator('.facts code').first().textContent(), standard);
      }
      await open(page, '#q=%5Bpi%5D.m2');
      await click(page, '.fault', 'UCUM');
      assert.equal(hashOf(page), '#q=%5Bpi%5D.m2&from=ucum');
      await page.reload();
      await shows(page, '.words', 'square metres');
    },
  },
  'an error shows its place, and a suggestion or another meaning can be clicked': {
    async run(page) {
      await open(page, '#q=2%20ton');
      assert.equal(await page.textContent('.fault mark'), 'ton');
      await click(page, '.fault', '2 ton_US');
      assert.equal(hashOf(page), '#q=2%20ton_US');
      await page.fill('#q', '5 gallons');
      await click(page, '.note', '5 gal_UK');
      assert.equal(await page.inputValue('#q'), '5 gal_UK');
      assert.equal(await page.locator('.note, .fault').count(), 0);
    },
  },
  'the second box converts, and mends its target': {
    async run(page) {
      await open(page);
      await shows(page, '.total', '= 48.28032 km');
      await page.fill('#calc', '2 lb');
      await page.fill('#to', 'kilogrm');
      assert.equal(await page.textContent('#result mark'), 'kilogrm');
      await click(page, '#result', 'kg');
      await page.reload();
      await shows(page, '.total', '= 0.90718474 kg');
    },
  },
  'a quantity is shown, and read, in the chosen locale': {
    async run(page) {
      await open(page, '#q=1.8%20m&locale=xx&usage=constructor');
      await page.getByLabel('Used for').selectOption('person-height');
      await shows(page, '#local', /5 feet,? 11 inches/);
      await page.getByLabel('Locale').selectOption({ label: 'German (Germany)' });
      await page.reload();
      await shows(page, '#local [lang=de-DE]', /180\sZentimeter/);
      await page.getByLabel('Notation').selectOption('local');
      await page.fill('#q', '1.500 Meter');
      assert.equal(await page.locator('.facts code').first().textContent(), '1500 m');
      await page.fill('#q', '');
      await shows(page, '#local', 'the first box');
    },
  },
  'typed markup stays text': {
    // Turn off the Content Security Policy, so that it cannot hide a failure to escape.
    bypassCSP: true,
    async run(page) {
      for (const text of ['<img src=x onerror=alert(1)>', '{<b>x</b>}', '{</mtext><img src=x>}']) {
        const value = encodeURIComponent(text);
        await open(page, `#q=${value}&calc=${value}&to=${value}`);
        assert.ok((await page.textContent('#answer'))?.includes(text), text);
        assert.equal(await page.locator('main img, main b').count(), 0, text);
      }
    },
  },
  'the keyboard is enough, and the answer is announced': {
    async run(page) {
      await open(page, '#q=');
      for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
      assert.equal(await focused(page), 'q');
      await page.keyboard.type('2 ton');
      const toSuggestion = Object.values(EXAMPLES).flat().length + 2;
      for (let step = 0; step < toSuggestion; step++) await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      assert.equal(await page.inputValue('#q'), '2 t');
      assert.equal(await focused(page), 'q');
      await shows(page, '[aria-live=polite]', 'convert-units disagrees');
    },
  },
  'a phone needs no sideways scrolling': {
    viewport: { width: 320, height: 640 },
    async run(page) {
      await open(page);
      for (const text of ['2 t', '15e5 kW/(K m)', 'x'.repeat(300), 'kg m A K mol cd s/(Pa J W)']) {
        await page.fill('#q', text);
        await page.fill('#calc', text);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, text);
      }
    },
  },
  'dark mode is dark': {
    colorScheme: 'dark',
    async run(page) {
      await open(page);
      const ground = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      assert.match(ground, /^rgb\([1-3]?\d, [1-3]?\d, [1-3]?\d\)$/);
    },
  },
};
