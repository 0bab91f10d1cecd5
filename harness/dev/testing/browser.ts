import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, describe, expect } from 'vitest';
import type { Results } from '../../engine/results/result.js';
import { renderReport } from '../../report/html.js';
import { scratch } from './scratch.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Without these, Chromium calls home while the tests run. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function onPath(command: string): string[] {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

/** A browser that is named must be there: that is how CI makes sure these tests run. */
function findBrowser(): string | undefined {
  const { PROBEMARK_BROWSER: named, ProgramFiles, LOCALAPPDATA } = process.env;
  if (named) return onPath(named).find(existsSync) ?? named;
  const roots = [ProgramFiles, process.env['ProgramFiles(x86)'], LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap(onPath),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...roots.flatMap((root) => (root ? WINDOWS_PROGRAMS.map((path) => join(root, path)) : [])),
  ].find(existsSync);
}

const executablePath = findBrowser();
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
    afterAll(() => browser?.close());
    tests();
  });
}

/** Writes a report, and gives its `file:` address. */
export function reportUrl(results: Pick<Results, 'submissions'> & Partial<Results>): string {
  const html = renderReport({ schemaVersion: 1, seed: 1, ...results });
  return pathToFileURL(join(scratch({ 'report.html': html }), 'report.html')).href;
}

export async function openPage(url: string, options?: BrowserContextOptions): Promise<Page> {
  const { chromium } = await import('playwright-core');
  browser ??= await chromium.launch({ executablePath, args: FLAGS });
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.on('pageerror', ({ message }) => complaints.push(message));
  // A breach of the page's policy is logged as an error, whether or not a request went out.
  page.on('console', (logged) => logged.type() === 'error' && complaints.push(logged.text()));
  page.on('request', (request) => {
    if (request.url() !== url.split('#')[0]) complaints.push(`requested ${request.url()}`);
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
