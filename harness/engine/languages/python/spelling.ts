import { isRecord, type Value } from '../../spec/value.js';
import { printableLine } from '../../text/printable.js';
import type { Spelling } from '../spelling.js';

function sourceOf(value: Value | undefined): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return printableLine(JSON.stringify(value));
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${sourceOf(key)}: ${sourceOf(item)}`);
  return `{${entries.join(', ')}}`;
}

export const pythonSpelling: Spelling = {
  value: sourceOf,
  call: (name, args) => `${name}(${args.join(', ')})`,
  predicate: (operator, edge) => `lambda n: n ${operator} ${edge}`,
  guess: (secret) => `lambda n: (n < ${secret}) - (n > ${secret})`,
  raise: (message) =>
    message === undefined ? 'raise an exception' : `raise ValueError(${sourceOf(message)})`,
  raised: (name, message) => `raised ${name}(${message && sourceOf(message)})`,
};
