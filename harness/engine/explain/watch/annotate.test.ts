import { expect, test } from 'vitest';
import { gradeSource, known } from '../../../dev/testing/solutions.js';

async function replayOf(path) {
  const { findings } = await gradeSource(known(path), path.split('/')[0], path.split('/').at(-1));
  return findings[0].example.search;
}

test("each probe shows the solution's own variables, but not the target", async () => {
  const { steps } = await replayOf('binary-search/wrong-answer/steers-by-index.js');
  expect(steps.map(({ variables, parting }) => [variables, parting])).toEqual([
    [{ a: '0', b: '2', spot: '1' }, undefined],
    [{ a: '2', b: '2', spot: '2' }, '`a` is 2, though index 0 could still hold the answer'],
  ]);
});

test('a bound that goes astray after the last read is shown at the end', async () => {
  const { end } = await replayOf('binary-search/wrong-answer/open-end-minus-one.js');
  expect(end).toEqual({
    variables: { from: '0', until: '0' },
    parting: 'it stops, though index 0 could still hold the answer',
  });
});

test('a read through a slice says where the slice lies', async () => {
  const { steps } = await replayOf('binary-search/wrong-answer/recursive-result-dropped.ts');
  expect(steps.map(({ slice }) => slice)).toEqual([undefined, { from: 2, length: 1 }]);
});

test('a note names its own line', async () => {
  const source = known('binary-search/accepted/slices.ts');
  const note = (await gradeSource(source)).findings.find(({ code }) => code === 'copies-slices');
  expect(source.split('\n')[note.line - 1]).toMatch(/\.slice\(/);
});

test('a slow search that ends is not told that it never does', async () => {
  const source = known('binary-search/accepted/closed-range.ts').replace(
    /(export function.*\n)/,
    '$1for (let i = 0; i < array.length; i++) for (let j = 0; j < i; j++);\n',
  );
  const [{ code, cause, message, detail, example }] = (await gradeSource(source)).findings;
  expect([code, cause]).toEqual(['never-ends', 'too-slow']);
  expect(`${message} ${detail} ${example.actual}`).not.toMatch(/never/);
});
