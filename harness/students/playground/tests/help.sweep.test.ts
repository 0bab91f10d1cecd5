import { expect, test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  openPlayground,
  openTab,
  paste,
  playgroundUrl,
  press,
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
    expect(await page.locator('.stepper').textContent()).toMatch(/lo\W*0.*hi\W*\d/);
    await page.getByText('Graded as binary-search: binarySearch(x, arr)').waitFor();
    await openTab(page, 'Try an input');
    await press(page, 'Step through');
    await page.getByText('binarySearch(4, [1, 3, 4, 6, 8, 9, 11])').waitFor();

    await openTab(page, 'Result');
    await page.getByLabel('Function to grade').selectOption('linear');
    await page.locator('.outcome[data-tone="linear-scan"]').waitFor();
    await paste(page, SCRIPT.slice(SCRIPT.indexOf('function binarySearch')));
    await pressGrade(page);
    await page.getByRole('heading', { name: 'It passes' }).waitFor();
  });

  test('offers each exercise an input that can be stepped through', async () => {
    const page = await openPlayground(url);
    for (const slug of slugsOf(shippedTrack)) {
      const { file } = knownSolutions(slug).find(
        ({ verdict, file }) => verdict === 'accepted' && file.endsWith('.ts'),
      );
      await page.evaluate((hash) => location.assign(hash), `#/exercise/${slug}`);
      await page.getByRole('heading', { name: `${slug}.ts` }).waitFor();
      await paste(page, known(`${slug}/accepted/${file}`));
      await openTab(page, 'Try an input');
      await press(page, 'Step through');
      expect(await page.locator('.own-input [data-status]').textContent(), slug).toContain(
        'which is right',
      );
    }
  });

  test("steps through an input of one's own, and says what is wrong with a bad one", async () => {
    const page = await openPlayground(url);
    await paste(page, HONEST);
    await openTab(page, 'Try an input');
    const input = page.getByRole('textbox', { name: 'Your own input' });
    const submit = async (text) => {
      await input.fill(text);
      await input.press('Enter');
    };
    await submit('[10, 20, 30, 40, 50], 50');
    await page.getByText('It returned 4, which is right, after 3 probes').waitFor();
    await page.getByRole('button', { name: 'Next step' }).click();
    expect(await page.locator('.told').textContent()).toContain('Index 3 holds 40');
    expect(await page.locator('.stepper').textContent()).toMatch(/low\W*3.*high\W*4/);
    expect(await page.locator('.cm-line.reading').textContent()).toContain('array[middle]');

    // In the editor, the arrow keys move the caret and not the replay.
    await page.getByRole('textbox', { name: 'Your solution' }).press('ArrowLeft');
    expect(await page.locator('.controls').textContent()).toContain('Step 2 of 3');

    await submit('[3, 1, 2], 1');
    await page.getByText(/^The input for find\(array, value\): .*(order|sorted)/).waitFor();
  });

  test('steps by line, with the line lit, the bounds drawn, and the console in step', async () => {
    const page = await openPlayground(url);
    const logging = HONEST.replace(
      '    if (array',
      "    console.log('at', middle);\n    if (array",
    );
    await paste(page, `${logging}console.log('trial', find([4], 4));`);
    await openTab(page, 'Try an input');
    await page.getByRole('textbox', { name: 'Your own input' }).fill('[10, 20, 30], 30');
    await press(page, 'Step through');
    await press(page, 'By line');
    const consoleText = () => page.getByRole('region', { name: 'Console' }).textContent();
    expect(await consoleText()).toMatch(/at 0\ntrial 0\n$/);
    for (let step = 0; step < 7; step++) await press(page, 'Next step');
    expect(await page.locator('.cm-line.reading').textContent()).toContain('low = middle + 1');
    expect(await page.locator('.told').textContent()).toContain('low is now 2');
    expect(await page.locator('.pointer-own').allTextContents()).toEqual([
      'low = 2',
      'high = 2',
      'middle = 1',
    ]);
    expect(await page.locator('.cell .kept').allTextContents()).toEqual(['30']);
    expect(await consoleText()).toMatch(/30\):\nat 1\n$/);
  });

  test('replays a passing solution on a small array', async () => {
    const page = await openPlayground(url);
    await paste(page, HONEST);
    expect((await pressGrade(page)).worstSearch.search.length).toBeGreaterThan(10_000);
    expect(await page.locator('.stepper-head code').textContent()).toMatch(
      /^find\(\[(\d\d?, ){7,14}\d\d\], \d+\)$/,
    );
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
