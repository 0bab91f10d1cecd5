import { expect, test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  openPlayground,
  paste,
  playgroundUrl,
  pressGrade,
} from '../../../dev/testing/playground.js';
import { known, knownSolutions } from '../../../dev/testing/solutions.js';
import { shippedTrack, slugsOf } from '../../../load/track/track.js';

const HONEST = known('binary-search/accepted/closed-range.ts');
const SLIPPED = HONEST.replace('low <= high', 'low < high');
const SCRIPT = `function linear(arr, x) {
  for (var i = 0; i < arr.length; i++) if (arr[i] === x) return i;
  return -1;
}
function binarySearch(x, arr) {
  var lo = 0, hi = arr.length - 1;
  while (lo <= hi) {
    mid = (lo + hi) >> 1;
    if (arr[mid] === x) return mid;
    if (arr[mid] < x) lo = mid + 1; else hi = mid - 1;
  }
  return -1;
}
console.log(binarySearch(3, [1, 3]));`;

const url = await playgroundUrl([]);

describeInBrowser('the playground', () => {
  test('marks the faulty expression, and shows the fix only on request', async () => {
    const page = await openPlayground(url);
    await paste(page, SLIPPED);
    await pressGrade(page);
    expect(await page.locator('.cm-line[data-tone]').textContent()).toContain('low < high');
    expect(await page.locator('.blamed').first().textContent()).toMatch(/low|</);
    expect(await page.locator('main').textContent()).not.toContain('low <= high');
    await page.getByRole('button', { name: 'Show the fix' }).click();
    expect(await page.locator('.finding').textContent()).toContain('low <= high');
  });

  test('without fixes is told the line, and never the fix', async () => {
    const page = await openPlayground(
      await playgroundUrl(['binary-search'], { offersFixes: false }),
    );
    await paste(page, SLIPPED);
    expect(JSON.stringify(await pressGrade(page))).not.toContain('low <= high');
    expect(await page.locator('.cm-line[data-tone]').textContent()).toContain('low < high');
    expect(await page.getByRole('button', { name: 'Show the fix' }).count()).toBe(0);
  });

  test('grades a pasted search as written, and another of its functions on request', async () => {
    const page = await openPlayground(`${url}#/any-search`);
    await paste(page, SCRIPT);
    expect((await pressGrade(page)).status).toBe('pass');
    expect(await page.locator('.replay').textContent()).toMatch(/lo\W*0.*hi\W*\d/);
    await page.getByText('Graded as binarySearch(target, array): an index, or -1').waitFor();
    await page.getByRole('button', { name: 'Step through' }).click();
    await page.getByText('binarySearch(4, [1, 3, 4, 6, 8, 9, 11])').waitFor();

    await page.getByLabel('Function to grade').selectOption('linear');
    await page.locator('.outcome[data-tone="linear-scan"]').waitFor();
    await paste(page, SCRIPT.slice(SCRIPT.indexOf('function binarySearch')));
    await pressGrade(page);
    await page.getByRole('heading', { name: 'It passes' }).waitFor();
  });

  test('offers each exercise an input that can be stepped through', async () => {
    const page = await openPlayground(url);
    for (const slug of slugsOf(shippedTrack)) {
      const { file } = knownSolutions(slug).find(({ verdict }) => verdict === 'accepted');
      await page.evaluate((hash) => location.assign(hash), `#/exercise/${slug}`);
      await page.getByRole('heading', { name: `${slug}.ts` }).waitFor();
      await paste(page, known(`${slug}/accepted/${file}`));
      await page.getByRole('button', { name: 'Step through' }).click();
      expect(await page.locator('.own-input [data-status]').textContent(), slug).toContain(
        'which is right',
      );
    }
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
    expect(await page.locator('.replay').textContent()).toMatch(/low\W*3.*high\W*4/);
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
