import { compareElements } from '../../spec/order.js';
import type { Query } from '../search.js';
import { elementAt } from '../sources/array-source.js';

/** −1 when the element at `index` comes before the target, 0 when it matches, and 1 after. */
export function sideOf(query: Query, index: number): number {
  const side = compareElements(elementAt(query.array, index), query.target);
  return query.order === 'descending' ? 0 - side : side;
}

/** The indices that hold the target. With none, both ends are at the insertion point. */
export function matchesOf(query: Query): { first: number; pastLast: number } {
  const firstWhere = (holds: (side: number) => boolean): number => {
    let lo = query.low;
    let hi = Math.max(query.low, query.high + 1);
    while (lo < hi) {
      const middle = Math.floor((lo + hi) / 2);
      if (holds(sideOf(query, middle))) hi = middle;
      else lo = middle + 1;
    }
    return lo;
  };
  return { first: firstWhere((side) => side >= 0), pastLast: firstWhere((side) => side > 0) };
}
