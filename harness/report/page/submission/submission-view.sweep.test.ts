import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  clipboardOf,
  describeInBrowser,
  openPage,
  reportUrl,
} from '../../../dev/testing/browser.js';
import { knownResults } from '../../../dev/testing/known-results.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { gradeFile } from '../../../dev/testing/solutions.js';
import { feedbackOf } from '../../feedback/feedback.js';

const text = (page, selector) => page.locator(selector).textContent();

async function centreOf(locator) {
  const { x, width } = await locator.boundingBox();
  return x + width / 2;
}

const submissions = await knownResults(
  'binary-search/linear-scan/middle-is-last.ts',
  'huge-array/accepted/floor.ts',
  'midpoint/wrong-answer/rounds-to-nearest.ts',
);
const url = reportUrl({ submissions });

describeInBrowser('the submission view', () => {
  test('steps a replay by keyboard and mouse, marking the read, the middle and the line', async () => {
    const page = await openPage(`${url}#/submission/middle-is-last`);
    await page.keyboard.press('ArrowRight');
    expect(await text(page, '.narration p')).toBe(
      'Probe 2 Index 5 holds 9, which comes after the target. It misses the middle by 3 places. 5 of 6 candidates are left.',
    );
    const cell = (index) => centreOf(page.locator('.cell').nth(index));
    expect(await centreOf(page.locator('.pointer-read i'))).toBeCloseTo(await cell(5), 0);
    expect(await centreOf(page.locator('.pointer-middle i'))).toBeCloseTo(await cell(2), 0);
    expect(await page.locator('.cell .gone').allTextContents()).toEqual(['11']);
    expect(await text(page, '.line[data-reading]')).toContain('if (array[middle] === value)');

    await page.getByLabel('Next step').click();
    expect(await text(page, '.narration b')).toBe('Probe 3');
    await page.getByRole('slider').press('ArrowLeft');
    expect(await text(page, '.narration b')).toBe('Probe 2');
    await page.getByRole('button', { name: 'Probe 6' }).click();
    await page.getByLabel('Play', { exact: true }).click();
    await page.locator('.narration b', { hasText: 'Probe 7' }).waitFor();
    await page.keyboard.press('ArrowRight');
    expect(await text(page, '.narration b')).toBe('Probe 7');
  });

  test('zooms in on billions of elements until single ones show', async () => {
    const { steps } = submissions[1].worstSearch.search;
    const page = await openPage(`${url}#/submission/floor`);
    await page.locator('.rung[data-kind]').nth(15).click();
    const ends = await page.locator('.zoom .spread span').allTextContents();
    expect(ends).toEqual([steps[15].lo, steps[15].hi].map((end) => end.toLocaleString('en')));
    expect(await page.locator('.overview .kept').isVisible()).toBe(true);
    await page.getByRole('slider').press('End');
    expect(await text(page, '.cell[data-read] span')).toBe(steps.at(-1).value);
  });

  test('plots three lines, marks lower bounds, and offers the numbers', async () => {
    const { probes, findings } = submissions[0];
    const page = await openPage(`${url}#/submission/middle-is-last`);
    await page.locator('.stopped').first().waitFor();
    expect(await page.locator('.recharts-line-curve').count()).toBe(3);
    expect(await page.locator('.stopped').count()).toBe(probes.filter((row) => row.cutOff).length);
    await page.getByText('The numbers as a table').click();
    const seven = await page.locator('.numbers tbody tr').nth(7).locator('td').allTextContents();
    expect(seven.map(Number)).toEqual([7, 7, probes[7].mean, 3]);
    const marked = await page.locator('.line[data-tone]').getAttribute('data-line');
    expect(Number(marked)).toBe(findings[0].line);
  });

  test('copies the feedback from a file, with or without the clipboard API', async () => {
    const page = await openPage(`${url}#/submission/middle-is-last`);
    await page.getByRole('button', { name: 'Copy feedback' }).click();
    expect(await clipboardOf(page)).toBe(feedbackOf(submissions[0]));

    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    await page.keyboard.press('n');
    await page.getByRole('heading', { name: 'rounds-to-nearest', level: 1 }).waitFor();
    await page.getByRole('button', { name: 'Copy feedback' }).click();
    await page.getByRole('button', { name: 'Copy feedback (copied)' }).waitFor();
    expect(await clipboardOf(page)).toBe(feedbackOf(submissions[2]));
  });

  test('replays the example of any finding, with the line in the file that made the read', async () => {
    const folder = scratch({
      'at.ts': 'export const at = (array, index) =>\n  array[index];',
      'solution.ts': `import { at } from './at';
    export function find(array, value) {
      for (let index = 0; index < array.length; index++) if (at(array, index) === value) return index;
      return -1;
    }`,
    });
    const result = await gradeFile(join(folder, 'solution.ts'));
    const page = await openPage(`${reportUrl({ submissions: [result] })}#/submission/solution`);
    await page.getByRole('button', { name: 'Replay this example' }).nth(1).click();
    expect(await text(page, '.call code')).toBe(result.findings[1].example.call);
    expect(await text(page, '.reading-line')).toBe('at.ts:2array[index];');
    expect(await text(page, '.line[data-reading] code')).toBe('  array[index];');
  });

  test("sets a wrong search's probes beside no optimum", async () => {
    const wrong = await knownResults('binary-search/wrong-answer/steps-over.ts');
    const page = await openPage(`${reportUrl({ submissions: wrong })}#/submission/steps-over`);
    expect(await text(page, '.ending')).toContain('Probes');
    expect(await text(page, 'main')).not.toMatch(/optimum/i);
  });

  test('has no replay or chart for an exercise with no array', async () => {
    const page = await openPage(`${url}#/submission/rounds-to-nearest`);
    expect((await page.locator('h2').allTextContents()).join()).toBe(
      'Findings,Source,Feedback,Canonical cases',
    );
  });

  test('shows the class, and says why, at an address that names nobody', async () => {
    const page = await openPage(`${url}#/submission/%E0%A4%A`);
    expect(await text(page, 'main .notice')).toBe('No submission in this report has that address.');
    expect(await page.locator('tbody tr').count()).toBe(3);
  });
});
