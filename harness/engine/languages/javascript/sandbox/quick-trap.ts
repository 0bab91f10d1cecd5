import type { HostFunctions } from '../probe/protocol.js';
import { Key, type Pointer, VALUE_BYTES, type Values } from './values.js';

interface Stretch {
  source: number;
  start: number;
  length: number;
  isSlice: boolean;
}

/**
 * The `get` trap of an instrumented array, as a function of the host's. Nearly all that a search does
 * is ask for an element or the length, and a trap that QuickJS interprets takes three times as long.
 * It answers as the guest's `getProperty` would, and leaves every other key to that.
 */
export class QuickTrap {
  /** By the address of the handler. A new handler at the same address replaces the entry. */
  private readonly stretches = new Map<unknown, Stretch>();

  constructor(
    private readonly values: Values,
    private readonly guest: Record<'getProperty' | 'elementOf', Pointer>,
    private readonly host: HostFunctions,
  ) {}

  /** `args` are those of the protocol's `watch`. */
  watch(args: Pointer): Pointer {
    const at = (nth: number): number => this.values.read(args + nth * VALUE_BYTES) as number;
    this.stretches.set(at(0), {
      source: at(1),
      start: at(2),
      length: at(3),
      isSlice: Boolean(at(4)),
    });
    return 0;
  }

  /** `args` are the target, the key and the receiver. */
  get(handler: Pointer, args: Pointer): Pointer {
    const { values, guest } = this;
    const key = args + VALUE_BYTES;
    const index = values.indexAt(key);
    const { source, start, length, isSlice } = this.stretches.get(values.read(handler)) as Stretch;
    if (index === Key.length && length >= 0) return values.make(length);
    if (index < 0 || index >= length)
      return values.apply(guest.getProperty, handler, [args, key, key + VALUE_BYTES]);
    const wire = this.host.read(source, start + index, start, isSlice ? length : -1);
    const made = values.make(wire);
    if (typeof wire === 'number') return made;
    const element = values.apply(guest.elementOf, handler, [made]);
    values.free(made);
    return element;
  }
}
