import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { DIST } from '../build/paths.js';

const ON_DISK = `${pathToFileURL(DIST).href}/`;

export interface Visit extends BrowserContextOptions {
  /** Where the site is. The default is its folder on disk. */
  readonly base?: string;
}

/** Runs `work` in a new tab. Any error, dialog or request beyond the site fails it. */
export async function visit(
  browser: Browser,
  { base = ON_DISK, ...options }: Visit,
  work: (page: Page) => Promise<void>,
): Promise<void> {
  const context = await browser.newContext({ baseURL: base, ...options });
  const faults: string[] = [];
  try {
    context.setDefaultTimeout(15_000);
    await context.route(
      ({ href }) => !href.startsWith(base),
      (route) => {
        faults.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('requestfailed', (request) => {
      // Leaving a page cancels what it still loads.
      if (request.failure()?.errorText !== 'net::ERR_ABORTED') faults.push(`No ${request.url()}`);
    });
    page.on('console', (message) => {
      if (message.type() === 'error') faults.push(message.text());
    });
    page.on('dialog', (dialog) => {
      faults.push(`A dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    await work(page);
  } finally {
    await context.close();
    assert.ok(faults.length === 0, [...new Set(faults)].slice(0, 5).join('\n'));
  }
}

/** Opens the playground afresh, and waits for its second script. */
export async function open(page: Page, hash = ''): Promise<void> {
  await page.goto('about:blank');
  await page.goto(`index.html${hash}`);
  await page.locator('#result > *').first().waitFor();
}

/** Waits until the element holds `text`. */
export function shows(page: Page, selector: string, text: string | RegExp): Promise<void> {
  return page.locator(selector, { hasText: text }).first().waitFor({ state: 'attached' });
}

export interface Scenario extends Visit {
  readonly run: (page: Page) => Promise<void>;
}
