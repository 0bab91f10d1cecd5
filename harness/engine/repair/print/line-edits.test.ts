import { array, assert, constantFrom, property } from 'fast-check';
import { expect, test } from 'vitest';
import { withEdits } from '../../results/edits.js';
import { editsBetween, lineBefore } from './line-edits.js';

const file = (text) => [{ file: 'a.js', text }];
const texts = array(constantFrom('a', 'b', 'c', 'd'), { minLength: 1 }).map((lines) =>
  file(`${lines.join('\n')}\n`),
);

test('the edits between two texts turn the one into the other', () => {
  assert(
    property(texts, texts, (from, to) => {
      expect(withEdits(from, editsBetween(from, to))).toEqual(to);
    }),
    { seed: 1 },
  );
});

test('a line of the edited text is traced to the one that it came from', () => {
  const edits = editsBetween(file('a\nb\nc\nd\ne'), file('a\nx\ny\nb\nd\ne'));
  expect([1, 2, 4, 5, 6].map((line) => lineBefore('a.js', line, edits))).toEqual([1, 2, 2, 4, 5]);
});
