import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeInBrowser, openPage } from '../../../dev/testing/browser.js';
import { codeOf, openPlayground, paste, playgroundUrl } from '../../../dev/testing/playground.js';
import { known } from '../../../dev/testing/solutions.js';

const url = await playgroundUrl(['binary-search', 'last-below']);

const press = (page, name) => page.getByRole('button', { name }).last().click();
const choose = (page, name, buffer) =>
  page.locator('input[type="file"]').setInputFiles({ name, mimeType: 'text/plain', buffer });

async function visit(page, title) {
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
    await press(page, 'Reset');
    await press(page, 'Cancel');
    expect(await codeOf(page)).toBe('// second');
    await press(page, 'Reset');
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
      ['search.py', 'def find(): pass', 'grades JavaScript and TypeScript'],
      ['huge.ts', ' '.repeat(2 ** 20 + 1), 'huge.ts is too large'],
    ]) {
      await choose(page, name, Buffer.from(content));
      await page.getByRole('alert').getByText(complaint).waitFor();
    }
    await choose(page, 'other.ts', Buffer.from('// other'));
    await press(page, 'Cancel');

    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Save')]);
    expect(download.suggestedFilename()).toBe('binary-search.js');
    expect(readFileSync(await download.path(), 'utf8')).toBe('// café\nlet a;');
  });

  test('is still graded where the browser refuses storage, and the page says so', async () => {
    const page = await openPage(url, { viewport: { width: 1366, height: 900 } }, () =>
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
