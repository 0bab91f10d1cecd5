import { Adversary } from '../../../searches/sources/adversary.js';
import { type ArraySource, formulaRank } from '../../../searches/sources/array-source.js';
import {
  apply,
  bare,
  defineProperty,
  deleteProperty,
  get,
  getOwnPropertyDescriptor,
  has,
  hasOwn,
  NativeProxy,
  ownKeys,
  preventExtensions,
  set,
} from './intrinsics.js';
import { DECLINED, narrowingOperations } from './narrowing.js';
import {
  affords,
  recordIteration,
  recordMiss,
  recordRead,
  recordRepeat,
  recordSlice,
} from './recorder.js';
import { eraseAt, holds, narrow, noteChange, readAt, sliceOf, type View, writeAt } from './view.js';

type Key = string | symbol;

function wholeView(source: ArraySource): View {
  const { kind, length } = source;
  const isPlain =
    kind === 'listed' ||
    (kind === 'formula' && source.elements === 'integers' && source.rotation === 0);
  return {
    source,
    plain: isPlain ? source : null,
    adversary: kind === 'split' && source.adversary ? new Adversary(source) : null,
    rowAt: null,
    isCallers: true,
    start: 0,
    length,
    backedUntil: length,
    written: null,
  };
}

/** An array that records every read of an element. */
export function probeArray(source: ArraySource): unknown[] {
  return new NativeProxy([], new Traps(wholeView(source)));
}

/** A list of rows, each a stretch of the source. A row is made when it is first asked for. */
export function probeMatrix(source: ArraySource, columns: number): unknown[] {
  const cells = wholeView(source);
  const rows: Record<number, unknown[]> = bare({});
  const rowAt = (row: number): unknown[] => {
    const start = row * columns;
    rows[row] ??= proxyOf({ ...cells, start, length: columns, backedUntil: start + columns });
    return rows[row];
  };
  const length = source.length / columns;
  return proxyOf({ ...cells, plain: null, rowAt, length, backedUntil: length });
}

function proxyOf(view: View): unknown[] {
  return new NativeProxy([], new Traps(view));
}

// Asking for this key makes an instrumented array leave its view here. The key gives nothing
// away, so it does no harm that a solution's own proxy can see it.
const IDENTIFY = Symbol('identify');
const ITERATOR = Symbol.iterator;
let identified: View | null = null;

// Most solutions read an element twice running. Every change to an array clears `lastKey`.
let lastKey: Key | null = null;
let lastView: View | null = null;
let lastElement: unknown;

export function viewOf(value: unknown): View | null {
  identified = null;
  if (typeof value === 'object' && value !== null) void (value as Record<Key, unknown>)[IDENTIFY];
  return identified;
}

/** Stand-ins for the array methods that narrow without reading. They suit any array. */
export const narrowingMethods: Record<Key, unknown> = bare({});
for (const [name, operate] of Object.entries(narrowingOperations(proxyOf))) {
  const native = get(Array.prototype, name);
  const { [name]: method } = {
    [name](this: unknown, ...args: unknown[]): unknown {
      const view = viewOf(this);
      const { length } = args;
      const outcome =
        view === null
          ? DECLINED
          : operate(
              view,
              length > 0 ? args[0] : undefined,
              length > 1 ? args[1] : undefined,
              length,
            );
      lastKey = null;
      return outcome === DECLINED ? apply(native, this, args) : outcome;
    },
  };
  narrowingMethods[name] = method;
}

// A search on slices takes one for each probe, so the array that was last asked for `slice` is known
// without asking it again.
let slicing: unknown = null;
let slicingView: View | null = null;
const anySlice = narrowingMethods.slice as (...args: unknown[]) => unknown;

function slice(this: unknown, from: unknown, until: unknown): unknown {
  const view = slicingView;
  const to = until === undefined && view !== null ? view.length : (until as number);
  const isPlain =
    this === slicing &&
    view !== null &&
    typeof from === 'number' &&
    typeof to === 'number' &&
    from >>> 0 === from &&
    to >>> 0 === to &&
    from <= to &&
    to <= view.length;
  if (!isPlain) return apply(anySlice, this, [from, until]);
  return new NativeProxy([], new Traps(sliceOf(view, from, to - from)));
}

/** The array index that a key spells, or −1. */
function indexOf(key: Key): number {
  if (typeof key !== 'string') return -1;
  const index = +key;
  return index >>> 0 === index && index < 4_294_967_295 && `${index}` === key ? index : -1;
}

function dataProperty(value: unknown, isElement: boolean): PropertyDescriptor {
  return bare({ value, writable: true, enumerable: isElement, configurable: isElement });
}

class Traps implements ProxyHandler<unknown[]> {
  /** Null once the elements have moved into the proxy's target, which then answers for itself. */
  declare private view: View | null;

  constructor(view: View) {
    this.view = view;
  }

  get(target: unknown[], key: Key, receiver: unknown): unknown {
    const view = this.view;
    if (key === lastKey && view === lastView) {
      recordRepeat();
      return lastElement;
    }
    if (view === null) return get(target, key, receiver);
    if (key === 'length') return view.length;
    if (key === 'slice' && !hasOwn(target, key)) {
      slicing = receiver;
      slicingView = view;
      return slice;
    }
    if (key === IDENTIFY) {
      identified = view;
      return undefined;
    }
    if (typeof key === 'symbol') {
      if (key === ITERATOR) recordIteration();
      return get(target, key, receiver);
    }
    // `indexOf(key)`, written out for speed. A short index can be told by its number of digits.
    const index = +key;
    if (
      index >>> 0 === index &&
      index < view.length &&
      // biome-ignore lint/style/useTemplate: QuickJS builds a template by calling a method
      ((index > 0 && index < 100 && key.length === (index < 10 ? 1 : 2)) || '' + index === key)
    ) {
      const plain = view.plain;
      if (plain === null) lastElement = readAt(view, index);
      else {
        const place = view.start + index;
        recordRead(place);
        lastElement = plain.kind === 'listed' ? plain.values[place] : formulaRank(plain, place);
      }
      lastKey = key;
      lastView = view;
      return lastElement;
    }
    if (key in narrowingMethods && !hasOwn(target, key)) return narrowingMethods[key];
    if (`${index}` === key || key === 'undefined') {
      recordMiss(index);
      if (!view.isCallers && view.rowAt === null) recordSlice(view.start, view.length);
    }
    return get(target, key, receiver);
  }

  has(target: unknown[], key: Key): boolean {
    const index = indexOf(key);
    return this.view !== null && index >= 0 ? holds(this.view, index) : has(target, key);
  }

  getOwnPropertyDescriptor(target: unknown[], key: Key): PropertyDescriptor | undefined {
    const { view } = this;
    const index = indexOf(key);
    if (view !== null && key === 'length') return dataProperty(view.length, false);
    if (view !== null && index >= 0) {
      return holds(view, index) ? dataProperty(readAt(view, index), true) : undefined;
    }
    const descriptor = getOwnPropertyDescriptor(target, key);
    return descriptor && bare(descriptor);
  }

  ownKeys(target: unknown[]): Key[] {
    const { view } = this;
    const others = ownKeys(target);
    if (view === null) return others;
    // Listing a long array's keys is slow, and leads to a pass that would be cut off anyway.
    const isScan = view.length > 1000 && !affords(view.length);
    const keys: Key[] = [];
    for (let index = 0; index < view.length; index++) {
      if (isScan) readAt(view, index);
      if (holds(view, index)) defineProperty(keys, keys.length, dataProperty(`${index}`, true));
    }
    for (let i = 0; i < others.length; i++) {
      defineProperty(keys, keys.length, dataProperty(others[i], true));
    }
    return keys;
  }

  set(target: unknown[], key: Key, value: unknown, receiver: unknown): boolean {
    const { view } = this;
    const index = indexOf(key);
    if (view === null || (index < 0 && key !== 'length')) return set(target, key, value, receiver);
    if (index >= 0) writeAt(view, index, value);
    else {
      const length = +(value as number);
      if (length >>> 0 !== length) throw new RangeError('Invalid array length');
      narrow(view, 0, length >>> 0, 'setting `length`');
    }
    lastKey = null;
    return true;
  }

  deleteProperty(target: unknown[], key: Key): boolean {
    const index = indexOf(key);
    if (this.view === null || index < 0) return deleteProperty(target, key);
    eraseAt(this.view, index);
    lastKey = null;
    return true;
  }

  defineProperty(target: unknown[], key: Key, descriptor: PropertyDescriptor): boolean {
    if (key === 'length' || indexOf(key) >= 0) {
      if (this.view !== null) noteChange(this.view, 'Object.defineProperty');
      this.moveInto(target);
    }
    return defineProperty(target, key, bare(descriptor));
  }

  preventExtensions(target: unknown[]): boolean {
    this.moveInto(target);
    return preventExtensions(target);
  }

  /** A proxy may report fixed properties only if its target has them. This reads every element. */
  private moveInto(target: unknown[]): void {
    const { view } = this;
    if (view === null) return;
    for (let index = 0; index < view.length; index++) {
      if (holds(view, index))
        defineProperty(target, index, dataProperty(readAt(view, index), true));
    }
    target.length = view.length;
    this.view = slicingView = null;
  }
}

// Or a trap planted on Object.prototype would be called with the handler as `this`.
Object.setPrototypeOf(Traps.prototype, null);
