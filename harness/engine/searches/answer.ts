import { elementAt } from '../probe/array-source.js';
import type { Missing, SearchDefinition } from '../spec/definition.js';
import { compareElements } from '../spec/order.js';
import type { Expected, Query } from './search.js';

/** −1 when the element at `index` comes before the target, 0 when it matches, and 1 after. */
export function sideOf(query: Query, index: number): number {
  const side = compareElements(elementAt(query.array, index), query.target);
  return query.order === 'descending' ? 0 - side : side;
}

/** The indices that hold the target. With none, both ends are at the insertion point. */
export function matchesOf(query: Query): { first: number; pastLast: number } {
  const firstWhere = (holds: (side: number) => boolean): number => {
    let [lo, hi] = [query.low, Math.max(query.low, query.high + 1)];
    while (lo < hi) {
      const middle = Math.floor((lo + hi) / 2);
      if (holds(sideOf(query, middle))) hi = middle;
      else lo = middle + 1;
    }
    return lo;
  };
  return { first: firstWhere((side) => side >= 0), pastLast: firstWhere((side) => side > 0) };
}

/** Whether the right answer is "not found". */
export function isMissing({ seeks }: SearchDefinition, query: Query): boolean {
  const { first, pastLast } = matchesOf(query);
  return seeks === 'last-below' ? first === query.low : seeks !== 'range' && first === pastLast;
}

export function missingAnswer(missing: Missing, insertionPoint: number): Expected {
  if (missing === 'insertion-point') return { kind: 'value', value: -insertionPoint - 1 };
  if ('throws' in missing) return { kind: 'throws', message: missing.throws };
  return { kind: 'value', value: missing.returns };
}

export function answerTo(definition: SearchDefinition, query: Query): Expected {
  const { seeks, missing } = definition;
  const { first, pastLast } = matchesOf(query);
  if (seeks === 'range') return { kind: 'value', value: [first, pastLast] };
  if (isMissing(definition, query)) return missingAnswer(missing, first);
  if (seeks === 'last-below') return { kind: 'value', value: first - 1 };
  const isChoice = seeks === 'match' && pastLast - first > 1;
  return isChoice
    ? { kind: 'any-index', first, last: pastLast - 1 }
    : { kind: 'value', value: first };
}

export function midpointOf(low: number, high: number): Expected {
  return { kind: 'value', value: Math.floor((low + high) / 2) };
}
