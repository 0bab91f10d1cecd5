import { expect, test } from 'vitest';
import { BOUNDED, fn, LOOP } from '../../dev/testing/own-shapes.js';
import { gradeSource } from '../../dev/testing/solutions.js';

const grade = (source) => gradeSource(source, 'binary-search', 'mine.js');

test.each([
  [
    fn('binarySearch'),
    '`binarySearch` is a sound binary search. This exercise wants it exported as `find`, and throwing where it returns -1',
  ],
  [
    BOUNDED.replace('return -1', "throw new Error('Value not in array')"),
    'exported as `find`, and called as `find(array, value)`, not `go(array, target, 0, array.length - 1)`',
  ],
  [fn('bs', LOOP.replace('<=', '<')), '`bs` has a fault of its own'],
  [`${fn('f')}${fn('g')}module.exports = [f, g];`, '`f` is a sound binary search'],
  [
    `module.exports = function Finder(a) {\n this.find = ${fn('', LOOP, 'x')} };`,
    'not `new Finder(array).find(target)`',
  ],
])('a set exercise keeps its status, and says what differs: %#', async (source, words) => {
  expect(await grade(source)).toMatchObject({
    status: 'error',
    findings: [{ code: 'does-not-load', message: expect.stringContaining(words) }],
  });
});

test('a wrong signal of -2 is not called an index, and gets one account', async () => {
  const { status, findings } = await grade(`export ${fn('find', LOOP.replace('-1;', '-2;'))}`);
  expect(status).toBe('fail');
  expect(findings).toMatchObject([
    {
      cause: 'returned-not-thrown',
      detail: expect.stringMatching(/^[^.]*but it returned -2\.$/),
    },
  ]);
});
