import type { Adversary } from '../../../searches/sources/adversary.js';
import { type ArraySource, elementAt } from '../../../searches/sources/array-source.js';
import { create, hasOwn, min } from './intrinsics.js';
import { isReplay, recordChange, recordCopy, recordRead, recordSlice } from './recorder.js';

const HOLE = Symbol('hole');

/**
 * The contents of one instrumented array: a stretch of the source, and whatever the solution has
 * written over it. The functions here take the array's own indices. A place is one of the source's.
 */
export interface View {
  readonly source: ArraySource;
  /** The source again, while nothing has been changed and its elements need no more than looking up. */
  plain: Extract<ArraySource, { kind: 'listed' | 'formula' }> | null;
  readonly adversary: Adversary | null;
  /** Set for the outer list of a matrix. Its places are rows, and taking one is not a read. */
  readonly rowAt: ((place: number) => unknown) | null;
  /** Changing the caller's array is a fault. A slice is the solution's own. */
  readonly isCallers: boolean;
  start: number;
  length: number;
  /** The source's elements show through up to this place. Beyond it, the array has grown. */
  backedUntil: number;
  /** By place. */
  written: Record<number, unknown> | null;
}

function showsSource({ backedUntil, written }: View, place: number): boolean {
  return place < backedUntil && (written === null || !hasOwn(written, place));
}

function put(view: View, place: number, value: unknown): void {
  view.plain = null;
  view.written ??= create(null) as Record<number, unknown>;
  view.written[place] = value;
}

/** The element at an index within the length. A look at the source is recorded. */
export function readAt(view: View, index: number): unknown {
  const place = view.start + index;
  if ((view.written !== null || place >= view.backedUntil) && !showsSource(view, place))
    return peekAt(view, index);
  if (view.rowAt !== null) return view.rowAt(place);
  recordRead(place);
  if (isReplay && !view.isCallers) recordSlice(view.start, view.length);
  const source = view.source;
  if (source.kind === 'listed') return source.values[place];
  if (view.adversary !== null && source.kind === 'split') {
    view.adversary.dodge(place);
    source.split = view.adversary.lo;
  }
  return elementAt(source, place);
}

/** An unrecorded look, for logs. An element of the source must never reach the solution this way. */
export function peekAt(view: View, index: number): unknown {
  const place = view.start + index;
  if (showsSource(view, place))
    return view.rowAt === null ? elementAt(view.source, place) : view.rowAt(place);
  const own = view.written?.[place];
  return own === HOLE ? undefined : own;
}

export function holds({ start, length, written, backedUntil }: View, index: number): boolean {
  if (index >= length) return false;
  const place = start + index;
  return written !== null && place in written ? written[place] !== HOLE : place < backedUntil;
}

export function noteChange(view: View, operation: string): void {
  if (view.isCallers) recordChange(operation);
}

export function writeAt(view: View, index: number, value: unknown): void {
  // Sorting a sorted array writes each element back where it was.
  if (!holds(view, index) || value !== peekAt(view, index)) noteChange(view, 'an assignment');
  put(view, view.start + index, value);
  if (index >= view.length) view.length = index + 1;
}

export function eraseAt(view: View, index: number): void {
  if (!holds(view, index)) return;
  noteChange(view, 'delete');
  put(view, view.start + index, HOLE);
}

/** Keeps `length` elements from `from` on, which may reach past the end. Nothing is read. */
export function narrow(view: View, from: number, length: number, operation: string): void {
  if (from === 0 && length === view.length) return;
  noteChange(view, operation);
  view.plain = null;
  view.start += from;
  view.length = length;
  const end = view.start + length;
  view.backedUntil = min(view.backedUntil, end);
  const { written } = view;
  for (const place in written) if (+place >= end) delete written[+place];
}

export function sliceOf(view: View, from: number, length: number): View {
  const backedUntil = view.backedUntil;
  const written = view.written;
  const start = view.start + from;
  const end = start + length;
  const part: View = {
    source: view.source,
    // A replay must also record which slice was read.
    plain: isReplay ? null : view.plain,
    adversary: view.adversary,
    rowAt: view.rowAt,
    isCallers: false,
    start,
    length,
    backedUntil: min(backedUntil, end),
    written: null,
  };
  recordCopy(length);
  if (written === null) return part;
  for (const place in written)
    if (+place >= start && +place < end) put(part, +place, written[+place]);
  return part;
}
