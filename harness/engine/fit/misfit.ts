import { outputOf, returnedNothing } from '../trace.js';
import type { Fit } from './fit.js';
import { answerIn, findable, type Trial } from './trials.js';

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
  return typeof value === 'object' && value !== null && !seeksRange
    ? 'returns an object'
    : undefined;
}

/** A search that says "not found" to everything has a fault, and can be graded. */
function isSameToAll(trials: Trial[]): boolean {
  const wordings = trials.map((trial) =>
    `${answerIn(trial)}`.replaceAll(`${trial.query.target}`, ''),
  );
  return wordings.every((wording) => wording.replace(/\d/g, '') === wordings[0]);
}

export function misfitOf({ trials, definition, found }: Fit): Misfit | undefined {
  if (found > 0) return undefined;
  const sentences = trials.filter((trial) => typeof answerIn(trial) === 'string');
  const [first] = findable(definition, trials)
    .toSorted((a, b) => a.query.array.length - b.query.array.length)
    .flatMap((trial) => {
      const does = oddityOf(trial, definition.seeks === 'range');
      return does === undefined || (sentences.includes(trial) && isSameToAll(sentences))
        ? []
        : [{ does, trial }];
    });
  return first;
}
