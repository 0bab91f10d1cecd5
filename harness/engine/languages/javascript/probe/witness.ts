// Records what a file passes to its own functions as it loads, and what it leaves at its top level.
import type { Value } from '../../../spec/value.js';
import type { Global } from '../../functions.js';

export interface Witnessed {
  calls: [site: number, args: Value[]][];
  globals: Global[];
}

interface Witness {
  see(site: number, args: unknown[]): unknown[];
  /** The JSON of a `Witnessed`. */
  report(scope: Record<string, () => unknown>, undeclared: string[]): string;
}

export function newWitness(): Witness {
  const [MAX_CALLS_A_SITE, MAX_ITEMS, MAX_COPIED] = [8, 1000, 20_000];
  const calls: Witnessed['calls'] = [];
  const counts: number[] = [];
  let copied = 0;
  const copy = (value: unknown, depth: number): Value => {
    if (++copied > MAX_COPIED || depth > 3) return null;
    if (['string', 'number', 'boolean'].includes(typeof value)) return value as Value;
    if (typeof value !== 'object' || value === null) return null;
    if (Array.isArray(value))
      return value.length > MAX_ITEMS ? null : value.map((item) => copy(item, depth + 1));
    if (ArrayBuffer.isView(value)) return null;
    // By descriptor, as a getter is the file's own code.
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).slice(0, 20);
    return Object.fromEntries(fields.map(([key, field]) => [key, copy(field.value, depth + 1)]));
  };
  const globalOf = (name: string, get: () => unknown): Global[] => {
    try {
      const value = get();
      if (typeof value === 'function') return [{ name, holds: 'function' }];
      if (value === undefined || value === null) return [{ name, holds: 'nothing' }];
      const data = Array.isArray(value) ? value.slice(0, MAX_ITEMS) : value;
      const isData = Array.isArray(data) || typeof data === 'number';
      return isData ? [{ name, holds: 'data', value: copy(data, 0) }] : [];
    } catch {
      return [];
    }
  };
  return {
    see(site, args) {
      const count = counts[site] ?? 0;
      counts[site] = count + 1;
      if (count < MAX_CALLS_A_SITE) calls.push([site, args.map((each) => copy(each, 0))]);
      return args;
    },
    report(scope, undeclared) {
      copied = 0;
      const unbound = undeclared.filter((name) => !(name in globalThis));
      const globals = [
        ...Object.entries(scope).flatMap(([name, get]) => globalOf(name, get)),
        ...unbound.map((name) => ({ name, holds: 'nothing' })),
      ];
      return JSON.stringify({ calls, globals });
    },
  };
}
