// How a returned value leaves any language's sandbox: as JSON.
import type { Value } from '../spec/value.js';
import type { Ending } from '../trace.js';

const ODD = ['nothing', 'error', 'promise', 'generator'] as const;

/** An `odd` value is one that no case could expect. */
export type WireReturn = ['returned', value: unknown] | ['odd', what: string, text: string];

/** JSON has no large integers, so they and records are wrapped. */
export function fromWire(wire: unknown): Value {
  if (Array.isArray(wire)) return wire.map(fromWire);
  if (typeof wire !== 'object' || wire === null) return wire as Value;
  const { int, dict } = wire as { int?: string; dict: [string, unknown][] };
  if (int !== undefined) return BigInt(int);
  return Object.fromEntries(dict.map(([key, item]) => [key, fromWire(item)]));
}

export function endingOfReturn(wire: WireReturn): Ending {
  if (wire[0] === 'returned') return { kind: 'returned', value: fromWire(wire[1]) };
  const what = ODD.find((each) => each === wire[1]) ?? 'other';
  return { kind: 'returned-odd', what, text: wire[2] };
}
