import type { Hooks } from '../../../engine/languages/javascript/instrument/hooks.js';
import type { Event, Glimpse } from './events.js';

type Chop = (...args: unknown[]) => unknown;

export const OBSERVED = ['gives', 'resume', 'store', 'invoke', 'index', 'left', 'right'] as const;

interface Observer extends Pick<Hooks, 'enter' | 'exit' | 'turn' | (typeof OBSERVED)[number]> {
  /** Makes one search of evenly spaced numbers, and returns the JSON of its events. */
  observe(chop: Chop, length: number, target: number, isArrayFirst: boolean): string;
}

/** Runs in the sandbox, where it arrives as text: it may use nothing from outside itself. */
export function createObserver(firstElement: number, spacing: number): Observer {
  const MAX_EVENTS = 10_000;
  const MAX_TURNS = 20_000;
  const MAX_STEPS = 40;
  const FEW = 8;
  const ids = new Map<unknown, number>();
  const operands: unknown[] = [];
  let events: Event[] = [];
  let compared = new Set<number>();
  let isSearching = false;
  let sought = 0;
  let turns = 0;
  let calls = 0;

  const isObject = (value: unknown): value is object =>
    typeof value === 'function' || (typeof value === 'object' && value !== null);
  const isList = (value: unknown): value is unknown[] =>
    Array.isArray(value) || ArrayBuffer.isView(value);
  const idOf = (value: object): number => ids.get(value) ?? ids.set(value, ids.size + 1).size;

  const note = (event: Event): void => {
    if (!isSearching) return;
    // Enough has been seen. A solution that catches this meets it again at the next hook.
    if (events.length >= MAX_EVENTS || turns >= MAX_TURNS || compared.size > MAX_STEPS) throw null;
    events.push(event);
  };

  const gather = (value: unknown, depth: number, into: Glimpse): void => {
    if (typeof value === 'function') into.functions.push(idOf(value));
    else if (typeof value === 'number') into.parts.push(value);
    else if (!isObject(value)) into.parts.push(String(value).slice(0, FEW));
    else if (isList(value) && value.length > FEW) into.parts.push(value.length);
    else if (depth > 0) {
      // By descriptor, so that no getter runs.
      for (const key of Object.keys(value).slice(0, FEW))
        gather(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1, into);
    }
  };

  const glimpse = (value: unknown, depth: number = 2): Glimpse => {
    const seen: Glimpse = { functions: [], parts: [] };
    if (!isSearching) return seen;
    if (isObject(value)) seen.id = idOf(value);
    gather(value, depth, seen);
    return seen;
  };

  const numberOf = (value: unknown): number =>
    typeof value === 'number' || typeof value === 'bigint' ? Number(value) : Number.NaN;

  // Some solutions compare with `target + 1`, or `target - 0.5`.
  const isTarget = (value: unknown): boolean => Math.abs(numberOf(value) - sought) <= 1;

  const compare = (value: unknown): void => {
    // A fractional midpoint finds no element, but the search takes its steps all the same.
    const isMiss = value === undefined;
    const index = isMiss ? -1 - compared.size : (numberOf(value) - firstElement) / spacing;
    if (!Number.isInteger(index) || (index < 0 && !isMiss) || compared.has(index)) return;
    compared.add(index);
    note({ kind: 'step', index });
  };

  return {
    enter(site, maker, self, args) {
      const call = ++calls;
      const owner = isObject(self) && self !== globalThis ? idOf(self) : undefined;
      note({ kind: 'enter', call, site, maker, self: owner, args: args.map((a) => glimpse(a)) });
      return call;
    },
    exit: (call) => note({ kind: 'exit', call }),
    gives(call, kind, _site, value) {
      note({ kind, call, value: glimpse(value) });
      return value;
    },
    resume(call, value) {
      note({ kind: 'resume', call });
      return value;
    },
    store(call, into, value) {
      note({ kind: 'store', call, into, value: glimpse(value) });
      return value;
    },
    invoke(callee) {
      if (callee !== Math) note({ kind: 'invoke', callee: glimpse(callee, 1) });
      return callee;
    },
    turn() {
      if (++turns >= MAX_TURNS || events.at(-1)?.kind !== 'turn') note({ kind: 'turn' });
    },
    index(array) {
      if (!isList(array) || array.length <= FEW) return array;
      const last = events.at(-1);
      if (last?.kind !== 'index' || last.length !== array.length)
        note({ kind: 'index', length: array.length });
      return array;
    },
    left(operand) {
      operands.push(operand);
      return operand;
    },
    right(operand) {
      const other = operands.pop();
      if (isTarget(other)) compare(operand);
      else if (isTarget(operand)) compare(other);
      return operand;
    },
    observe(chop, length, target, isArrayFirst) {
      const array = Array.from({ length }, (_, index) => firstElement + spacing * index);
      [events, compared, turns, sought, isSearching] = [[], new Set(), 0, target, true];
      try {
        if (isArrayFirst) chop(array, target);
        else chop(target, array);
      } catch {
        // A search that crashes has still shown its technique.
      }
      isSearching = false;
      return JSON.stringify(events);
    },
  };
}
