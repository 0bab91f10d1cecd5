import axe from 'axe-core';
import { expect, test } from 'vitest';
import { describeInBrowser, openPage, reportUrl } from '../../dev/testing/browser.js';
import { EMPTY_ROW, knownResults } from '../../dev/testing/known-results.js';
import { gradeSource } from '../../dev/testing/solutions.js';
import { STANDINGS } from './selection.js';

const MARKUP = '</script><!--<script><img src=x onerror=alert(1)> `tick` &amp;';
const HOSTILE = `${MARKUP}\x1b[31m\u202e\0`;
const SPELT_OUT = `${MARKUP}\\x1b[31m\\u202e\\x00`;

async function violationsIn(page, runOnly) {
  const options = { resultTypes: ['violations'], selectors: false, ...(runOnly && { runOnly }) };
  const { violations } = await page.evaluate((each) => window.axe.run(each), options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

const known = await knownResults(
  'binary-search/linear-scan/middle-is-last.ts',
  'huge-array/accepted/floor.ts',
);
const hostile = await gradeSource(
  `// ${MARKUP}\nexport function find(array) {
  console.log(${JSON.stringify(HOSTILE)});
  array[0];
  throw new TypeError(${JSON.stringify(HOSTILE)});
}`,
);
// A finding of each kind, so that every colour is checked.
const [finding] = known[0].findings;
const everyKind = STANDINGS.slice(1, -1).map((code) => ({
  ...known[0],
  name: `with-${code}`,
  findings: [{ ...finding, code }],
}));
const submissions = [{ ...hostile, name: HOSTILE }, ...known, EMPTY_ROW, ...everyKind];
const url = reportUrl({ submissions, partial: true });

describeInBrowser('the report page', () => {
  async function visitEveryView(page, look) {
    await look();
    await page.locator('.cause').first().click();
    await look();
    for (const id of ['middle-is-last', 'floor', 'absent']) {
      await page.evaluate((hash) => location.assign(hash), `#/submission/${id}`);
      await page.getByRole('heading', { name: id, level: 1 }).waitFor();
      if (id === 'floor') await page.getByText('The numbers as a table').click();
      if (id === 'middle-is-last') await page.getByText(/cases failed/).click();
      await look();
    }
  }

  test.each([
    ['light', 1280, 'rgb(246, 246, 243)'],
    ['dark', 1280, 'rgb(17, 19, 24)'],
    ['light', 320, 'rgb(246, 246, 243)'],
  ])('in %s at %i pixels, each view fits and passes axe', async (colorScheme, width, ground) => {
    const page = await openPage(url, { colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(ground);
    await visitEveryView(page, async () => {
      // Dark differs from light in its colours alone.
      const rules = colorScheme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
      expect(await violationsIn(page, rules)).toEqual([]);
      expect(await overflowOf(page)).toBe(0);
    });
  });

  test('prints on white without its buttons, even from dark', async () => {
    const page = await openPage(`${url}#/submission/floor`, { colorScheme: 'dark' });
    await page.emulateMedia({ media: 'print' });
    const panel = page.locator('.replay');
    expect(await panel.evaluate((each) => getComputedStyle(each).backgroundColor)).toBe(
      'rgb(255, 255, 255)',
    );
    expect(await page.getByRole('button', { name: /Copy|step/ }).count()).toBe(0);
    const ladder = page.locator('.ladder ol');
    expect(await ladder.evaluate((each) => each.scrollHeight - each.clientHeight)).toBe(0);
  });

  test('keeps hostile names, source, messages and logs as text', async () => {
    const page = await openPage(url);
    await page.getByRole('link', { name: SPELT_OUT }).click();
    await page.locator('.findings').waitFor();
    expect(await page.locator('h1').textContent()).toBe(SPELT_OUT);
    expect(await page.locator('.line').first().textContent()).toBe(`// ${MARKUP}`);
    expect(await page.locator('.finding h3').first().textContent()).toContain('</script><!--');
    expect(await page.locator('.cases samp').first().textContent()).toBe(SPELT_OUT);
    expect(await page.locator('.narration samp').textContent()).toBe(SPELT_OUT);
    expect(await page.locator('img, #page script').count()).toBe(0);
  });
});
