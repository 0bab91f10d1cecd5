import { expect, test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  codeOf,
  openPlayground,
  paste,
  playgroundUrl,
  pressGrade,
} from '../../../dev/testing/playground.js';
import { gradeSource, known } from '../../../dev/testing/solutions.js';

const HONEST = known('binary-search/accepted/closed-range.ts');
const HUGE_SCAN = 'Array.prototype.indexOf.call({ length: 2 ** 50 }, 1)';
const ALWAYS = `export function find() {\n  return ${HUGE_SCAN};\n}`;

const url = await playgroundUrl(['binary-search']);
const causesOf = ({ findings }) => findings.map(({ cause, line }) => [cause, line]);

describeInBrowser('a solution that is stuck inside a built-in', () => {
  test.each([
    ['on every call', ALWAYS],
    [
      'on one length',
      HONEST.replace('let low', `if (array.length === 9) ${HUGE_SCAN};\n  let low`),
    ],
    ['as it loads', `${HUGE_SCAN};\n${HONEST}`],
  ])('%s gets the finding that grade gives, and the next one is graded', async (_, text) => {
    const page = await openPlayground(url);
    await paste(page, text);
    const grading = await pressGrade(page);
    expect(grading.findings[0].message).toContain('inside a built-in');
    expect(causesOf(grading)).toEqual(causesOf(await gradeSource(text)));
    await paste(page, HONEST);
    expect((await pressGrade(page)).status).toBe('pass');
  });

  test('leaves the page alive, and can be stopped', async () => {
    const page = await openPlayground(url);
    await paste(page, ALWAYS);
    await page.keyboard.press('ControlOrMeta+Enter');
    await page.keyboard.type(' // typed meanwhile');
    expect(await codeOf(page)).toBe(`${ALWAYS} // typed meanwhile`);
    await page.getByRole('button', { name: 'Stop' }).click();
    expect(await page.locator('.outcome, .working').count()).toBe(0);
    await paste(page, HONEST);
    expect((await pressGrade(page)).status).toBe('pass');
  });
});
