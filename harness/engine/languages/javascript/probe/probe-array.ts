import { CUT_OFF, elementOf, host } from './host.js';
import {
  apply,
  bare,
  defineProperty,
  deleteProperty,
  floor,
  get,
  getOwnPropertyDescriptor,
  has,
  hasOwn,
  NativeProxy,
  ownKeys,
  preventExtensions,
  set,
} from './intrinsics.js';
import { DECLINED, NARROWING } from './narrowing.js';
import { Mode } from './protocol.js';
import { View } from './view.js';

type Key = string | symbol;

/** An array that records every read of an element. */
export function probeArray(source: number, start: number, length: number, mode: number): unknown[] {
  return new NativeProxy([], new View(source, start, length, mode) as ProxyHandler<unknown[]>);
}

/** A list of rows, each a stretch of the source. A row is made when it is first asked for. */
export function probeMatrix(source: number, length: number, columns: number): unknown[] {
  const rows: Record<number, unknown[]> = bare({});
  const view = new View(source, 0, length / columns, Mode.altered);
  view.rowAt = (row: number): unknown[] => {
    rows[row] ??= probeArray(source, row * columns, columns, 0);
    return rows[row];
  };
  return view.array();
}

/** A predicate that records every call as a read. */
export function probePredicate(source: number): (asked: unknown) => unknown {
  return (asked) => {
    const isNumeric = typeof asked === 'bigint' || typeof asked === 'string';
    const number = typeof asked === 'number' ? asked : isNumeric ? +`${asked}` : 0 / 0;
    if (floor(number) === number) return elementOf(host.read(source, number, 0, -1));
    if (!host.miss(number, 0, -1)) throw CUT_OFF;
    return undefined;
  };
}

// Asking for this key makes an instrumented array leave its view here. The key gives nothing
// away, so it does no harm that a solution's own proxy can see it.
const IDENTIFY = Symbol('identify');
const ITERATOR = Symbol.iterator;
let identified: View | null = null;

export function viewOf(value: unknown): View | null {
  identified = null;
  if (typeof value === 'object' && value !== null) void (value as Record<Key, unknown>)[IDENTIFY];
  return identified;
}

/** Stand-ins for the array methods that narrow without reading. They suit any array. */
export const narrowingMethods: Record<Key, unknown> = bare({});
for (const [name, operate] of Object.entries(NARROWING)) {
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
      return outcome === DECLINED ? apply(native, this, args) : outcome;
    },
  };
  narrowingMethods[name] = method;
}

/** The keys that the host answers for, as the very strings that a trap is given. */
export const quickKeys: Record<string, string> = Object.fromEntries(
  Object.keys({ length: 0, ...narrowingMethods }).map((key) => [key, key]),
);

/** The array index that a key spells, or −1. */
function indexOf(key: Key): number {
  if (typeof key !== 'string') return -1;
  const index = +key;
  return index >>> 0 === index && index < 4_294_967_295 && `${index}` === key ? index : -1;
}

function dataProperty(value: unknown, isElement: boolean): PropertyDescriptor {
  return bare({ value, writable: true, enumerable: isElement, configurable: isElement });
}

/** The `get` trap. Where the host has a quicker one, this gets only what that leaves. */
export function getProperty(this: View, target: unknown[], key: Key, receiver: unknown): unknown {
  if (this.hasMoved) return get(target, key, receiver);
  if (key in narrowingMethods && !hasOwn(target, key)) return narrowingMethods[key];
  if (key === 'length') return this.length;
  if (typeof key === 'symbol') {
    if (key === IDENTIFY) identified = this;
    else if (key === ITERATOR) host.iterate();
    return key === IDENTIFY ? undefined : get(target, key, receiver);
  }
  const index = indexOf(key);
  if (index >= 0 && index < this.length) return this.read(index);
  const isMiss = `${+key}` === key || key === 'undefined';
  const sliceLength = this.rowAt === null ? this.sliceLength : -1;
  if (isMiss && !host.miss(+key, this.start, sliceLength)) throw CUT_OFF;
  return get(target, key, receiver);
}

/** A proxy may report fixed properties only if its target has them. This reads every element. */
function moveInto(target: unknown[], view: View): void {
  if (view.hasMoved) return;
  for (let index = 0; index < view.length; index++) {
    if (view.holds(index)) defineProperty(target, index, dataProperty(view.read(index), true));
  }
  target.length = view.length;
  view.hasMoved = true;
  view.mode |= Mode.altered;
}

const traps: ProxyHandler<unknown[]> & ThisType<View> = {
  get: host.trap ?? getProperty,

  has(target, key) {
    const index = indexOf(key);
    return !this.hasMoved && index >= 0 ? this.holds(index) : has(target, key);
  },

  getOwnPropertyDescriptor(target, key) {
    const index = indexOf(key);
    if (!this.hasMoved && key === 'length') return dataProperty(this.length, false);
    if (!this.hasMoved && index >= 0)
      return this.holds(index) ? dataProperty(this.read(index), true) : undefined;
    const descriptor = getOwnPropertyDescriptor(target, key);
    return descriptor && bare(descriptor);
  },

  ownKeys(target) {
    const others = ownKeys(target);
    if (this.hasMoved) return others;
    // Listing a long array's keys is slow, and leads to a pass that would be cut off anyway.
    const isScan = this.length > 1000 && !host.affords(this.length);
    const keys: Key[] = [];
    for (let index = 0; index < this.length; index++) {
      if (isScan) this.read(index);
      if (this.holds(index)) defineProperty(keys, keys.length, dataProperty(`${index}`, true));
    }
    for (let i = 0; i < others.length; i++) {
      defineProperty(keys, keys.length, dataProperty(others[i], true));
    }
    return keys;
  },

  set(target, key, value, receiver) {
    const index = indexOf(key);
    if (this.hasMoved || (index < 0 && key !== 'length')) return set(target, key, value, receiver);
    if (index >= 0) this.write(index, value);
    else {
      const length = +value;
      if (length >>> 0 !== length) throw new RangeError('Invalid array length');
      this.narrow(0, length >>> 0, 'setting `length`');
    }
    return true;
  },

  deleteProperty(target, key) {
    const index = indexOf(key);
    if (this.hasMoved || index < 0) return deleteProperty(target, key);
    this.erase(index);
    return true;
  },

  defineProperty(target, key, descriptor) {
    // It may hide a method.
    this.mode |= Mode.altered;
    if (!this.hasMoved && (key === 'length' || indexOf(key) >= 0)) {
      this.noteChange('Object.defineProperty');
      moveInto(target, this);
    }
    return defineProperty(target, key, bare(descriptor));
  },

  preventExtensions(target) {
    moveInto(target, this);
    return preventExtensions(target);
  },
};

Object.assign(View.prototype, traps);
