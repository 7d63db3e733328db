// Builds the site, runs the examples of its reference, and uses it in headless Chromium.
//   npm run check:site                    set CHROMIUM if the browser is not on the PATH as "chromium"
//   npm run check:site -- --screenshot    also renews docs/playground.png
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright-core';
import { median } from '../../tools/bench/median.js';
import { launch } from '../../tools/chromium.js';
import { buildSite } from '../build/site.js';
import { open, visit } from './browser.js';
import { faultsInExamples } from './examples.js';
import { checkFiles, checkSizes } from './files.js';
import { hosted } from './host.js';
import { PICTURE } from './picture.js';
import { PLAYGROUND } from './playground.js';
import { REFERENCE, ROUND_TRIP } from './reference.js';

async function step(title: string, work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
    console.log(`ok   ${title}`);
  } catch (error) {
    console.error(`FAIL ${title}\n${String(error)}`);
    process.exitCode = 1;
  }
}

/** Prints the medians of five loads. The limit is loose, so that a busy machine passes. */
async function time(page: Page): Promise<void> {
  const times: Record<string, number[]> = { 'first answer': [], libraries: [] };
  for (let load = 0; load < 5; load++) {
    await open(page, '#q=3%20kGy');
    const marks = await page.evaluate(() =>
      performance.getEntriesByType('mark').map(({ name, startTime }) => ({ name, startTime })),
    );
    for (const { name, startTime } of marks) times[name]?.push(startTime);
  }
  for (const [name, each] of Object.entries(times)) {
    const milliseconds = median(each);
    console.log(`     ${milliseconds.toFixed(0)} ms to the ${name}`);
    assert.ok(milliseconds < 5000, `The page is slow to show the ${name}.`);
  }
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { screenshot: { type: 'boolean' } } });
  const functions = await buildSite();
  await step(`each of ${functions.length} main functions has an example that holds`, async () => {
    const faults = await faultsInExamples(functions);
    assert.ok(functions.length > 0 && faults.length === 0, faults.join('\n'));
  });
  await step('the files are self-contained', checkFiles);
  await step('the playground is small', checkSizes);
  const browser = await launch();
  try {
    const picture = values.screenshot ? { 'docs/playground.png is renewed': PICTURE } : {};
    const scenarios = { ...PLAYGROUND, ...REFERENCE, ...picture };
    for (const [title, { run, ...options }] of Object.entries(scenarios))
      await step(title, () => visit(browser, options, run));
    await step('the site works from a host, under a sub-path', () =>
      hosted((base) => visit(browser, { base }, ROUND_TRIP.run)),
    );
    await step('the playground is quick', () => visit(browser, {}, time));
  } finally {
    await browser.close();
  }
}

void main();
