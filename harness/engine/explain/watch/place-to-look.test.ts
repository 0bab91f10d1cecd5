import { expect, test } from 'vitest';
import { gradeSource, known } from '../../../dev/testing/solutions.js';

async function blamed(source, slug = 'binary-search') {
  const { findings } = await gradeSource(source, slug);
  return findings.map(({ cause, line }) => [cause, source.split('\n')[line - 1].trim()]);
}

test('a wrong answer is put down to the return that made it, however much is logged', async () => {
  const source = `export function find(array, value, low = 0, high = array.length - 1) {
    console.log('return '.repeat(500));
    if (low > high) {
      return -1;
    }
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) return find(array, value, middle + 1, high);
    return find(array, value, low, middle - 1);
  }`;
  expect(await blamed(source)).toEqual([['returned-not-thrown', 'return -1;']]);
});

test('a lost offset is put down to the return that hands the index on', async () => {
  const source = `export function find(array, value) {
    if (array.length === 0) throw new Error('Value not in array');
    const middle = array.length >> 1;
    if (array[middle] === value) return middle;
    if (array[middle] > value) return find(array.slice(0, middle), value);
    return find(array.slice(middle + 1), value);
  }`;
  expect(await blamed(source)).toEqual([
    ['slice-offset', 'return find(array.slice(middle + 1), value);'],
  ]);
});

test('the reads of a for…of loop are put down to its first line', async () => {
  expect(await blamed(known('binary-search/linear-scan/for-of-to-the-end.ts'))).toEqual([
    ['for-of', 'for (const x of array) {'],
  ]);
});

test('sorting with no comparator is named as the cause of the wrong answers', async () => {
  const source = known('binary-search/accepted/closed-range.ts').replace(
    /(export function.*\n)/,
    '$1array = array.toSorted();\n',
  );
  expect((await blamed(source)).map(([cause]) => cause)).toEqual([
    'text-order',
    'built-in-toSorted',
  ]);
});
