import { printableLine } from '../text/printable.js';
import { isRecord, type Value } from './value.js';

/** A value as one line of JavaScript that evaluates to it, whatever its strings hold. */
export function sourceOf(value: Value | undefined): string {
  if (typeof value === 'string') return printableLine(JSON.stringify(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${sourceOf(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

export function keyOf(key: string): string {
  // Unless it is computed, this key sets an object's prototype.
  if (key === '__proto__') return `["__proto__"]`;
  return /^[A-Za-z_]\w*$/.test(key) ? key : sourceOf(key);
}
