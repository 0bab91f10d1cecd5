import { compareElements, type Element } from '../spec/order.js';
import { type CaseFault, fault, repeatFaults } from './case-fault.js';
import { formulaWith } from './formula.js';
import { listed, upTo } from './query.js';
import type { Query } from './search.js';
import type { Formula } from './sources/array-source.js';

/** The indices at which an element is not above the one before it. */
export function dropsIn(values: Element[]): number[] {
  return upTo(values.length - 1, 1).filter(
    (index) => compareElements(values[index] as Element, values[index - 1] as Element) <= 0,
  );
}

export function indexOfMinimum({ array }: Query): number {
  if (array.kind === 'split') return array.split;
  if (array.kind === 'listed') return dropsIn(array.values)[0] ?? 0;
  return (array.length - (array as Formula).rotation) % array.length;
}

/** The same query, with the first `rotation` elements moved to the back. */
export function rotated(query: Query, rotation: number): Query {
  const { array } = query;
  if (array.kind !== 'listed')
    return { ...query, array: formulaWith(array as Formula, { rotation }) };
  return {
    ...query,
    array: listed([...array.values.slice(rotation), ...array.values.slice(0, rotation)]),
  };
}

/** Why the values are not distinct, sorted and then rotated. */
export function rotationFaults(key: string, values: Element[]): CaseFault[] {
  const seen = new Set<unknown>();
  const repeated = values.findIndex((value, index) => seen.add(value).size <= index);
  if (repeated >= 0) return repeatFaults(key, repeated);
  // Read as a circle, a rotated array drops exactly once.
  const [, second] = dropsIn([...values, ...values.slice(0, 1)]);
  if (second === undefined) return [];
  const index = Math.min(second, values.length - 1);
  const complaint = `is not a sorted array that was rotated: index ${index} is out of order; correct it`;
  return [fault(key, complaint, index)];
}
