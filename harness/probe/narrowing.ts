import { max, min, trunc } from './intrinsics.js';
import { narrow, readAt, sliceOf, type View } from './view.js';

/** Null leaves the work to the built-in method, which reads what it has to. */
type Outcome = { kind: 'slice'; view: View } | { kind: 'element'; value: unknown } | null;

function integerAt(args: unknown[], position: number, fallback: number): number {
  const given = position < args.length ? args[position] : undefined;
  return given === undefined ? fallback : trunc(+(given as number)) || 0;
}

/** A bound as array methods take it: negative counts from the end. */
function bound(relative: number, length: number): number {
  return relative < 0 ? max(length + relative, 0) : min(relative, length);
}

/** What a splice removes and what it leaves, if it inserts nothing and cuts at one end. */
function cutAtAnEnd(
  view: View,
  args: unknown[],
): { from: number; count: number; keepFrom: number } | null {
  if (args.length > 2) return null;
  const start = integerAt(args, 0, 0);
  const wanted = args.length === 1 ? Infinity : integerAt(args, 1, 0);
  const from = bound(start, view.length);
  const count = min(max(wanted, 0), view.length - from);
  if (from === 0) return { from, count, keepFrom: count };
  return count === 0 || from + count === view.length ? { from, count, keepFrom: 0 } : null;
}

function removeOne(view: View, index: number, operation: string): Outcome {
  if (view.length === 0) return { kind: 'element', value: undefined };
  const value = readAt(view, index);
  narrow(view, index === 0 ? 1 : 0, view.length - 1, operation);
  return { kind: 'element', value };
}

/** The array methods that only move an array's ends, and so read at most what they return. */
export const NARROWING: Record<string, (view: View, args: unknown[]) => Outcome> = {
  slice(view, args) {
    const start = integerAt(args, 0, 0);
    const end = integerAt(args, 1, Infinity);
    const from = bound(start, view.length);
    return { kind: 'slice', view: sliceOf(view, from, max(bound(end, view.length) - from, 0)) };
  },
  splice(view, args) {
    const cut = cutAtAnEnd(view, args);
    if (cut === null) return null;
    const removed = sliceOf(view, cut.from, cut.count);
    narrow(view, cut.keepFrom, view.length - cut.count, 'splice');
    return { kind: 'slice', view: removed };
  },
  toSpliced(view, args) {
    const cut = cutAtAnEnd(view, args);
    return cut && { kind: 'slice', view: sliceOf(view, cut.keepFrom, view.length - cut.count) };
  },
  shift: (view) => removeOne(view, 0, 'shift'),
  pop: (view) => removeOne(view, view.length - 1, 'pop'),
};
