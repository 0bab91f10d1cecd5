import { expect, test } from 'vitest';
import { claimOf, wholeFixOf } from './diff.js';

const fixAt = (...lines) => ({
  passes: true,
  kind: 'any',
  edits: lines.map((line) => ({ file: 'a.ts', line, before: 'old', after: 'new' })),
});
const gradingOf = (...fixes) => ({ findings: fixes.map((fix) => ({ fix })) });

test("the whole fix has each fault's edits, and only it is said to pass alone", () => {
  const grading = gradingOf(fixAt(9), undefined, fixAt(2));
  expect(wholeFixOf(grading)).toEqual(fixAt(2, 9));
  expect(claimOf(fixAt(2, 9), grading)).toBe('With this change it passes');
  expect(claimOf(fixAt(9), grading)).toContain('and those for its other faults');
});

test('a fix that is repeated in each finding counts once', () => {
  expect(wholeFixOf(gradingOf(fixAt(2, 9), fixAt(2, 9)))).toEqual(fixAt(2, 9));
});
