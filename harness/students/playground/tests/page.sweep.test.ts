import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import axe from 'axe-core';
import { expect, onTestFinished, test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  LAPTOP,
  openPlayground,
  openTab,
  paste,
  playgroundUrl,
  press,
  pressGrade,
} from '../../../dev/testing/playground.js';
import { known } from '../../../dev/testing/solutions.js';
import { scratchTrack } from '../../../dev/testing/tracks.js';

const MARKUP = '</script><img src="missing.png" onerror="alert(1)"><style>@import "a.css"</style>';
const INSTRUCTIONS = `# Title

Is a < b &amp; \`c &amp; d\`? ${MARKUP}<!-- For maintainers. -->

![A graph](graph.png) [Run](javascript:alert(1)) [Read on](https://example.invalid/page)

| Key | Means |
| --- | ----- |
| \`x\` | **this** |

3. Third

- <pre><img/src=missing.png

\`\`\`python
if a <b: print("<img>")
\`\`\`
`;

const root = scratchTrack({ 'exercises/binary-search/instructions.md': INSTRUCTIONS }, [
  'canonical-data/binary-search.json',
  'exercises/binary-search',
]);
const url = await playgroundUrl([], { track: { root } });

async function violationsIn(page, runOnly) {
  const options = { resultTypes: ['violations'], ...(runOnly && { runOnly }) };
  const { violations } = await page.evaluate((each) => window.axe.run(each), options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

describeInBrowser('the playground', () => {
  test("from a static host shows a maintainer's and a student's text as text", async () => {
    const server = createServer((_, response) =>
      response.setHeader('Content-Type', 'text/html').end(readFileSync(new URL(url))),
    );
    onTestFinished(() => server.close().closeAllConnections());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await openPlayground(`http://127.0.0.1:${server.address().port}/practice.html`);

    const prose = page.locator('.prose');
    expect(await prose.locator('p').allTextContents()).toEqual([
      `Is a < b & c &amp; d? ${MARKUP}`,
      '[Picture: A graph] Run Read on',
    ]);
    expect(await prose.getByRole('link').allTextContents()).toEqual(['Read on']);
    expect(await prose.locator('td strong, ol[start="3"] li').allTextContents()).toEqual([
      'this',
      'Third',
    ]);
    expect(await prose.locator('pre [data-token="string"]').textContent()).toBe('"<img>"');

    await paste(page, `export function find() {\n  throw new TypeError('${MARKUP}\\u202e');\n}`);
    await pressGrade(page);
    expect(await page.locator('.finding h3').textContent()).toContain(`${MARKUP}\\u202e`);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('is worked by keyboard, tells a screen reader, and passes axe in each look', async () => {
    const page = await openPlayground(url);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(known('binary-search/linear-scan/middle-is-last.ts'));
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page
      .getByRole('status')
      .getByText(/It does not pass yet: see line \d+\. \w+/)
      .waitFor();

    await page.evaluate(axe.source);
    expect(await violationsIn(page)).toEqual([]);
    await press(page, 'By line');
    await press(page, 'Next step');
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 768, height: 1024 });
    await page.locator('[data-mantine-color-scheme="dark"]').waitFor();
    expect(await violationsIn(page, ['color-contrast', 'select-name'])).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

    await page.setViewportSize({ width: 360, height: 740 });
    for (const [visit, sign] of [
      [() => openTab(page, 'Try an input'), '.own-input'],
      [() => openTab(page, 'All checks'), '.chart'],
      [() => page.getByRole('link', { name: 'All exercises' }).click(), '.levels'],
      [() => page.getByRole('link', { name: 'First lesson' }).click(), '.board'],
    ]) {
      await visit();
      await page.locator(sign).waitFor();
      expect(await violationsIn(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    }
  });

  test('on a laptop shows one fault at a time, and all about it with no scrolling', async () => {
    const page = await openPlayground(url);
    const honest = known('binary-search/accepted/closed-range.ts');
    await paste(
      page,
      honest.replace('middle - 1', 'middle - 2').replace('middle + 1', 'middle + 2'),
    );
    const { findings } = await pressGrade(page);
    expect(findings).toHaveLength(2);
    for (const { line } of findings) {
      await press(page, 'Show the fix');
      expect(await page.locator('.fix [data-sign="-"]').getAttribute('data-line')).toBe(`${line}`);
      for (const unit of await page.getByRole('button', { name: 'By line' }).all())
        await unit.click();
      for (const part of [
        '.cm-line[data-tone]',
        '.finding > p',
        '.question',
        '.stage',
        '.controls',
        '.told',
        '.console',
      ]) {
        const { y, height } = await page.locator(part).boundingBox();
        expect([part, y >= 0, y + height <= LAPTOP.height - 12]).toEqual([part, true, true]);
      }
      expect(await page.locator('.cm-line[data-tone]').getAttribute('data-line')).toBe(`${line}`);
      expect(await page.locator('.grade-bar p').textContent()).toContain(`see line ${line}`);
      await press(page, 'Next fault');
    }
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(LAPTOP.height);
    await openTab(page, 'Instructions');
    await page.locator('.prose table').waitFor();
  });

  test('begins with a lesson that can be played by keyboard, or skipped', async () => {
    const page = await openPlayground(`${url}#/`);
    const inWindow = page.getByRole('button', { name: /Hidden at index \d+, in the window/ });
    await page.getByRole('link', { name: 'Skip the lesson' }).waitFor();
    for (const size of [15, 7, 3, 1]) {
      expect(await inWindow.count()).toBe(size);
      await inWindow.nth(size >> 1).press('Enter');
    }
    await page.getByRole('status').getByText('That passes the rule.').waitFor();
    await page.getByRole('link', { name: 'Now in code: Binary search' }).click();
    await page.getByRole('heading', { name: 'binary-search.ts' }).waitFor();
  });
});
