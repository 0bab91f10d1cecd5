// What a file's own calls show, and what can be wrong in them.
import type { Finding, Place } from '../results/result.js';
import { kindOf } from '../searches/kinds.js';
import { dropsIn } from '../searches/rotation.js';
import { compareElements, type Element } from '../spec/order.js';
import { isRecord, type Value } from '../spec/value.js';
import type { Fit } from './fit.js';

/** What a list is ordered by: its items, or a field of each. Empty unless all are numbers, or all text. */
export function keysOf(list: Value[], field?: string): Element[] {
  const keys = list.map((item) =>
    field !== undefined && typeof item === 'object' ? Object(item)[field] : item,
  );
  const isAll = (type: string): boolean => keys.every((key) => typeof key === type);
  return isAll('number') || isAll('string') ? keys : [];
}

export function fieldsIn(lists: Value[][]): string[] {
  return [...new Set(lists.flatMap(([first]) => (isRecord(first) ? Object.keys(first) : [])))];
}

/** The first index that is out of order, or −1. */
export function disorderIn(keys: Element[], descending: boolean = false): number {
  return keys.findIndex(
    (key, nth) =>
      nth > 0 && compareElements(key, keys[nth - 1] as Element) === (descending ? 1 : -1),
  );
}

export function descends(keys: Element[]): boolean {
  return disorderIn(keys) > 0 && disorderIn(keys, true) < 0;
}

export function isRotation(keys: Element[]): boolean {
  return dropsIn([...keys, ...keys.slice(0, 1)]).length <= 1;
}

function noteAt(place: Place, message: string, hint: string): Finding {
  return { code: 'own-call', severity: 'note', cause: 'own-call', message, hint, ...place };
}

/** Text has many orders, and an author may search by any of them. */
function ordersOf(keys: Element[]): Element[][] {
  const folded = keys.map((key) =>
    Number.isNaN(Number(key)) ? `${key}`.toLowerCase() : Number(key),
  );
  return [keys, folded];
}

/** On the first of the file's own calls that hands over an array which is not sorted. */
export function unsortedCallNote({ candidate, call, definition }: Fit): Finding | undefined {
  const takesAnyOrder = call.inner.includes('compare') || candidate.outline.comparesElements;
  if (!kindOf(definition).isSorted || takesAnyOrder) return undefined;
  for (const { place, args, isUnrun } of candidate.ownCalls) {
    const list = args[call.inner.indexOf('array')];
    // Further arguments may give a range, a key or an order.
    if (isUnrun || !Array.isArray(list) || args.length > call.inner.length) continue;
    const orders = (call.fields ?? [undefined]).flatMap((field) => ordersOf(keysOf(list, field)));
    const indices = orders.map((keys) => disorderIn(keys, definition.descending));
    const hint = `Index ${indices[0]} is out of order, so a binary search can miss what is there. Sort it before the call.`;
    if (!indices.includes(-1))
      return noteAt(place, 'your own call gives it an array that is not sorted', hint);
  }
  return undefined;
}

/** On the call that gives the length to a function which takes the last index, or the reverse. */
export function wrongEndNote({ candidate, call: { inner }, mendedBy }: Fit): Finding | undefined {
  const end = inner.findIndex((slot, nth) => slot !== mendedBy?.inner[nth]);
  const less = Number(inner[end] === 'last');
  const own = candidate.ownCalls.find(
    ({ args }) => args[end] === Object(args[inner.indexOf('array')]).length - less,
  );
  if (!mendedBy || !own) return undefined;
  const [given, wanted] = less ? ['last index', 'length'] : ['length', 'last index'];
  const message = `your own call gives the ${given} where \`${candidate.name}\` takes the ${wanted}`;
  return noteAt(own.place, message, `It was graded as you call it. Give it the ${wanted}.`);
}
