import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Grading, LanguageName } from '../../engine/results/result.js';
import { shippedTrack, type Track } from '../../load/track/track.js';
import { standingOf } from '../../report/standing.js';
import { gatherTasks } from '../../students/playground/gather.js';
import { renderPlayground } from '../../students/playground/html.js';
import { openPage } from './browser.js';
import { scratch } from './scratch.js';
import { gradeFile } from './solutions.js';

export const LAPTOP = { width: 1366, height: 768 };

interface Options {
  offersFixes?: boolean;
  track?: Track;
  language?: LanguageName;
}

/** Writes a playground, and gives its `file:` address. */
export async function playgroundUrl(
  slugs: string[],
  { offersFixes = true, track = shippedTrack, language = 'javascript' }: Options = {},
): Promise<string> {
  const tasks = await gatherTasks(track, slugs, () => {}, language);
  const html = renderPlayground({ language, tasks, offersFixes });
  return pathToFileURL(join(scratch({ 'practice.html': html }), 'practice.html')).href;
}

/** Keeps every answer that a worker gives the page. */
function eavesdrop(): void {
  window.answers = [];
  window.Worker = class extends Worker {
    constructor(url: string) {
      super(url);
      this.addEventListener('message', ({ data }) => data.answer && answers.push(data.answer));
    }
  };
}

/** At the first exercise, unless `url` names another place. */
export function openPlayground(url: string, options?: BrowserContextOptions): Promise<Page> {
  const address = url.includes('#') ? url : `${url}#/exercise/binary-search`;
  return openPage(address, { viewport: LAPTOP, ...options }, eavesdrop);
}

export function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).last().click();
}

export function openTab(page: Page, name: string): Promise<void> {
  return page.getByRole('tab', { name }).click();
}

export async function paste(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Your solution' }).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function codeOf(page: Page): Promise<string> {
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

/** Presses Grade, and gives all that the worker told the page. */
export async function pressGrade(page: Page): Promise<Grading> {
  await page.evaluate(() => answers.splice(0));
  await page.getByRole('button', { name: 'Grade', exact: true }).click();
  await page.waitForFunction(() => answers.length > 0, undefined, { timeout: 90_000 });
  await page.locator('.results[aria-busy="false"]').waitFor();
  return page.evaluate(() => answers[0].grading);
}

function gistOf({ findings }: Grading): unknown {
  return findings.map(({ example: _example, detail: _detail, seenAt: _seenAt, ...gist }) => gist);
}

/** Opens a file in the page and grades it. The result must be that of `grade`, field for field. */
export async function expectSameAsGrade(page: Page, slug: string, path: string): Promise<void> {
  await page.evaluate((hash) => location.assign(hash), `#/exercise/${slug}`);
  const stem = path.endsWith('.py') ? slug.replaceAll('-', '_') : slug;
  await page.getByRole('heading', { name: new RegExp(`^${stem}\\.(ts|js|py)$`) }).waitFor();
  await paste(page, ' ');
  await page.locator('input[type="file"]').setInputFiles(path);
  await page.locator('.cm-line', { hasText: /\S/ }).first().waitFor();

  const { name: _name, path: _path, ...expected } = await gradeFile(path, slug);
  const renamed = JSON.stringify(expected).replaceAll(
    basename(path),
    `${stem}.${extname(path).slice(-2)}`,
  );
  // The page's stack is shallower, so endless recursion is stopped sooner, and elsewhere.
  const isEndless = renamed.includes('never ended');
  const compared = (grading: Grading): unknown => (isEndless ? gistOf(grading) : grading);
  expect(compared(await pressGrade(page)), path).toEqual(compared(JSON.parse(renamed)));

  expect(await page.locator('.outcome').getAttribute('data-tone')).toBe(standingOf(expected));
  const line = expected.findings[0]?.line;
  if (line === undefined) return;
  expect(await page.locator(`.cm-line[data-line="${line}"]`).textContent()).toBe(
    readFileSync(path, 'utf8').split('\n')[line - 1],
  );
}
