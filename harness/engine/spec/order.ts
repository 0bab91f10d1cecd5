export type Order = 'ascending' | 'descending';

/** What a searched array may hold. */
export type Element = number | string | boolean | Element[];

/**
 * −1, 0 or 1, with tuples ordered item by item and then by length.
 * This also runs beside a solution, so it calls no built-in that could have been replaced.
 */
export function compareElements(a: Element, b: Element): number {
  if (typeof a !== 'object' || typeof b !== 'object') return a < b ? -1 : a > b ? 1 : 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareElements(a[i] as Element, b[i] as Element);
    if (order !== 0) return order;
  }
  return compareElements(a.length, b.length);
}
