import { expect, test } from 'vitest';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack } from '../../load/track/track.js';
import { workspaceNotes } from './workspace-notes.js';

const notesOf = (slug) => workspaceNotes(loadExercise(shippedTrack, slug), `${slug}.test.ts`);

test('only the kata is told of its command', () => {
  expect(notesOf('karate-chop')).toContain('`npm run kata`');
  expect(notesOf('binary-search')).not.toMatch(/kata|stands for/);
});

test.each([
  ['first-bad-version', '`{ trueFrom: 1 }` stands for\n`(n) => n >= 1`'],
  ['guess-number', '`{ secret: 1 }` stands for\n`(n) => Math.sign(1 - n)`'],
  ['search-matrix', '`{ rows: 500, columns: 4, first: 0, step: 2 }` stands for\n`[[0, '],
])('the shorthand in the suite of %s is explained', (slug, text) => {
  expect(notesOf(slug)).toContain(text);
});
