// What a file's own calls show, and what can be wrong in them.
import type { Finding } from '../results/result.js';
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

/** Text has many orders, and an author may search by any of them. */
function readings(keys: Element[]): Element[][] {
  if (typeof keys[0] !== 'string') return [keys];
  const numbers = keys.map(Number);
  return [
    keys,
    keys.map((key) => `${key}`.toLowerCase()),
    ...(numbers.includes(Number.NaN) ? [] : [numbers]),
  ];
}

/** A note on the first of the file's own calls that hands over an array which is not sorted. */
export function unsortedCallNote({ candidate, call, definition }: Fit): Finding[] {
  if (!kindOf(definition).isSorted || call.inner.includes('compare')) return [];
  const unsorted = candidate.ownCalls.flatMap(({ place, args, isUnrun }): Finding[] => {
    const list = args[call.inner.indexOf('array')];
    // Further arguments may give a range, a key or an order.
    if (isUnrun || !Array.isArray(list) || args.length > call.inner.length) return [];
    const orders = (call.fields ?? [undefined]).flatMap((field) => readings(keysOf(list, field)));
    const [index = -1, ...others] = orders.map((keys) => disorderIn(keys, definition.descending));
    if (index < 0 || others.includes(-1)) return [];
    return [
      {
        code: 'own-call',
        severity: 'note',
        cause: 'own-call',
        message: 'your own call gives it an array that is not sorted',
        detail: `The element at index ${index} is out of ${definition.descending ? 'descending' : 'ascending'} order.`,
        hint: 'A binary search can miss what is there in such an array. Sort it before the call.',
        ...place,
      },
    ];
  });
  return unsorted.slice(0, 1);
}

/** A note on the call that gives the length to a function which takes the last index, or the reverse. */
export function wrongEndNote({ candidate, call, mendedBy }: Fit): Finding[] {
  const [array, end] = [
    call.inner.indexOf('array'),
    call.inner.findIndex((slot, nth) => slot !== mendedBy?.inner[nth]),
  ];
  const isLength = call.inner[end] === 'length';
  const own = candidate.ownCalls.find(
    ({ args }) => args[end] === Object(args[array]).length - Number(!isLength),
  );
  if (!mendedBy || !own) return [];
  const [given, wanted] = isLength
    ? ['the length', 'the last index']
    : ['the last index', 'the length'];
  return [
    {
      code: 'own-call',
      severity: 'note',
      cause: 'own-call',
      message: `your own call gives ${given} where \`${candidate.name}\` takes ${wanted}`,
      hint: `It was graded as you call it. Give it ${wanted}, which is one ${isLength ? 'less' : 'more'}.`,
      ...own.place,
    },
  ];
}
