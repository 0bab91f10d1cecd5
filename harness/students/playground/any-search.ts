import { Questions } from '../../load/downloads/question.js';
import { knownProblems } from '../../load/track/known-problems.js';
import { shippedTrack } from '../../load/track/track.js';
import type { Task } from './contents.js';

const STUB = '// Paste a search here, just as it was written, and press Grade.\n';

const INSTRUCTIONS = `Have you written a binary search before, for homework, an interview or a kata? Paste it
as it is. probemark finds the function, works out how to call it, and says what it assumed.

## What can be graded

- A function or a method, under any name, exported or not.
- It takes a sorted array and a target, in either order, and bounds if it needs them.
- It returns an index, \`true\` or \`false\`, or the position at which to insert.
- Or it solves another problem of this playground's: a rotated array, a peak, the first bad version.
- It says "absent" in any one way: \`-1\`, \`null\`, \`false\`, an error.

## How your reads are judged

Right answers are not enough. Each new read of the array must fall at, or right beside, the middle of
the part that can still hold the target.
`;

/** The place for a search that was written to no exercise, as `grade --as-written` takes it. */
export function anySearch(): Task {
  return {
    id: 'any-search',
    title: 'Any search',
    blurb: 'Paste one that you already have, and it is graded as written.',
    fileStem: 'my-search',
    instructions: INSTRUCTIONS,
    stubs: { ts: STUB, js: STUB },
    sampleInput: '[1, 3, 4, 6, 8, 9, 11], 4',
    exercise: new Questions(shippedTrack, undefined).asWritten(undefined, undefined).exercise,
    asWritten: {
      freedom: 'question',
      problems: knownProblems().map(({ load, search }) => ({ ...load(), search })),
    },
  };
}
