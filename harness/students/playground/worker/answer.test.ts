import { expect, test } from 'vitest';
import { known } from '../../../dev/testing/solutions.js';
import { nodeHost } from '../../../load/host/node-host.js';
import { loadExercise } from '../../../load/track/load-exercise.js';
import { shippedTrack } from '../../../load/track/track.js';
import { anySearch } from '../any-search.js';
import { lineWords } from '../page/stepping/line-words.js';
import { answerTo } from './answer.js';

const exercise = loadExercise(shippedTrack, 'binary-search');
const HONEST = known('binary-search/accepted/closed-range.ts');
const RECURSIVE = `def find(array, value, low=0, high=None):
    if high is None:
        high = len(array) - 1
    if low > high:
        raise ValueError("value not in array")
    mid = (low + high) // 2
    if array[mid] < value:
        return find(array, value, mid + 1, high)
    return mid if array[mid] == value else find(array, value, low, mid - 1)
print(find([1, 2], 2))
`;

const ask = (file, text, more) =>
  answerTo({ id: 'id', exercise, source: { file, text }, ...more }, nodeHost);
const tried = async (file, text, input) => (await ask(file, text, { input })).tried;
const told = ({ steps }) => steps.map((step) => `${step.line}: ${lineWords(step)}`);

test('each line that runs is a step, with what it did', async () => {
  const text = `export function find(array, value) {
  let found = false, at = 0;
  for (const each of array) {
    console.log(each);
    if (each === value) {
      found = true;
      break;
    }
  }
}`;
  const { lines } = await tried('a.js', text, '[7], 7');
  expect(told(lines)).toEqual([
    '1: The function is called.',
    '2: `found` is now false. `at` is now 0.',
    '3: `each` is now 7.',
    '4: This line runs.',
    '5: The condition is true.',
    '6: `found` is now true.',
    '7: This line runs.',
    '10: The function ends without reaching a `return`.',
  ]);
  expect(lines.steps.map(({ reads, printed }) => [reads, printed]).slice(1, 4)).toEqual([
    [0, 0],
    [1, 0],
    [1, 2],
  ]);
});

test('Python is followed into a call and out again', async () => {
  const { lines, output } = await tried('a.py', RECURSIVE, '[1, 3], 3');
  expect(lines.steps.map(({ line }) => line)).toEqual([1, 2, 3, 4, 6, 7, 8, 1, 2, 4, 6, 7, 9, 8]);
  expect([lines.pointers, lines.isWhole, output]).toEqual([['low', 'high', 'mid'], true, '1\n']);
});

test.each([
  ['halves', HONEST, ['low', 'high', 'middle']],
  ['reads nothing', HONEST.replace('low <= high', 'low > high'), ['low', 'high']],
  [
    'takes a third',
    HONEST.replace('(low + high) / 2', 'low + (high - low) / 3'),
    ['low', 'high', 'middle'],
  ],
  [
    'scans',
    'export function find(a, v) { for (let i = 0; ; i++) if (a[i] === v) return i; }',
    ['i'],
  ],
])('the pointers of a search that %s are its places in the array', async (_, text, pointers) => {
  expect((await tried('a.ts', text, '[2, 4, 6, 8, 10, 12], 12')).lines.pointers).toEqual(pointers);
});

test('a crash is the last step, and an endless loop stops after two idle rounds', async () => {
  const crashed = await tried(
    'a.ts',
    'export function find(a) {\n  const b = 1;\n  a.nope();\n}',
    '[1], 1',
  );
  expect(told(crashed.lines).at(-1)).toBe('3: It stops here with an error.');
  const { lines } = await tried('a.ts', HONEST.replace('middle + 1', 'middle'), '[1], 2');
  expect([lines.isWhole, lines.steps.length < 20]).toEqual([false, true]);
});

test('lines travel beside the grading, and never in it', async () => {
  const { grading, replays } = await ask('a.ts', HONEST.replace('low <= high', 'low < high'));
  expect(replays.lines[grading.findings[0].example.call].steps.length).toBeGreaterThan(3);
  expect(JSON.stringify(grading)).not.toContain('"events"');
});

test.each([
  [
    'a.js',
    `${HONEST.replace(/export |: number(\[\])?/g, '')}console.log(find([1, 2], 2));`,
    'pass',
  ],
  ['a.py', RECURSIVE, 'pass'],
])('as written, what %s prints as it loads is kept (%#)', async (file, text, status) => {
  const { grading } = await ask(file, text, anySearch());
  expect([grading.status, grading.output]).toEqual([status, '1\n']);
});

test('a pasted search is graded, and tried, as the problem that it solves', async () => {
  // The page is given its tasks as JSON.
  const { asWritten } = JSON.parse(JSON.stringify(anySearch()));
  const text = `function top(a) {
  let lo = 0, hi = a.length - 1;
  while (lo < hi) {
    const m = Math.floor((lo + hi) / 2);
    if (a[m] < a[m + 1]) lo = m + 1;
    else hi = m;
  }
  return lo;
}`;
  const { grading } = await ask('a.js', text, { asWritten });
  expect(grading).toMatchObject({ exercise: 'peak-element', status: 'pass' });
  expect(grading.cases.length).toBeGreaterThan(0);
  const { example } = (await ask('a.js', text, { asWritten, input: '[1, 4, 2]' })).tried;
  expect(example).toMatchObject({ call: 'top([1, 4, 2])', actual: 'returned 1' });
});
