/** The items that share a key, in the order in which the keys first come. */
export function groupBy<T>(items: T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function commonestFirst<T>(items: T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  return groupBy(items, keyOf).sort((a, b) => b.length - a.length);
}
