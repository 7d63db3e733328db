// Checks the sizes of the bundles. Then runs the conformance cases, and the manual's form, in
// headless Chromium. Set CHROMIUM if the browser is not on the PATH as "chromium".
import assert from 'node:assert/strict';
import type { Browser, Page } from 'playwright-core';
import { bundle, measureBundles } from './bundle.js';
import { launch } from './chromium.js';
import { formExample } from './form-example.js';

const CONFORMANCE_SCRIPT = `
  import { formatReport, runAdapter, runCore } from '@openunits/conformance';
  import { subjects } from './conformance/test/subjects.ts';
  const reports = [['core', runCore()], ...Object.entries(subjects).map(([name, subject]) => [name, runAdapter(subject)])];
  const lines = reports.map(([name, report]) => name + ': ' + formatReport(report));
  const sound = reports.every(([, report]) => report.failed === 0 && report.passed > 0);
  document.querySelector('pre').textContent = [...lines, sound ? 'All hold.' : 'Some fail.'].join('\\n');
`;

/** For each locale, what a reader types, picks from the menu and then sees. A mile is 1609.344 m. */
const FORM_STEPS: Readonly<
  Record<string, readonly (readonly [typed: string, picked: string, shown: RegExp])[]>
> = {
  'en-US': [
    ['16,093.44 m', '', /^10 mi$/],
    ['2 miles', 'ft', /^10,560 ft$/],
    ['5 kg', 'ft', /is a mass, but a length is needed/],
  ],
  'de-DE': [
    ['1.500 m', '', /^1,5\skm$/],
    ['2,5 Kilometer', 'm', /^2\.500\sm$/],
  ],
  'fr-FR': [['100 pouces', 'cm', /^254\scm$/]],
};

/** Opens a page of `markup` and the bundled `script` for a reader in `locale`. Any error on it fails `work`. */
async function onPage(
  browser: Browser,
  { markup, script, locale }: { markup: string; script: string; locale: string },
  work: (page: Page) => Promise<void>,
): Promise<void> {
  const page = await browser.newPage({ locale });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.setContent(
      `<!doctype html>${markup}<script type="module">${bundle(script)}</script>`,
      {
        timeout: 120_000,
      },
    );
    await work(page);
  } finally {
    await page.close();
    assert.deepEqual(errors, []);
  }
}

function checkConformance(browser: Browser): Promise<void> {
  const content = { markup: '<pre></pre>', script: CONFORMANCE_SCRIPT, locale: 'en-US' };
  return onPage(browser, content, async (page) => {
    const outcome = await page.innerText('pre');
    console.log(outcome);
    assert.ok(outcome.endsWith('All hold.'), 'A conformance case fails.');
  });
}

async function checkForm(browser: Browser): Promise<void> {
  const { lines, markup, script } = formExample();
  assert.ok(lines < 15, `The manual's form has ${lines} lines.`);
  for (const [locale, steps] of Object.entries(FORM_STEPS))
    await onPage(browser, { markup, script, locale }, async (page) => {
      for (const [typed, picked, shown] of steps) {
        await page.locator('input').clear();
        await page.locator('input').pressSequentially(typed);
        await page.selectOption('select', { value: picked });
        assert.match(await page.innerText('output'), shown);
      }
    });
  console.log(
    `The manual's form of ${lines} lines works in ${Object.keys(FORM_STEPS).join(', ')}.`,
  );
}

function checkBundles(): void {
  const sizes = measureBundles();
  console.table(sizes);
  for (const { name, alarm = Infinity, 'gzipped bytes': bytes } of sizes) {
    if (bytes <= alarm) continue;
    console.log(
      `Past its alarm: ${name}. See what grew, and raise the alarm if that is worth its size.`,
    );
    process.exitCode = 1;
  }
}

async function main(): Promise<void> {
  checkBundles();
  const browser = await launch();
  try {
    await checkConformance(browser);
    await checkForm(browser);
  } finally {
    await browser.close();
  }
}

void main();
