import type { JudgedSearch } from '../../judge/judge-search.js';
import { type Explanation, placeOfEnding, placeOfLastRead } from '../diagnosis.js';
import { TRAIT_CAUSES } from './traits.js';
import { SIGNAL_CAUSES, type WrongCause } from './wrong-causes.js';

/** Mistakes in a comparison, or in the bound that it moves. The `return` is not to blame. */
const IN_THE_SEARCH: string[] = [
  'wrong-half',
  'steps-over-target',
  'ignores-match',
  'includes-the-limit',
  'matches-no-element',
  'answer-outside-range',
];

/** The line to show for a wrong answer. */
export function placeOfMistake(
  cause: string,
  replay: JudgedSearch,
): Pick<Explanation, 'file' | 'line' | 'blames'> {
  // A function that runs off its end is best shown by its first line.
  if (cause === 'no-return') return { blames: 'return' };
  const lastRead = placeOfLastRead(replay);
  const isInTheSearch = IN_THE_SEARCH.includes(cause) || TRAIT_CAUSES.includes(cause);
  if (isInTheSearch && lastRead.line !== undefined) return lastRead;
  // With no `return` to point at, the line of the last read would mislead.
  const isSignal =
    SIGNAL_CAUSES.includes(cause as WrongCause) && replay.trace.ending.kind !== 'threw';
  return {
    ...(!isSignal && placeOfEnding(replay)),
    blames: cause === 'slice-offset' ? 'return-handing-on' : 'return',
  };
}
