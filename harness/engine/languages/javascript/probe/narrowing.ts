import { min, trunc } from './intrinsics.js';

/** Leaves the work to the built-in method, which reads what it has to. */
export const DECLINED = Symbol('declined');

/** An instrumented array, as the guest or the host has it. `Given` is what the solution then gets. */
export interface Stretch<Given> {
  readonly length: number;
  read(index: number): Given;
  sliced(from: number, length: number): Given;
  narrow(from: number, length: number, operation: string): void;
}

type Operation = <Given>(
  view: Stretch<Given>,
  first: unknown,
  second: unknown,
  argumentCount: number,
) => Given | undefined | typeof DECLINED;

function integerOf(given: unknown, fallback: number): number {
  if (typeof given === 'number' && (given | 0) === given) return given;
  return given === undefined ? fallback : trunc(+(given as number)) || 0;
}

/** A bound as array methods take it: negative counts from the end. */
function bound(relative: number, length: number): number {
  if (relative >= 0) return min(relative, length);
  return relative > -length ? length + relative : 0;
}

/** What a splice removes and what it leaves, if it inserts nothing and cuts at one end. */
function cutAtAnEnd(
  view: Stretch<unknown>,
  first: unknown,
  second: unknown,
  argumentCount: number,
): { from: number; count: number; keepFrom: number } | null {
  if (argumentCount > 2) return null;
  const start = integerOf(first, 0);
  const wanted = argumentCount === 1 ? Infinity : integerOf(second, 0);
  const from = bound(start, view.length);
  const count = wanted < 0 ? 0 : bound(wanted, view.length - from);
  if (from === 0) return { from, count, keepFrom: count };
  return count === 0 || from + count === view.length ? { from, count, keepFrom: 0 } : null;
}

function removeOne<Given>(
  view: Stretch<Given>,
  index: number,
  operation: string,
): Given | undefined {
  if (view.length === 0) return undefined;
  const value = view.read(index);
  view.narrow(index === 0 ? 1 : 0, view.length - 1, operation);
  return value;
}

/** The array methods that move an array's ends or pick one element, and so read at most that. */
export const NARROWING: Record<string, Operation> = {
  slice(view, first, second) {
    const start = integerOf(first, 0);
    const end = integerOf(second, Infinity);
    const from = bound(start, view.length);
    const to = bound(end, view.length);
    return view.sliced(from, to > from ? to - from : 0);
  },
  splice(view, first, second, argumentCount) {
    const cut = cutAtAnEnd(view, first, second, argumentCount);
    if (cut === null) return DECLINED;
    const removed = view.sliced(cut.from, cut.count);
    view.narrow(cut.keepFrom, view.length - cut.count, 'splice');
    return removed;
  },
  toSpliced(view, first, second, argumentCount) {
    const cut = cutAtAnEnd(view, first, second, argumentCount);
    return cut === null ? DECLINED : view.sliced(cut.keepFrom, view.length - cut.count);
  },
  shift: (view) => removeOne(view, 0, 'shift'),
  pop: (view) => removeOne(view, view.length - 1, 'pop'),
  at(view, first) {
    const relative = integerOf(first, 0);
    const index = relative < 0 ? view.length + relative : relative;
    return index >= 0 && index < view.length ? view.read(index) : undefined;
  },
};
