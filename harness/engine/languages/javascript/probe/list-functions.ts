import type { Bindings } from '../../functions.js';
import { SOLUTION_FILE } from './protocol.js';

/** A function of the program, as the sandbox reports it. */
export interface Listed {
  /** Where `path` starts: at a top-level name, at the exports, or at the array that is searched. */
  root: 'scope' | 'exported' | 'array';
  path: string[];
  /** For a method: how what `path` leads to makes the object that has it. */
  maker?: {
    name: string;
    isClass: boolean;
    parameters: number;
    line: number;
    column: number;
    /** Empty when what is made is itself the function. */
    method: string;
    fields: Bindings;
  };
  kept?: Bindings;
  /** The name that the function itself has. */
  ownName: string;
  exportedAs: string[];
  line: number;
  column: number;
}

/** What a class is made on. Their order as text is another, which shows up a careless `sort`. */
export const SAMPLE = [-20, -3, 0, 2, 9, 10, 11, 25, 100, 101, 1000];

type Holder = Record<string, unknown>;
type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown) & Holder;

/** The JSON of each `Listed`. With `mayMake`, classes and factories are called to see what they make. */
export function listFunctions(
  scope: Record<string, () => unknown>,
  exported: unknown,
  mayMake: boolean,
): string {
  const MOST = 200;
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const isHolder = (value: unknown): value is Holder => Object(value) === value;
  const membersOf = (holder: Holder): [string, unknown][] => {
    const keys: string[] = Array.isArray(holder) ? holder.slice(0, 20).map((_, i) => `${i}`) : [];
    const ends: unknown[] = [
      null,
      Object.prototype,
      Function.prototype,
      Map.prototype,
      Set.prototype,
    ];
    const isList = Array.isArray(holder) || ArrayBuffer.isView(holder);
    for (let at = holder; !isList && !ends.includes(at); at = Object.getPrototypeOf(at))
      keys.push(...Object.getOwnPropertyNames(at).slice(0, MOST));
    return [...new Set(keys)]
      .filter((key) => !['constructor', 'prototype', 'caller', 'arguments'].includes(key))
      .map((key) => [key, attempt(() => holder[key])]);
  };

  const exports = isHolder(exported) ? membersOf(exported) : [];
  const fallback = exports.find(([key]) => key === 'default')?.[1] ?? exported;
  exports.push(['default', fallback], ...(isHolder(fallback) ? membersOf(fallback) : []));
  const namesOf = (value: unknown): string[] =>
    exports.filter(([, other]) => other === value).map(([key]) => key);

  const positionOf = ({ lineNumber, columnNumber }: Holder): Pick<Listed, 'line' | 'column'> => ({
    line: Number(lineNumber) || 0,
    column: Number(columnNumber) || 0,
  });

  const found = new Map<unknown, Listed>();
  type Route = Pick<Listed, 'root' | 'path' | 'maker' | 'kept' | 'exportedAs'>;
  const add = (value: unknown, route: Route): void => {
    if (typeof value !== 'function' || found.has(value) || found.size >= MOST) return;
    const { name, fileName } = value as Callable;
    if (fileName === SOLUTION_FILE)
      found.set(value, { ...route, ownName: `${name}`, ...positionOf(value as Callable) });
  };

  const fieldsOf = (holder: Holder, isIt: (array: unknown) => boolean): Bindings => {
    const own = membersOf(holder).filter(([name]) => Object.hasOwn(holder, name));
    const arrays = own.filter(([, value]) => Array.isArray(value) && isIt(value));
    const length = (arrays[0]?.[1] as unknown[] | undefined)?.length;
    if (length === undefined) return [];
    return own.flatMap(([name, value]): Bindings => {
      if (arrays.some(([other]) => other === name)) return [[name, 'array']];
      // Beside an empty array, only its name tells a size from any other zero.
      if (length === 0)
        return value === 0 && /size|len|count|^n$/i.test(name) ? [[name, 'length']] : [];
      return value === length ? [[name, 'length']] : value === length - 1 ? [[name, 'last']] : [];
    });
  };

  const addMade = (maker: Callable, isClass: boolean, route: Route): void => {
    let reads = 0;
    const sample = new Proxy([...SAMPLE], {
      get(array, key) {
        if (typeof key === 'string' && /^\d/.test(key)) reads++;
        return Reflect.get(array, key);
      },
    });
    const made = mayMake ? attempt(() => (isClass ? new maker(sample) : maker(sample))) : undefined;
    const holder = made ?? (isClass ? maker.prototype : undefined);
    if (!isHolder(holder) || Array.isArray(holder)) return;
    const members = typeof holder === 'function' ? [['', holder] as const] : membersOf(holder);
    const isSample = (value: unknown): boolean => value === sample || `${value}` === `${SAMPLE}`;
    const fields = reads > 0 ? fieldsOf(holder, isSample) : [];
    const kept = reads > 0 ? [] : fieldsOf(holder, (array) => array !== sample);
    for (const [method, value] of members)
      add(value, {
        ...route,
        kept,
        maker: {
          name: `${maker.name}`,
          isClass,
          parameters: maker.length,
          ...positionOf(maker),
          method,
          fields,
        },
      });
  };

  const visited = new Set<unknown>([globalThis]);
  const visit = (value: unknown, { root, path, exportedAs, kept }: Route): void => {
    if (!isHolder(value) || visited.has(value)) return;
    visited.add(value);
    const own = namesOf(value);
    const route = { root, path, kept, exportedAs: own.length > 0 ? own : exportedAs };
    if (typeof value === 'function') {
      const maker = value as Callable;
      const source = Function.prototype.toString.call(value);
      const hasMethods = isHolder(maker.prototype) && membersOf(maker.prototype).length > 0;
      const setsMethods = 'prototype' in maker && /\bthis\.\w+ = (function|.*=>)/.test(source);
      const isClass = source.startsWith('class') || hasMethods || setsMethods;
      const holdsFunctions = /=>|function|\)\s*\{[\s\S]*return \{/.test(
        source.replace(/=>|function/, ''),
      );
      if (!isClass) add(value, route);
      if (isClass || (maker.length === 1 && holdsFunctions)) addMade(maker, isClass, route);
    }
    const keeps = Array.isArray(value) ? [] : fieldsOf(value, () => true);
    for (const [key, member] of path.length < 3 ? membersOf(value) : [])
      visit(member, { ...route, kept: keeps, path: [...path, key] });
  };

  // Functions go first, so that each is known by its own name and not by an alias in some object.
  const names = Object.keys(scope).filter((name) => !/^(__|require_|import_)|_exports$/.test(name));
  const values = names.map((name) => [name, attempt(scope[name] as () => unknown)] as const);
  for (const kind of ['function', 'object'])
    for (const [name, value] of values)
      if (typeof value === kind)
        attempt(() => visit(value, { root: 'scope', path: [name], exportedAs: [] }));
  visit(exported, { root: 'exported', path: [], exportedAs: [] });
  for (const key of Object.getOwnPropertyNames(Array.prototype))
    add(
      attempt(() => Reflect.get([], key)),
      { root: 'array', path: [key], exportedAs: [] },
    );
  return JSON.stringify([...found.values()]);
}
