import assert from 'node:assert/strict';
import { entryPoints } from '../build/reference.js';
import { open, shows, type Scenario } from './browser.js';

/** From the playground to an example in the reference, and back. */
export const ROUND_TRIP: Scenario = {
  async run(page) {
    await open(page);
    await page.getByRole('link', { name: 'API reference' }).click();
    for (const name of entryPoints().keys())
      await shows(page, '.site-menu a', new RegExp(`^${name}$`));
    await page.locator('.col-content').getByRole('link', { name: 'valueIn' }).click();
    await shows(page, 'pre', "valueIn('3 ft', 'm'); // 0.9144");
    await page.getByRole('link', { name: 'Playground' }).first().click();
    await shows(page, '.differs', '9.28% too small');
  },
};

export const REFERENCE: Readonly<Record<string, Scenario>> = {
  'the reference has every entry point, and links to the playground': ROUND_TRIP,
  'the reference can be searched': {
    async run(page) {
      await page.goto('api/index.html');
      await page.getByRole('button', { name: 'Search' }).click();
      await page.locator('#tsd-search-status:empty').waitFor({ state: 'attached' });
      await page.keyboard.type('migrateText');
      await shows(page, '#tsd-search-results', 'migrateText');
    },
  },
  "the toolkit's small helpers are marked as internal": {
    async run(page) {
      await page.goto('api/modules/_openunits_core_toolkit.html');
      const helpers = page.locator('.col-content details', { hasText: 'Internal helpers' });
      assert.equal(await helpers.getByRole('link', { name: 'toSides', exact: true }).count(), 0);
      await helpers.getByRole('link', { name: 'templateOf', exact: true }).click();
      await shows(page, '.tsd-tag', 'Internal');
    },
  },
};
