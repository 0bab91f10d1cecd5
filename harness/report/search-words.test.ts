import { expect, test } from 'vitest';
import { gradeSource, known } from '../dev/testing/solutions.js';
import { framesOf } from './page/replay/frames.js';
import { narrationOf } from './page/replay/narration.js';
import { extentOf } from './page/replay/scale.js';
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
