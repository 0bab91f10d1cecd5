import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser, openPage } from '../../../dev/testing/browser.js';
import { probemark } from '../../../dev/testing/command.js';
import {
  codeOf,
  openPlayground,
  paste,
  playgroundUrl,
  press,
  pressGrade,
} from '../../../dev/testing/playground.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { known } from '../../../dev/testing/solutions.js';

const url = await playgroundUrl(['binary-search', 'last-below']);

const HONEST = known('binary-search/accepted/closed-range.ts');

const choose = (page, name, buffer) =>
  page.locator('input[type="file"]').setInputFiles({ name, mimeType: 'text/plain', buffer });

async function visit(page, title) {
  await page.getByRole('link', { name: 'All exercises' }).click();
  await page.getByRole('link', { name: title }).first().click();
  await page.getByRole('heading', { level: 1, name: title }).waitFor();
}

describeInBrowser("a student's work", () => {
  test('survives a reload for each exercise, and is reset only after a question', async () => {
    const page = await openPlayground(url);
    await paste(page, '// first');
    await visit(page, 'Last below');
    await page.getByLabel('Language').selectOption('JavaScript');
    const stub = await codeOf(page);
    expect(stub).toMatch(/^export function \w+\(\w+, \w+\) \{\n {2}throw/);
    await paste(page, '// second');

    await page.reload();
    await page.getByRole('heading', { name: 'last-below.js' }).waitFor();
    expect(await codeOf(page)).toBe('// second');
    await press(page, 'Reset to the stub');
    await press(page, 'Cancel');
    expect(await codeOf(page)).toBe('// second');
    await press(page, 'Reset to the stub');
    await page.getByRole('dialog').getByRole('button', { name: 'Reset' }).click();
    expect(await codeOf(page)).toBe(stub);
    await visit(page, 'Binary search');
    expect(await codeOf(page)).toBe('// first');
  });

  test('is opened from a file however it was saved, and saved under the name for grade', async () => {
    const page = await openPlayground(url);
    await choose(page, 'mine.js', Buffer.from('\ufeff// café\r\nlet a;', 'utf16le'));
    await page.getByRole('heading', { name: 'binary-search.js' }).waitFor();
    expect(await codeOf(page)).toBe('// café\nlet a;');

    for (const [name, content, complaint] of [
      ['essay.js', '%PDF-1.7', 'essay.js is a PDF, not source code'],
      ['search.py', 'def find(): pass', 'not named as TypeScript or JavaScript'],
      ['huge.ts', ' '.repeat(2 ** 20 + 1), 'huge.ts is too large'],
    ]) {
      await choose(page, name, Buffer.from(content));
      await page.getByRole('alert').getByText(complaint).waitFor();
    }
    await choose(page, 'other.ts', Buffer.from('// other'));
    await press(page, 'Cancel');

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Save as binary-search.js'),
    ]);
    expect(download.suggestedFilename()).toBe('binary-search.js');
    expect(readFileSync(await download.path(), 'utf8')).toBe('// café\nlet a;');
  });

  test('has its tick only while the code that passed is in the editor', async () => {
    const page = await openPlayground(url);
    const ticks = () => page.locator('.passed-count').textContent();
    await paste(page, HONEST);
    await pressGrade(page);
    expect(await ticks()).toBe('1 of 2 passed');
    await page.locator('.cm-content').press('x');
    expect(await ticks()).toBe('0 of 2 passed');
    await page.keyboard.press('Backspace');
    expect(await ticks()).toBe('1 of 2 passed');
  });

  test('from version 1 opens, and keeps only the ticks that its code earns', async () => {
    const page = await openPlayground(url);
    await page.evaluate(
      (texts) => {
        for (const [slug, text] of Object.entries(texts)) {
          const work = { version: 1, language: 'ts', text, passed: true };
          localStorage.setItem(`probemark/playground/exercise/${slug}`, JSON.stringify(work));
        }
      },
      { 'binary-search': HONEST, 'last-below': '// edited since' },
    );
    await page.reload();
    await page.waitForFunction(() => answers.length === 2);
    await page.getByText('1 of 2 passed').waitFor();
    await visit(page, 'Last below');
    expect(await codeOf(page)).toBe('// edited since');
    expect(await page.locator('.page-title .verdict').count()).toBe(0);
  });

  test('is saved as one zip, which grade --exercises and Open both take', async () => {
    const page = await openPlayground(url);
    await paste(page, HONEST);
    await visit(page, 'Last below');
    await paste(page, '// café');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Save all to hand in'),
    ]);
    const zip = join(scratch(), download.suggestedFilename());
    await download.saveAs(zip);
    const { stdout } = await probemark([
      'grade',
      zip,
      '--exercises',
      'binary-search,last-below',
      '--format',
      'json',
    ]);
    expect(
      JSON.parse(stdout).submissions.map(({ exercise, status }) => [exercise, status]),
    ).toEqual([
      ['binary-search', 'pass'],
      ['last-below', 'error'],
    ]);

    const other = await openPlayground(url);
    await paste(other, '// mine');
    await choose(other, 'cut.zip', readFileSync(zip).subarray(0, 60));
    await other.getByText('cut.zip could not be read. Your code is unchanged.').waitFor();
    await choose(other, basename(zip), readFileSync(zip));
    await other.getByRole('dialog', { name: 'Replace your code for Binary search from' }).waitFor();
    await press(other, 'Replace');
    await other.getByText('1 of 2 passed').waitFor();
    await visit(other, 'Last below');
    expect(await codeOf(other)).toBe('// café');
  });

  test('is still graded where the browser refuses storage, and the page says so', async () => {
    const page = await openPage(
      `${url}#/exercise/binary-search`,
      { viewport: { width: 1366, height: 900 } },
      () =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('refused', 'SecurityError');
          },
        }),
    );
    expect(await page.getByRole('alert').textContent()).toContain('will not store your work');
    await paste(page, known('binary-search/accepted/closed-range.ts'));
    await visit(page, 'Last below');
    await visit(page, 'Binary search');
    await page.keyboard.press('ControlOrMeta+Enter');
    await page.getByRole('heading', { name: 'It passes' }).waitFor();
  });
});
