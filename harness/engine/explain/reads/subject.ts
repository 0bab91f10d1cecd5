import type { Watched } from '../../judge/judge-search.js';
import type { Spelling } from '../../languages/spelling.js';
import type { Example } from '../../results/result.js';
import { describeElement } from '../../searches/describe.js';
import { EXHAUSTIVE_LENGTH } from '../../searches/exhaustive.js';
import { clipped } from '../../text/words.js';

type Subject = Omit<NonNullable<Example['search']>, 'probes' | 'optimal' | 'cutOff' | 'steps'>;

/** What a search goes through and what it seeks, for a replay that shows its first `steps` reads. */
export function subjectOf(watched: Watched, steps: number, spelling: Spelling): Subject {
  const { array, target, low, columns } = watched.query;
  const { shown, watches } = watched.kind;
  const first = watches === 'predicate' ? low : 0;
  const length = array.length - first;
  const { lo, hi } = watched.reads[steps] ?? watched;
  return {
    length,
    ...(length <= EXHAUSTIVE_LENGTH && {
      values: Array.from({ length }, (_, nth) => describeElement(array, first + nth, spelling)),
    }),
    target: shown?.sought ?? clipped(spelling.value(target), 60),
    ...(shown && { form: shown.form, first, left: { lo, hi } }),
    ...(columns && { columns }),
  };
}
