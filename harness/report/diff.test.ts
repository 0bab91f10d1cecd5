import { expect, test } from 'vitest';
import { claimOf, ownPartOf } from './diff.js';

const fix = {
  passes: true,
  kind: 'any',
  edits: [2, 3, 9].map((line) => ({ file: 'a.ts', line, before: 'old', after: 'new' })),
};
const at = (line) => ({ file: 'a.ts', line, fix });

test("a fault's part of the fix gives no other fault away, and is not said to pass alone", () => {
  const { edits } = ownPartOf(fix, at(2), { findings: [at(2), at(9)] });
  expect(edits.map(({ line }) => line)).toEqual([2, 3]);
  expect(claimOf(fix, edits)).toContain('and those for its other faults');
});

test('an only fault has the whole fix', () => {
  const { edits } = ownPartOf(fix, at(2), { findings: [at(2), at(2)] });
  expect([edits, claimOf(fix, edits)]).toEqual([fix.edits, 'With this change it passes']);
});
