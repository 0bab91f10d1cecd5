import { Adversary } from './adversary.js';
import type { ArraySource } from './array-source.js';
import {
  apply,
  bare,
  defineProperty,
  deleteProperty,
  get,
  getOwnPropertyDescriptor,
  has,
  hasOwn,
  isObject,
  NativeProxy,
  ownKeys,
  preventExtensions,
  set,
} from './intrinsics.js';
import { NARROWING } from './narrowing.js';
import type { Recorder } from './recorder.js';
import { View } from './view.js';

type Key = string | symbol;

/** An array that records every read of an element. */
export function probeArray(source: ArraySource, recorder: Recorder): unknown[] {
  const adversary = source.kind === 'split' && source.adversary ? new Adversary(source) : null;
  return proxyOf(new View(recorder, source, adversary, 0, source.length, true));
}

function proxyOf(view: View): unknown[] {
  return new NativeProxy([], new Traps(view));
}

// Asking for this key makes an instrumented array leave its view here. The key gives nothing
// away, so it does no harm that a solution's own proxy can see it.
const IDENTIFY = Symbol('identify');
const ITERATOR = Symbol.iterator;
let identified: View | null = null;

export function viewOf(value: unknown): View | null {
  identified = null;
  if (isObject(value)) get(value, IDENTIFY);
  return identified;
}

/** Stand-ins for the array methods that narrow without reading. They suit any array. */
export const narrowingMethods: Record<Key, unknown> = bare({});
for (const [name, narrow] of Object.entries(NARROWING)) {
  const native = get(Array.prototype, name);
  const { [name]: method } = {
    [name](this: unknown, ...args: unknown[]): unknown {
      const view = viewOf(this);
      const outcome = view === null ? null : narrow(view, args);
      if (outcome === null) return apply(native, this, args);
      return outcome.kind === 'slice' ? proxyOf(outcome.view) : outcome.value;
    },
  };
  narrowingMethods[name] = method;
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
  private lastKey: Key | null = null;
  private lastIndex = -1;

  /** Null once the elements have moved into the proxy's target, which then answers for itself. */
  constructor(private view: View | null) {}

  get(target: unknown[], key: Key, receiver: unknown): unknown {
    const { view } = this;
    if (view === null) return get(target, key, receiver);
    if (key === 'length') return view.length;
    if (key !== this.lastKey) {
      if (key in narrowingMethods && !hasOwn(target, key)) return narrowingMethods[key];
      if (typeof key === 'symbol') {
        if (key === IDENTIFY) identified = view;
        if (key === ITERATOR) view.recorder.iterated = true;
        return get(target, key, receiver);
      }
      this.lastIndex = indexOf(key);
      this.lastKey = key;
    }
    const index = this.lastIndex;
    if (index >= 0 && index < view.length) return view.read(index);
    const isIndexLike = typeof key === 'string' && (`${+key}` === key || key === 'undefined');
    if (isIndexLike) view.recorder.miss(+key);
    return get(target, key, receiver);
  }

  has(target: unknown[], key: Key): boolean {
    const index = indexOf(key);
    return this.view !== null && index >= 0 ? this.view.holds(index) : has(target, key);
  }

  getOwnPropertyDescriptor(target: unknown[], key: Key): PropertyDescriptor | undefined {
    const { view } = this;
    const index = indexOf(key);
    if (view !== null && key === 'length') return dataProperty(view.length, false);
    if (view !== null && index >= 0) {
      return view.holds(index) ? dataProperty(view.read(index), true) : undefined;
    }
    const descriptor = getOwnPropertyDescriptor(target, key);
    return descriptor && bare(descriptor);
  }

  ownKeys(target: unknown[]): Key[] {
    const { view } = this;
    const others = ownKeys(target);
    if (view === null) return others;
    // Listing a long array's keys is slow, and leads to a pass that would be cut off anyway.
    const isScan = view.length > 1000 && !view.recorder.affords(view.length);
    const keys: Key[] = [];
    for (let index = 0; index < view.length; index++) {
      if (isScan) view.read(index);
      if (view.holds(index)) defineProperty(keys, keys.length, dataProperty(`${index}`, true));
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
    if (index >= 0) view.write(index, value);
    else {
      const length = +(value as number);
      if (length >>> 0 !== length) throw new RangeError('Invalid array length');
      view.narrow(0, length >>> 0, 'setting `length`');
    }
    return true;
  }

  deleteProperty(target: unknown[], key: Key): boolean {
    const index = indexOf(key);
    if (this.view === null || index < 0) return deleteProperty(target, key);
    this.view.erase(index);
    return true;
  }

  defineProperty(target: unknown[], key: Key, descriptor: PropertyDescriptor): boolean {
    if (key === 'length' || indexOf(key) >= 0) {
      this.view?.noteChange('Object.defineProperty');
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
      if (view.holds(index)) defineProperty(target, index, dataProperty(view.read(index), true));
    }
    target.length = view.length;
    this.view = null;
  }
}

// Or a trap planted on Object.prototype would be called with the handler as `this`.
Object.setPrototypeOf(Traps.prototype, null);
