interface Description {
  name: string;
  /** A question that leads to the technique without spelling it out. */
  nudge: string;
}

/** In the order in which they are suggested. Journals store the keys, which never change. */
export const TECHNIQUES = {
  loop: {
    name: 'loop',
    nudge: 'What is the least that you must remember from one probe to the next?',
  },
  recursion: {
    name: 'recursion on bounds',
    nudge: 'After one probe, what is left is the same problem. Can you say so with no loop?',
  },
  slices: {
    name: 'slices',
    nudge: 'Could you do without `low` and `high`, if the array itself grew shorter?',
  },
  object: {
    name: 'narrowing object',
    nudge: 'What if the part still to search were a thing, and you told it what you saw?',
  },
  generator: {
    name: 'generator',
    nudge: 'Could one part of the program make the guesses, and pause after each?',
  },
  strides: {
    name: 'strides',
    nudge: 'The answer is a binary number. What could a single probe tell you about it?',
  },
  continuations: {
    name: 'continuations',
    nudge: 'What if no step returned an answer, and each was told what to do next?',
  },
  fold: {
    name: 'fold',
    nudge: 'You know how many probes are enough. Could an array method do the repeating?',
  },
} satisfies Record<string, Description>;

export type Technique = keyof typeof TECHNIQUES;

/** A journal may hold a technique from a later release, which is shown as it was stored. */
export function techniqueName(technique: string | undefined): string {
  if (technique === undefined) return 'unknown';
  return Object.hasOwn(TECHNIQUES, technique) ? TECHNIQUES[technique as Technique].name : technique;
}
