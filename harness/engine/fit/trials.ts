import { isRightAnswer } from '../judge/answer.js';
import { answerOf, isMissing } from '../searches/answer.js';
import { kindOf } from '../searches/kinds.js';
import type { Query, Search } from '../searches/search.js';
import type { SearchDefinition } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import type { Trace } from '../trace.js';

/** Long enough to tell halving from scanning, and short enough that a scan is let finish. */
export const TRIAL_LENGTH = 21;
const LONG_TRIALS = 15;
const SHORT_TRIALS = 12;

export interface Trial {
  search: Search;
  query: Query;
  trace: Trace;
}

const queriesByDefinition = new Map<string, Query[]>();

function spread<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  const at = (nth: number): number => Math.round((nth * (items.length - 1)) / (most - 1));
  return Array.from({ length: most }, (_, nth) => items[at(nth)] as T);
}

export function isLong({ array }: Query): boolean {
  return array.length === TRIAL_LENGTH;
}

/** Some of the exercise's own small searches, with both ends of an array and the gaps beyond them. */
export function trialQueries(definition: SearchDefinition): Query[] {
  const key = JSON.stringify(definition);
  const known = queriesByDefinition.get(key);
  if (known) return known;
  const small = kindOf(definition).exhaustive(definition);
  const long = small.filter(isLong);
  const short = small
    .filter(({ array }) => array.length <= 5)
    .sort((a, b) => a.array.length - b.array.length);
  const chosen = [...spread(long, LONG_TRIALS), ...long.slice(0, 2), ...long.slice(-2)];
  // The empty array goes first, where even a search that never ends shows how it says "absent".
  const queries = [...new Set([...short.slice(0, 1), ...chosen, ...spread(short, SHORT_TRIALS)])];
  queriesByDefinition.set(key, queries);
  return queries;
}

export function isRight(definition: SearchDefinition, { query, trace }: Trial): boolean {
  return isRightAnswer(trace.ending, answerOf(definition, query));
}

/** Those in which there was something to find. */
export function findable(definition: SearchDefinition, trials: Trial[]): Trial[] {
  return trials.filter(({ query }) => !isMissing(definition, query));
}

export function answerIn({ trace: { ending } }: Trial): Value | undefined {
  return ending.kind === 'returned' ? ending.value : undefined;
}

/** The indices that it read, each once. */
export function pathOf({ trace }: Trial): number[] {
  return [...new Set(trace.reads.map(({ index }) => index))].filter(Number.isFinite);
}

export function longPaths(trials: Trial[]): number[][] {
  return trials.filter(({ query }) => isLong(query)).map(pathOf);
}

export function readsAll(trials: Trial[]): boolean {
  return shareOf(longPaths(trials), ({ length }) => length >= TRIAL_LENGTH) > 0.5;
}

export function shareOf<T>(items: T[], holds: (item: T) => boolean): number {
  return items.filter(holds).length / Math.max(1, items.length);
}
