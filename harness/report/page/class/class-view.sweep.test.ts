import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  clipboardOf,
  describeInBrowser,
  openPage,
  reportUrl,
} from '../../../dev/testing/browser.js';
import { EMPTY_ROW, knownResults } from '../../../dev/testing/known-results.js';
import { progressOf } from '../../../mentors/progress/compare.js';
import { feedbackOf } from '../../feedback/feedback.js';

const names = (page) => page.locator('tbody th a').allTextContents();
const press = (page, name) => page.getByRole('button', { name }).click();

const submissions = await knownResults(
  'binary-search/off-centre/one-third.ts',
  'binary-search/linear-scan/forward-loop.ts',
  'binary-search/accepted/closed-range.ts',
  'binary-search/linear-scan/backward-loop.ts',
);
const url = reportUrl({ submissions: [...submissions, EMPTY_ROW] });

describeInBrowser('the class view', () => {
  test('counts the verdicts, and sorts by worst probes with the ungraded last', async () => {
    const page = await openPage(url);
    expect(await page.locator('h1').textContent()).toBe('binary-search 1 of 5 passes');
    expect(await page.locator('.tile').allTextContents()).toEqual([
      '1 Accepted',
      '1 Off-centre',
      '2 Linear scan',
      '1 Not graded',
    ]);
    await press(page, 'Worst probes');
    expect((await names(page)).join()).toBe(
      'closed-range,one-third,forward-loop,backward-loop,absent',
    );
    await press(page, 'Worst probes');
    expect((await names(page)).slice(2)).toEqual(['one-third', 'closed-range', 'absent']);
    const counts = await page.locator('tbody .column-worst').allTextContents();
    expect(counts[0]).toMatch(/^≥.at least \d+$/);
    expect(counts[3]).toBe('17');
    expect(await page.locator('tbody .column-optimum').first().textContent()).toBe('17');
  });

  test('draws the counts against the optimum, with stopped searches off the scale', async () => {
    const page = await openPage(url);
    expect(await page.locator('.histogram .empty').textContent()).toBe(
      'binary-search: 1 within the optimum of 17 · 1 above it · 2 stopped before the count was known · 1 not shown, with wrong answers or no probe at this length',
    );
    await page.locator('.histogram path[data-tone="linear-scan"]').hover();
    await page.getByText('Stopped, far past the budgetforward-loop, backward-loop').waitFor();
  });

  test('shows who has moved since earlier results, and leads to each', async () => {
    const [third, scan, honest] = submissions;
    const earlier = [third, { ...honest, name: scan.name }, { ...scan, name: honest.name }];
    const progress = progressOf(earlier, submissions, 'week-1.json');
    const page = await openPage(reportUrl({ submissions, progress }));
    const links = (change) => page.locator(`[data-change="${change}"] a`);
    expect(await links('now-passes').allTextContents()).toEqual(['closed-range']);
    expect(await links('stuck').allTextContents()).toEqual(['one-third']);
    expect(await page.locator('.progress summary').textContent()).toBe('New 1');
    await links('slipped').click();
    await page.getByRole('heading', { name: 'forward-loop', exact: true }).waitFor();
  });

  test('gives no count for a submission that never reached the longest arrays', async () => {
    const [, , whole] = submissions;
    const short = { ...whole, name: 'short', probes: whole.probes.slice(0, 9) };
    const page = await openPage(reportUrl({ submissions: [whole, short] }));
    expect(await page.locator('tbody .column-worst').allTextContents()).toEqual(['17', '–']);
    expect(await page.locator('tbody .column-optimum').allTextContents()).toEqual(['17', '17']);
    expect(await page.locator('.table-foot').textContent()).toContain('on 99,999 elements');
  });

  test('keeps its filters through a visit, in which Next follows the table', async () => {
    const page = await openPage(url);
    await press(page, '2 Linear scan');
    await page.getByRole('searchbox').fill('WARD loop');
    await page.getByRole('link', { name: 'backward-loop' }).click();
    await page.getByRole('link', { name: 'Next' }).click();
    await page.getByRole('heading', { name: 'forward-loop', level: 1 }).waitFor();
    expect(await page.getByRole('link', { name: 'Next' }).isDisabled()).toBe(true);
    await page.getByRole('link', { name: 'Class' }).click();
    expect(await page.getByRole('searchbox').inputValue()).toBe('WARD loop');
    expect(await names(page)).toEqual(['backward-loop', 'forward-loop']);
    expect(await page.locator(':focus').textContent()).toBe('forward-loop');
    await page.getByRole('searchbox').fill('nobody');
    expect(await page.getByText('No submission matches.').isVisible()).toBe(true);
    await press(page, 'Clear filters');
    expect(await names(page)).toHaveLength(5);
  });

  test('copies one comment for a cause, and saves the feedback of its group', async () => {
    const page = await openPage(url);
    await page.locator('.cause').first().click();
    expect(await names(page)).toEqual(['backward-loop', 'forward-loop']);
    await page.getByRole('button', { name: 'Copy comment', exact: true }).click();
    const comment = await clipboardOf(page);
    expect(comment).toContain(`**To fix:** ${submissions[1].findings[0].message}`);
    expect(comment).toBe(await page.locator('.markdown').textContent());
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Save feedback'),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(
      `${feedbackOf(submissions[3])}\n---\n\n${feedbackOf(submissions[1])}`,
    );
  });

  test('says what is missing, parts exercises, and tells two of one name apart', async () => {
    const [midpoint] = await knownResults('midpoint/wrong-answer/rounds-to-nearest.ts');
    const twins = submissions.slice(0, 2).map((each) => ({ ...each, name: 'Student Ōne' }));
    const shard = { index: 2, count: 3 };
    const page = await openPage(
      reportUrl({ submissions: [...twins, midpoint], partial: true, shard }),
    );
    expect(await page.locator('header').textContent()).toMatch(/are partial.*shard 2 of 3/);
    await page.getByLabel('Exercise').selectOption('midpoint');
    expect(await names(page)).toEqual(['rounds-to-nearest']);
    expect(await page.getByText('Worst probes').isVisible()).toBe(false);
    await page.getByLabel('Exercise').selectOption('All exercises');
    await page.getByRole('searchbox').fill('student one');
    await page.locator('tbody th', { hasText: twins[1].path }).getByRole('link').click();
    await page.reload();
    expect(await page.locator('.name-row').textContent()).toBe('Student ŌneLinear scan');
  });

  test('pages 1,000 submissions, sorts across the pages, and prints them all', async () => {
    const many = Array.from({ length: 1000 }, (_, nth) => ({
      ...submissions[nth % submissions.length],
      name: `student-${nth + 1}`,
    }));
    const page = await openPage(reportUrl({ submissions: many }));
    await press(page, 'Name');
    expect(await names(page)).toHaveLength(100);
    expect((await names(page))[0]).toBe('student-1000');
    await page.getByLabel('next page').click();
    expect((await names(page))[0]).toBe('student-900');
    await page.getByRole('searchbox').fill('accepted');
    await page.emulateMedia({ media: 'print' });
    await expect.poll(() => page.locator('tbody tr').count(), { timeout: 30_000 }).toBe(250);
  });
});
