import { type HostFunctions, Mode } from '../probe/protocol.js';
import { Key, type Pointer, VALUE_BYTES, type Values } from './values.js';

/**
 * The `get` trap of an instrumented array, as a function of the host's. Nearly all that a search does
 * is ask for an element or the length, and a trap that QuickJS interprets takes three times as long.
 * It answers as the guest's `getProperty` would, and leaves every other key to that.
 * `view` is the handler, and `args` are the target, the key and the receiver.
 */
export function quickTrap(
  values: Values,
  guest: Record<'getProperty' | 'elementOf', Pointer>,
  host: HostFunctions,
  view: Pointer,
  args: Pointer,
): Pointer {
  const key = args + VALUE_BYTES;
  const index = values.indexAt(key);
  const fields = values.fieldsOf(view);
  const length = values.numberAt(fields + 2 * VALUE_BYTES);
  const mode = values.numberAt(fields + 3 * VALUE_BYTES);
  if (mode & Mode.altered || index === Key.other || index >= length)
    return values.apply(guest.getProperty, view, [args, key, key + VALUE_BYTES]);
  if (index === Key.length) return values.make(length);

  const start = values.numberAt(fields + VALUE_BYTES);
  const sliceLength = mode & Mode.slice ? length : -1;
  const wire = host.read(values.numberAt(fields), start + index, start, sliceLength);
  const made = values.make(wire);
  if (typeof wire === 'number') return made;
  const element = values.apply(guest.elementOf, view, [made]);
  values.free(made);
  return element;
}
