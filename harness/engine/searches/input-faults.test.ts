import { expect, test } from 'vitest';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack } from '../../load/track/track.js';
import { inputFaults } from './input-faults.js';

test.each([
  [
    'first-bad-version',
    { count: 0, isBad: { trueFrom: 1 } },
    /"count" must be a whole number from 1 to 2147483647/,
  ],
  [
    'first-bad-version',
    { count: 5, isBad: { trueFrom: 6 } },
    /"isBad" must be \{ "trueFrom": n \}.* from 1 to 5/,
  ],
  ['first-bad-version', { count: 5, isBad: 4 }, /"isBad" must be \{ "trueFrom": n \}/],
  [
    'rotated-array',
    { array: [3, 1, 4], target: 1 },
    /not a sorted array that was rotated: index 2/,
  ],
  [
    'rotated-array',
    { array: [5, 3, 1, 2], target: 1 },
    /not a sorted array that was rotated: index 2/,
  ],
  ['rotated-array', { array: [3, 1, 3], target: 1 }, /repeats a value at index 2/],
  ['rotated-minimum', { array: [] }, /must be a list of 1 to 99,999 numbers/],
  ['rotated-minimum', { array: [3, 1, 3] }, /repeats a value at index 2/],
  ['rotated-minimum', { array: [3, 1, 4] }, /not a sorted array that was rotated: index 2/],
  ['guess-number', { count: 5, guess: { secret: 6 } }, /\{ "secret": n \}.* from 1 to 5/],
  ['guess-number', { count: 5, guess: { trueFrom: 2 } }, /must be \{ "secret": n \}/],
  ['search-matrix', { matrix: [], target: 1 }, /at least one number in each/],
  ['search-matrix', { matrix: [1, 2], target: 1 }, /must be a list of rows/],
  ['search-matrix', { matrix: [[1, 2], [3]], target: 1 }, /2 numbers in every row; correct row 1/],
  [
    'search-matrix',
    {
      matrix: [
        [1, 4],
        [2, 5],
      ],
      target: 1,
    },
    /must rise.* row 1, column 0/,
  ],
  ['search-matrix', { matrix: [[1, '2']], target: 1 }, /must hold numbers.* row 0, column 1/],
  ['search-matrix', { matrix: [[1]], target: '1' }, /"target" must be a number/],
  ['search-matrix', { matrix: { length: 4, first: 0, step: 1 }, target: 1 }, /four integers/],
  ['search-matrix', { matrix: { rows: 0, columns: 2, first: 0, step: 1 }, target: 1 }, /"rows"/],
  [
    'search-matrix',
    { matrix: { rows: 1e3, columns: 1e3, first: 0, step: 1 }, target: 1 },
    /too large/,
  ],
  [
    'search-matrix',
    { matrix: { rows: 9, columns: 9, first: 0, step: 1e15 }, target: 1 },
    /past 2⁵³/,
  ],
  ['peak-element', { array: [] }, /must be a list of 1 to 99,999 numbers/],
  ['peak-element', { array: [1, 2, 2] }, /at index 2, but neighbours must differ/],
  ['peak-element', { array: [1, '2'] }, /must hold numbers/],
  ['binary-search', { array: [1, 3, 2], value: 1 }, /not sorted at index 2/],
  ['binary-search', { array: [1, 1], value: 1 }, /repeats a value at index 1/],
  ['binary-search', { arr: [1], value: 1 }, /"arr" is not an input.*rename it to "array"/],
  ['binary-search', { array: [1] }, /"value" is missing/],
  ['binary-search', { array: [1, '2'], value: 1 }, /another type/],
  ['binary-search', { array: ['a'], value: 'a' }, /must be a number/],
  ['binary-search', { array: [2n ** 60n], value: 1 }, /an integer past 2⁵³/],
  ['binary-search', { array: { length: 1e5, first: 0, step: 1 }, value: 1 }, /0 to 99,999/],
  ['huge-array', { array: { length: 9, first: 0, step: -1 }, value: 1 }, /step positive/],
  ['huge-array', { array: { length: 4e9, first: 0, step: 1e7 }, value: 1 }, /past 2⁵³/],
  ['comparator-search', { array: [1, 2], key: 1, order: 'descending' }, /in descending order/],
  ['comparator-search', { array: [], key: 1, order: 'up' }, /"ascending" or "descending"/],
  ['search-between', { array: [1], key: 1, low: 0, high: 1 }, /"high" must be .* -1 to 0/],
  ['search-from-start', { array: [1], value: 1, start: 1 }, /"start" must be .* 0 to 0/],
  ['midpoint', { low: 2, high: 1 }, /"low" is greater than "high"/],
])('%s refuses %o', (slug, input, message) => {
  const exercise = loadExercise(shippedTrack, slug);
  const [property] = Object.keys(exercise.functions);
  expect(inputFaults(exercise, { property, input }).map((fault) => fault.message)).toEqual([
    expect.stringMatching(message),
  ]);
});
