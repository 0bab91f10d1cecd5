// Records what a file passes to its own functions as it loads, and what it leaves at its top level.
import type { AnyNode } from 'acorn';
import MagicString from 'magic-string';
import type { Value } from '../../../spec/value.js';
import type { Global } from '../../functions.js';
import { nameOf } from './outline.js';
import type { CallSite, Structure } from './structure.js';

export const WITNESS = '$probemarkWitness';

export interface Witnessed {
  calls: [site: number, args: Value[]][];
  globals: Global[];
}

interface Witness {
  see(site: number, args: unknown[]): unknown[];
  /** The JSON of a `Witnessed`. */
  report(scope: Record<string, () => unknown>, undeclared: string[]): string;
}

/** It runs in the sandbox, where it arrives as text: it may use nothing from outside itself. */
export function witness(): Witness {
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

/** The code with the arguments of each site shown to the witness. No line moves. */
export function witnessed(code: string, sites: CallSite[]): string {
  const text = new MagicString(code);
  sites.forEach(({ arguments: args }, site) => {
    const [first, last] = [args[0], args.at(-1)];
    if (first && last)
      text.prependRight(first.start, `...${WITNESS}.see(${site}, [`).appendLeft(last.end, '])');
  });
  return text.toString();
}

/** What an argument would be, as far as literals tell. */
export function valueByText(node: AnyNode | null, structure: Structure, depth: number = 0): Value {
  if (!node || depth > 6) return null;
  const inner = (part: AnyNode | null | undefined): Value =>
    valueByText(part ?? null, structure, depth + 1);
  const numberIn = (part: AnyNode): number => {
    const value = inner(part);
    return typeof value === 'number' ? value : Number.NaN;
  };
  const finite = (number: number): Value => (Number.isFinite(number) ? number : null);
  switch (node.type) {
    case 'Literal':
      return ['string', 'number'].includes(typeof node.value) ? (node.value as Value) : null;
    case 'Identifier':
      return inner(structure.definitions.get(node.name));
    case 'ArrayExpression':
      return node.elements.map(inner);
    case 'UnaryExpression':
      return node.operator === '-' ? finite(-numberIn(node.argument)) : null;
    case 'BinaryExpression':
      return node.operator === '-' ? finite(numberIn(node.left) - numberIn(node.right)) : null;
    case 'MemberExpression': {
      const list = nameOf(node) === 'length' && inner(node.object);
      return Array.isArray(list) ? list.length : null;
    }
    default:
      return null;
  }
}
