import { expect, test } from 'vitest';
import { EMPTY_ROW, knownResults } from '../../dev/testing/known-results.js';
import { gradeSource } from '../../dev/testing/solutions.js';
import { feedbackOf } from './feedback.js';

const labelsOf = (markdown) =>
  [...markdown.matchAll(/^\*\*(.*?):\*\*/gm)].map(([, label]) => label);

test('a failure gets what is good, the one thing to fix, the example, the line and a hint', async () => {
  const [result] = await knownResults('binary-search/linear-scan/middle-is-last.ts');
  const [first] = result.findings;
  const second = { ...first, message: 'a second matter', line: 3 };
  const feedback = feedbackOf({ ...result, findings: [first, second] });
  expect(labelsOf(feedback)).toEqual([
    'What is good',
    'Fix this first',
    'Example',
    'Where',
    'Hint',
  ]);
  expect(feedback).toContain('**What is good:** Your answers are right');
  expect(feedback).toContain('`find([1, 3, 4, 6, 8, 9, 11], 1)` took 7 probes');
  expect(feedback).toContain('probe 2  ·  ·  ○  ·  ·  ●');
  expect(feedback).toContain('```ts\nconst middle = low + (high - low);\n```');
  expect(feedback).toContain('1 other failure');
  expect(feedback).not.toMatch(/a second matter|probes halve/);
});

test('a pass gets its probe count, and its notes as things to polish', async () => {
  const [best, noted] = await knownResults(
    'binary-search/accepted/closed-range.ts',
    'binary-search/accepted/range-guard.ts',
  );
  expect(feedbackOf(best)).toContain('at most 17 probes on 99,999 elements, which is the optimum.');
  expect(feedbackOf(noted)).toContain('at most 19 probes on 99,999 elements; the optimum is 17.');
  expect(labelsOf(feedbackOf(noted))).toEqual(['What is good', 'To polish (line 4)']);
});

test('a stub is told that it is not started, and nothing else', async () => {
  const stub = await gradeSource(`export function find() { throw new Error('Write me'); }`);
  expect(feedbackOf(stub)).toMatch(/^### .*\n\nThis has not been started yet\. .*\n$/);
});

test('a row with nothing in it is not praised, and its name stays on its line as text', () => {
  expect(feedbackOf({ ...EMPTY_ROW, name: '<b>*x*\n# @all' })).toBe(
    '### \\<b\\>\\*x\\*\\\\n\\# `@all`: binary-search\n\nThis could not be graded.\n',
  );
});
