import type { SearchDefinition } from '../spec/definition.js';
import type { Element } from '../spec/order.js';
import type { Query } from './search.js';

/** Every search of up to this many candidates is made. */
export const EXHAUSTIVE_LENGTH = 32;

export function upTo(last: number, first: number = 0): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
}

export function listed(values: Element[]): Query['array'] {
  return { kind: 'listed', length: values.length, values };
}

/** The values cut into rows of `columns` each. */
export function rowsOf<T>(values: T[], columns: number): T[][] {
  return upTo(values.length / columns - 1).map((row) =>
    values.slice(row * columns, (row + 1) * columns),
  );
}

/** A search of a whole array, from `start` if the exercise takes one. */
export function wholeQuery(
  { inputs, descending }: SearchDefinition,
  array: Query['array'],
  target: Query['target'],
  start: number = 0,
): Query {
  const query: Query = {
    array,
    target,
    low: 0,
    high: array.length - 1,
    order: descending ? 'descending' : 'ascending',
    magnitude: 1,
  };
  return inputs.start === undefined ? query : { ...query, start };
}
