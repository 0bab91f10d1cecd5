import { expect, test } from 'vitest';
import { knownResults } from '../dev/testing/known-results.js';
import { gradeSource, known } from '../dev/testing/solutions.js';
import { feedbackOf } from './feedback/feedback.js';
import { framesOf } from './frames.js';
import { narrationOf } from './page/replay/narration.js';
import { extentOf } from './page/replay/scale.js';
import { classTable } from './terminal/class-table.js';
import { pictureOf } from './terminal/picture.js';
import { PLAIN } from './terminal/terminal.js';

async function exampleOf(path) {
  const { findings, worstSearch } = await gradeSource(known(path), path.split('/')[0]);
  return worstSearch ?? findings[0].example;
}

test('versions are numbered from 1, and have answers in place of elements', async () => {
  const example = await exampleOf('first-bad-version/linear-scan/walks-back.ts');
  expect(example.call).toBe('firstBadVersion(15, (n) => n >= 1)');
  expect(extentOf(example.search)).toEqual({ lo: 1, hi: 15 });
  expect(pictureOf(example, PLAIN)[0]).toMatch(/^ {2}number +1 +2 .* 15$/);
  expect(narrationOf(framesOf(example.search)[0])).toBe(
    'The answer for 8 is true. It is the middle. 7 of 15 candidates are left.',
  );
});

test("a mentor's table and feedback count versions as numbers", async () => {
  const [result] = await knownResults('first-bad-version/accepted/bounds-meet.ts');
  expect(feedbackOf(result)).toMatch(/probes on [\d,]+ numbers/);
  expect(classTable({ submissions: [result] }, PLAIN)).toMatch(/optimum on [\d,]+ numbers/);
});

test('a rotated array is told by its values, one of which rules out no side', async () => {
  const example = await exampleOf('rotated-array/accepted/turn-first.ts');
  const frames = framesOf(example.search);
  expect(frames.map(narrationOf).join(' ')).toMatch(/less than the target/);
  expect(frames.map(narrationOf).join(' ')).not.toMatch(/comes (before|after)/);
  expect(frames[0].left).toEqual({ lo: 0, hi: example.search.length - 1 });
});

test('a search for a peak has no target, and its window closes on the answer', async () => {
  const example = await exampleOf('peak-element/accepted/follows-the-slope.ts');
  const frames = framesOf(example.search);
  const answer = Number(example.actual.replace('returned ', ''));
  expect(frames.map(narrationOf).join(' ')).not.toMatch(/target|ruled out/);
  expect(frames.at(-1).left).toEqual({ lo: answer, hi: answer });
});

test('a guess is too low, too high or right', async () => {
  const example = await exampleOf('guess-number/wrong-answer/returns-the-reply.ts');
  expect(pictureOf(example, PLAIN)[1]).toMatch(/^ {2}probe 1 +● .* too low/);
  expect(narrationOf(framesOf(example.search)[0])).toMatch(/^The reply to 1 is 1: it is too low\./);
});

test('a search for the minimum has no target, and its window closes on the least value', async () => {
  const example = await exampleOf('rotated-minimum/accepted/against-the-high-end.ts');
  const frames = framesOf(example.search);
  const { index, value } = frames.find(({ step }) => step.side === 'match').step;
  expect(frames.map(narrationOf).join(' ')).not.toMatch(/target/);
  expect(example.actual).toBe(`returned ${value}`);
  expect(frames.at(-1).left).toEqual({ lo: index, hi: index });
});

test('a matrix is told by row and column', () => {
  const steps = [
    { index: 4, kind: 'counted', lo: 0, hi: 5, side: 'after', value: '21' },
    { index: 3, kind: 'no-element', lo: 0, hi: 3, value: 'undefined' },
  ];
  const search = { length: 6, columns: 3, form: 'matrix', target: '9', probes: 1, steps };
  expect(pictureOf({ search }, PLAIN).slice(0, 4)).toEqual([
    '  row      0        1',
    '  column   0  1  2  0  1  2',
    '  probe 1  ·  ·  ○  ·  ●  ·',
    expect.stringMatching(/no row or column at 3$/),
  ]);
  expect(framesOf(search).map(narrationOf)).toEqual([
    'Cell [1][1] holds 21, which comes after the target. 4 of 6 candidates are left.',
    'There is no row or column at 3. It is not a probe, and rules nothing out.',
  ]);
  const long = {
    ...search,
    length: 6000,
    columns: 200,
    steps: [{ ...steps[0], index: 2999, hi: 5999 }],
  };
  expect(pictureOf({ search: long }, PLAIN)[1]).toMatch(
    /\[0\]\[0\] .* \[29\]\[199\] +at \[14\]\[199\]$/,
  );
});
