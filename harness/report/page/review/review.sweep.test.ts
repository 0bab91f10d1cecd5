import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { describeInBrowser, openPage } from '../../../dev/testing/browser.js';
import { probemark } from '../../../dev/testing/command.js';
import { CANVAS_GRADEBOOK, fromCanvas } from '../../../dev/testing/gradebooks.js';
import { importIntoCanvas } from '../../../dev/testing/importers.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { storedResults } from '../../../dev/testing/stored-results.js';

const stored = storedResults();
const [PASS, SCAN, ESSAY] = stored.submissions;
const broken = { ...ESSAY, findings: [{ ...ESSAY.findings[0], cause: 'syntax-error' }] };
const withFirst = (first) =>
  JSON.stringify({
    ...stored,
    submissions: [
      fromCanvas(11, first),
      { ...fromCanvas(12, SCAN), late: true },
      fromCanvas(14, broken),
      fromCanvas(15, ESSAY),
      fromCanvas(16, SCAN, 'otherperson'),
    ],
  });
const cwd = scratch({
  'grades.csv': CANVAS_GRADEBOOK,
  'first.json': withFirst(SCAN),
  'later.json': withFirst(PASS),
});
const command = (line) => probemark(`${line} --gradebook grades.csv`.split(' '), { cwd });
const urlOf = (path) => pathToFileURL(join(cwd, path)).href;
const report = async (results, name) => {
  await command(`report ${results} -o ${name}`);
  return urlOf(name);
};

const press = (page, name) => page.getByRole('button', { name }).click();
const column = (page, name) => page.locator(`tbody ${name}`).allTextContents();

describeInBrowser('reviewing in the report', () => {
  test("it shows the gradebook's names, the marks, and who is late or needs a look", async () => {
    const page = await openPage(await report('first.json', 'shown.html'));
    expect(await column(page, 'th a')).toEqual([
      'Five, Student',
      'Four, Student',
      'Öne, Student',
      'otherperson',
      'Two, Student',
    ]);
    expect(await column(page, '.column-mark')).toEqual(['none', '0', '10', 'none', '10']);
    expect((await column(page, '.verdict')).slice(0, 2)).toEqual(['Not graded', 'Does not load']);
    await press(page, 'Late: 1');
    expect(await column(page, 'th a')).toEqual(['Two, Student']);
    await press(page, 'Needs a look: 3');
    await page.getByRole('link', { name: 'Four, Student' }).click();
    await press(page, 'Confirm 0');
    await page.getByRole('link', { name: /^Next/ }).click();
    await page.getByText('is Six, Student in the gradebook').waitFor();
  });

  test('marks and comments outlive a reload, and reach the gradebook and the student', async () => {
    const page = await openPage(await report('first.json', 'kept.html'));
    await page.locator('.cause').first().click();
    await page.getByLabel('Mark out of 20').fill('12,5');
    await page.getByLabel('Your comment').fill('=Halve it');
    await press(page, 'Apply to 2 students');
    await page.getByRole('link', { name: 'Two, Student' }).click();
    await page.getByLabel('Mark out of 20').fill('21');
    await page.getByText('Not kept: give 0 to 20').waitFor();
    await page.getByLabel('Mark out of 20').fill('13.33');
    await page.goBack();
    await page.reload();
    await expect
      .poll(() => column(page, '.column-mark'))
      .toEqual(['none', '0', '12.5', 'none', '13.33']);
    await page.locator('.cause').first().click();
    await page.getByLabel('Mark out of 20').fill('12,5');
    await page.getByText('This replaces 1 mark that you gave.').waitFor();

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Save review'),
    ]);
    await download.saveAs(join(cwd, download.suggestedFilename()));
    const marksIn = async (results) => {
      await command(`hand-back ${results} --review review.csv -o out`);
      return importIntoCanvas(readFileSync(join(cwd, 'out/gradebook.csv')))[501].marks;
    };
    expect(await marksIn('later.json')).toEqual({ 11: 20, 12: 13.33, 14: 0 });
    expect(await marksIn('first.json')).toEqual({ 11: 12.5, 12: 13.33, 14: 0 });
    const own = await openPage(urlOf('out/feedback/onestudent (11).html'));
    expect(await own.locator('.mentor-comment p').textContent()).toBe('=Halve it');

    await report('later.json', 'kept.html');
    await page.reload();
    await page.getByRole('link', { name: 'Öne, Student' }).click();
    await page.getByText('The work has changed since your review').waitFor();
    expect(await page.locator('.review h2').textContent()).toBe('Mark: 20 of 20');
  });

  test('it says so when the browser keeps nothing', async () => {
    const page = await openPage(await report('first.json', 'refused.html'), {}, () => {
      Storage.prototype.setItem = () => {
        throw new Error('full');
      };
    });
    await page.getByRole('link', { name: 'Two, Student' }).click();
    await page.getByLabel('Your comment').fill('Good');
    expect(await page.getByRole('alert').textContent()).toContain('save it before you leave');
  });
});
