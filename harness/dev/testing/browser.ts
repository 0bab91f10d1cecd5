import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, describe, expect } from 'vitest';
import type { Results } from '../../engine/results/result.js';
import { renderReport } from '../../report/html.js';
import { executablePath, launchChromium } from './chromium.js';
import { scratch } from './scratch.js';

let browser: Browser | undefined;
const complaints: string[] = [];

/** Tests that need a browser. Each also fails if the page logs an error or makes a request. */
export function describeInBrowser(title: string, tests: () => void): void {
  if (!executablePath) {
    process.stderr.write(
      `Skipped the tests of ${title}: no Chromium found. Install it, or set PROBEMARK_BROWSER.\n`,
    );
  }
  describe.skipIf(!executablePath)(title, () => {
    afterEach(async () => {
      for (const context of browser?.contexts() ?? []) await context.close();
      expect(complaints.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      browser = undefined;
    });
    tests();
  });
}

/** Writes a report, and gives its `file:` address. */
export function reportUrl(results: Pick<Results, 'submissions'> & Partial<Results>): string {
  const html = renderReport({ schemaVersion: 1, seed: 1, ...results });
  return pathToFileURL(join(scratch({ 'report.html': html }), 'report.html')).href;
}

/** `prelude` runs in the page before its own script. */
export async function openPage(
  url: string,
  options?: BrowserContextOptions,
  prelude?: () => void,
): Promise<Page> {
  browser ??= await launchChromium();
  const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
  if (prelude) await context.addInitScript(prelude);
  const page = await context.newPage();
  page.on('pageerror', ({ message }) => complaints.push(message));
  // A breach of the page's policy is logged as an error, whether or not a request went out.
  page.on('console', (logged) => logged.type() === 'error' && complaints.push(logged.text()));
  page.on('request', (request) => {
    // A blob is the page's own memory: the playground starts its worker from one.
    const isOwn = request.url() === url.split('#')[0] || request.url().startsWith('blob:');
    if (!isOwn) complaints.push(`requested ${request.url()}`);
  });
  await page.goto(url);
  await page.locator('h1').waitFor();
  return page;
}

/** What a paste would give. */
export async function clipboardOf(page: Page): Promise<string> {
  await page.getByText('Copied as Markdown').waitFor();
  await page.context().grantPermissions(['clipboard-read']);
  const text = await page.evaluate(() => Clipboard.prototype.readText.call(navigator.clipboard));
  return text.replaceAll('\r\n', '\n');
}
