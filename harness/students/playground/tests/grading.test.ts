import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  expectSameAsGrade,
  openPlayground,
  paste,
  playgroundUrl,
  pressGrade,
} from '../../../dev/testing/playground.js';
import { known } from '../../../dev/testing/solutions.js';
import { packageRoot } from '../../../package-root.js';

const HONEST = known('binary-search/accepted/closed-range.ts');

const url = await playgroundUrl(['binary-search', 'comparator-search']);

describeInBrowser('the playground', () => {
  test('grades a sample of the known solutions as grade does', async () => {
    const page = await openPlayground(url);
    for (const path of [
      'binary-search/accepted/closed-range.ts',
      'binary-search/off-centre/one-third.ts',
      'binary-search/never-ends/no-base-case.ts',
      'binary-search/crashes/misspelt-method.js',
      'binary-search/does-not-load/unclosed-bracket.ts',
    ])
      await expectSameAsGrade(page, path.split('/')[0], join(packageRoot, 'solutions', path));
  });

  test("steps through an input of one's own, and says what is wrong with a bad one", async () => {
    const page = await openPlayground(url);
    await paste(page, HONEST);
    const input = page.getByRole('textbox', { name: 'Your own input' });
    const submit = async (text) => {
      await input.fill(text);
      await input.press('Enter');
    };
    await submit('[10, 20, 30, 40, 50], 50');
    await page.getByText('It returned 4, which is right, after 3 probes').waitFor();
    await page.getByRole('button', { name: 'Next step' }).click();
    expect(await page.locator('.narration').textContent()).toContain('Index 3 holds 40');
    expect(await page.locator('.cm-line.reading').textContent()).toContain('array[middle]');

    // In the editor, the arrow keys move the caret and not the replay.
    await page.getByRole('textbox', { name: 'Your solution' }).press('ArrowLeft');
    expect(await page.locator('.controls').textContent()).toContain('Step 2 of 3');

    await submit('[3, 1, 2], 1');
    await page.getByText(/^The input for find\(array, value\): .*(order|sorted)/).waitFor();
  });

  test('keeps a mark on its line until that line is edited', async () => {
    const page = await openPlayground(url);
    await paste(page, 'export function find(array, value) {\n  return array.nope(value);\n}');
    await pressGrade(page);
    await page.getByRole('textbox', { name: 'Your solution' }).press('ControlOrMeta+Home');
    await page.keyboard.insertText('// Above it.\n');
    expect(await page.locator('.cm-line[data-tone]').textContent()).toContain('array.nope');
    expect(await page.locator('.grade-bar').textContent()).toContain('Changed since it was graded');

    await page.keyboard.press('ArrowDown');
    await page.keyboard.insertText(' ');
    expect(await page.locator('.cm-line[data-tone], .remark').count()).toBe(0);
  });
});
