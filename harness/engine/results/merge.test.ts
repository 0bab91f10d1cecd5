import { expect, test } from 'vitest';
import { storedResults } from '../../dev/testing/stored-results.js';
import { mergeResults } from './merge.js';

const whole = storedResults();

function shard(index, changes = {}) {
  const submissions = whole.submissions.slice(index - 1, index);
  const results = { ...whole, shard: { index, count: 3 }, submissions, ...changes };
  return { source: `${index}.json`, results };
}

test('shards in any order merge into the unsharded results', () => {
  expect(mergeResults([shard(3), shard(1), shard(2)])).toEqual({ results: whole, warnings: [] });
});

test('a missing shard is named, and makes the results partial', () => {
  expect(mergeResults([shard(2)])).toMatchObject({
    results: { partial: true },
    warnings: ['shards 1/3, 3/3 are missing, so the report is partial'],
  });
});

test('a repeated shard is named, and counts once', () => {
  expect(mergeResults([shard(1), shard(2), shard(3), shard(2)])).toEqual({
    results: whole,
    warnings: [
      'shard 2/3 is repeated: it is in 2.json and in 2.json',
      '1 repeated submission is left out',
    ],
  });
});

test('an interrupted shard makes the results partial, until it is run again', () => {
  const parts = [shard(1), shard(2, { partial: true, submissions: [] }), shard(3)];
  expect(mergeResults(parts)).toMatchObject({
    results: { partial: true },
    warnings: ['2.json was interrupted, so the report is partial'],
  });
  expect(mergeResults([...parts, shard(2)]).results).toEqual(whole);
});

test('mixed seeds and mixed splits each earn a warning', () => {
  const other = shard(1, { seed: 7, shard: { index: 1, count: 1 }, submissions: [] });
  expect(mergeResults([shard(1), shard(2), shard(3), other]).warnings).toEqual([
    'the shards come from different splits, into 3 and 1 parts',
    'the results were graded with different seeds: 1, 7',
  ]);
});

test('namesakes in two classes stay two', () => {
  const [first] = whole.submissions;
  const other = { ...first, sources: [{ file: 'a.ts', text: 'other' }] };
  const parts = [first, other].map((each) => ({
    source: '',
    results: { ...whole, submissions: [each] },
  }));
  expect(mergeResults(parts).results.submissions).toEqual([first, other]);
});
