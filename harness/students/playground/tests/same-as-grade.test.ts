import { join } from 'node:path';
import { test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  expectSameAsGrade,
  openPlayground,
  playgroundUrl,
} from '../../../dev/testing/playground.js';
import { packageRoot } from '../../../package-root.js';

const url = await playgroundUrl(['binary-search']);

describeInBrowser('the playground', () => {
  test('grades a sample of the known solutions as grade does', async () => {
    const page = await openPlayground(url);
    for (const path of [
      'binary-search/accepted/closed-range.ts',
      'binary-search/off-centre/one-third.ts',
      'binary-search/never-ends/no-base-case.ts',
      'binary-search/does-not-load/unclosed-bracket.ts',
    ])
      await expectSameAsGrade(page, path.split('/')[0], join(packageRoot, 'solutions', path));
  });
});
