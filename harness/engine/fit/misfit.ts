import { isMissing } from '../searches/answer.js';
import { clipped } from '../text/words.js';
import { outputOf, returnedNothing } from '../trace.js';
import type { Fit } from './fit.js';
import { type Trial, wordingOf } from './readings.js';

/** What a function does in place of giving an answer that could be graded, and a trial that shows it. */
export interface Misfit {
  /** Completes "it …". */
  does: string;
  trial: Trial;
}

function oddityOf({ trace }: Trial, seeksRange: boolean): string | undefined {
  const { ending } = trace;
  if (returnedNothing(ending))
    return outputOf(trace) === '' ? undefined : 'prints, and returns nothing';
  const value = ending.kind === 'returned' ? ending.value : null;
  const text = ending.kind === 'returned-odd' ? ending.text : '';
  if (text === '[Function]') return 'returns a function';
  if (text.startsWith('[') || Array.isArray(value))
    return seeksRange ? undefined : 'returns a list';
  if (typeof value === 'string') return 'returns a sentence';
  return typeof value === 'object' && value !== null ? 'returns an object' : undefined;
}

export function misfitOf({ candidate, trials, definition, found }: Fit): Misfit | undefined {
  if (found > 0) return undefined;
  const isAbsent = ({ search: { query } }: Trial): boolean =>
    !!query && isMissing(definition, query);
  const ofAbsent = new Set(trials.filter(isAbsent).map(({ trace }) => wordingOf(trace.ending)));
  const [first] = trials
    .filter((trial) => !isAbsent(trial))
    .toSorted((a, b) => (a.search.query?.array.length ?? 0) - (b.search.query?.array.length ?? 0))
    .flatMap((trial) => {
      const does = oddityOf(trial, definition.seeks === 'range');
      // A search that says "not found" to everything has a fault, and can be graded.
      const findsNothing =
        does === 'returns a sentence' && ofAbsent.has(wordingOf(trial.trace.ending));
      return does === undefined || findsNothing ? [] : [{ does, trial }];
    });
  const [elementField] = candidate.outline.fields;
  const read = trials.find((trial) => !isAbsent(trial) && trial.trace.readCount > 0);
  return (
    first ??
    (elementField !== undefined && read
      ? { does: `searches records by their \`${clipped(elementField, 40)}\``, trial: read }
      : undefined)
  );
}
