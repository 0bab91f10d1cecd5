import { createColors } from 'picocolors';
import { expect, test } from 'vitest';
import { gradeSource, known } from '../../dev/testing/solutions.js';
import { submissionText } from './text.js';

const HONEST = known('binary-search/accepted/closed-range.ts');

test.each([
  ['passes', `${HONEST}console.log(find([1, 3], 3));`, '1\n'],
  ['exports nothing', `${HONEST.replace('export ', '')}console.log(find([1, 3], 3));`, '1\n'],
  ['throws as it loads', `${HONEST}console.log('before'); null.x;`, 'before\n'],
  ['tries an absent value', `${HONEST}find([1], 3);`, 'Uncaught Error: Value not in array\n'],
  ['prints nothing', HONEST, undefined],
])('the output of a file that %s is what it printed as it loaded', async (_, text, output) => {
  expect((await gradeSource(text)).output).toBe(output);
});

test('the terminal shows that output, as text', async () => {
  const result = await gradeSource(`${HONEST}console.log('at', find([1, 3], 3), '\\x1b[2J');`);
  const text = submissionText(result, createColors(false));
  expect(text).toContain('your file printed:\n  log │ at 1 ');
  expect(text).not.toContain('\x1b');
});
