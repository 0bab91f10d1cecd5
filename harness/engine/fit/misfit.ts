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

/** It prints one line at each step, or the same whatever it is asked, and so no answer. */
function printsNoAnswer(trials: Trial[]): boolean {
  const outputs = trials.map(({ trace }) => outputOf(trace).split('\n').filter(Boolean));
  const wordings = new Set(outputs.flat().map((line) => line.replace(/-?[\d.]+/g, '#')));
  const isLabelled = [...wordings].every((wording) => wording.trim() !== '#');
  const logsSteps = wordings.size === 1 && isLabelled && outputs.some(({ length }) => length > 2);
  return logsSteps || (wordings.size > 0 && new Set(outputs.map(String)).size === 1);
}

/** An index that became text by a slip, in a search that also misses what is there. */
function hasStrayNumerals(finds: Trial[]): boolean {
  const texts = finds.map(answerIn).filter((answer) => typeof answer === 'string');
  return (
    texts.length > 0 && texts.length < finds.length && texts.every((text) => /^\d+$/.test(text))
  );
}

export function misfitOf({ trials, definition, found }: Fit): Misfit | undefined {
  const finds = findable(definition, trials);
  const isMute = finds.every(
    ({ trace: { ending } }) => returnedNothing(ending) || !ending.kind.startsWith('returned'),
  );
  if (found > 0 || (isMute && printsNoAnswer(trials)) || hasStrayNumerals(finds)) return undefined;
  const sentences = trials.filter((trial) => typeof answerIn(trial) === 'string');
  const [first] = finds
    .toSorted((a, b) => a.query.array.length - b.query.array.length)
    .flatMap((trial) => {
      const does = oddityOf(trial, definition.seeks === 'range');
      return does === undefined || (sentences.includes(trial) && isSameToAll(sentences))
        ? []
        : [{ does, trial }];
    });
  return first;
}
