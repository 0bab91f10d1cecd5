import { expect, test } from 'vitest';
import { byLevel } from './levels.js';

test('levels come in the order of their first exercises, and exercises with none come last', () => {
  const groups = byLevel([
    { slug: 'unplaced', level: 'Easy' },
    { slug: 'late', level: 'Easy', position: 9 },
    { slug: 'hard', level: 'Hard', position: 3 },
    { slug: 'loose', position: 1 },
    { slug: 'early', level: 'Easy', position: 2 },
  ]);
  expect(groups.map(({ level, exercises }) => [level, exercises.map(({ slug }) => slug)])).toEqual([
    ['Easy', ['early', 'late', 'unplaced']],
    ['Hard', ['hard']],
    [undefined, ['loose']],
  ]);
});
