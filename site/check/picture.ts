import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ROOT } from '../../tools/workspace.js';
import { open, type Scenario } from './browser.js';

const MOST_BYTES = 150_000;

/** The picture for the README: the box, the reading and the three libraries. */
export const PICTURE: Scenario = {
  viewport: { width: 912, height: 900 },
  deviceScaleFactor: 1.75,
  // The page's Content Security Policy would block the style that is added below.
  bypassCSP: true,
  async run(page) {
    await open(page, '#q=2%20t');
    await page.addStyleTag({
      content: `header, footer, #examples, section:nth-of-type(n + 3) { display: none }
        body { padding: 1rem 1.25rem } #read { margin: 0 } section { margin-top: 1rem }
        #libraries { min-height: 0 }`,
    });
    const { length } = await page
      .locator('body')
      .screenshot({ path: join(ROOT, 'docs', 'playground.png') });
    assert.ok(length < MOST_BYTES, `The picture has ${length} bytes.`);
  },
};
