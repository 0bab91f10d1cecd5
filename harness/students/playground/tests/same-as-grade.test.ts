import { join } from 'node:path';
import { test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  expectSameAsGrade,
  openPlayground,
  playgroundUrl,
} from '../../../dev/testing/playground.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { packageRoot } from '../../../package-root.js';

const url = await playgroundUrl(['binary-search']);
const PYTHON = `def find(array, value):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
    raise ValueError("value not in array")
print(find([1, 3], 3))
`;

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

  test('grades Python as grade does', async () => {
    const page = await openPlayground(
      await playgroundUrl(['binary-search'], { language: 'python' }),
    );
    for (const text of [
      PYTHON,
      PYTHON.replace('<=', '<'),
      PYTHON.replace('else:', 'else'),
      'def find(array, value):\n    return find(array, value)\n',
    ])
      await expectSameAsGrade(page, 'binary-search', join(scratch({ 'mine.py': text }), 'mine.py'));
  });
});
