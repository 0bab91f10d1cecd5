import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withEdits } from '../../../dev/bench/apply-edits.js';
import { Draft, patched } from './draft.js';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 12 });
const filled = (lines) => lines.split('\n').filter((line) => line !== '');

test('after any patches, the edits of whole lines give the patched text', () => {
  const property = fc.property(
    text,
    fc.array(fc.tuple(fc.nat(), fc.nat(4), text), { maxLength: 3 }),
    (start, steps) => {
      const source = { file: 'a.ts', text: `x${start}` };
      let [draft, expected] = [Draft.of(source), source.text];
      for (const [at, length, put] of steps) {
        const from = at % (expected.length + 1);
        const patches = [{ start: from, end: Math.min(expected.length, from + length), text: put }];
        [draft, expected] = [draft.with(patches), patched(expected, patches)];
      }
      expect(draft.text).toBe(expected);
      // An empty `after` removes its line, so blank lines are all that may differ.
      expect(filled(withEdits([source], draft.edits)[0].text)).toEqual(filled(expected));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a place in an edited draft is given in the original lines', () => {
  const draft = Draft.of({ file: 'a.ts', text: 'one\ntwo three\n' }).with([
    { start: 0, end: 0, text: 'new\n' },
  ]);
  expect(draft.placeOf({ start: 12, end: 17 })).toEqual({
    file: 'a.ts',
    line: 2,
    columns: { from: 4, to: 9 },
  });
});
