import { LIMITS } from '../../../limits.js';
import { bare, create, nativeBigInt, parseJson, quote, substring } from './intrinsics.js';
import { ESCAPE, type HostFunctions, type Wire } from './protocol.js';

/** The parameter of the function that the bundle is wrapped in. */
declare const probemarkHost: HostFunctions;

export const host: HostFunctions = probemarkHost;

export const CUT_OFF: object = Object.freeze(bare({ message: 'probemark stopped this search' }));

/** By their JSON, so that reading a tuple again gives the same object. */
let elements: Record<string, unknown> | null = null;

export function forgetElements(): void {
  elements = null;
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || value === '' || value[0] !== ESCAPE) return value;
  const rest = substring(value, 2);
  return value[1] === 'n' ? nativeBigInt(rest) : value[1] === 's' ? rest : undefined;
}

export function fromWire(wire: Wire): unknown {
  return typeof wire === 'string' ? parseJson(wire, revive) : wire;
}

/** What the solution gets from a read. */
export function elementOf(wire: Wire | undefined): unknown {
  if (wire === undefined) throw CUT_OFF;
  if (typeof wire !== 'string') return wire;
  elements ??= create(null) as Record<string, unknown>;
  elements[wire] ??= fromWire(wire);
  return elements[wire];
}

export function log(line: string): void {
  host.log(quote(`${substring(line, 0, LIMITS.logCharacters)}\n`));
}
