import { clipped } from '../text/words.js';
import { isRecord, type Value } from './value.js';

const MAX_INLINE_LENGTH = 60;

/** A value as one line of JSON, which reads back as the same value unless it is clipped. */
export function jsonLine(value: Value, longest: number = Number.POSITIVE_INFINITY): string {
  return clipped(inline(value), longest);
}

function inline(value: Value): string {
  if (typeof value === 'bigint') return String(value);
  // In plain digits it would come back as a bigint.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return value.toExponential();
  }
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${inline(key)}: ${inline(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

/** A case or a group as lines of JSON, laid out as canonical data usually is. */
export function jsonLines(value: Value, indent: string, key?: string): string[] {
  const line = inline(value);
  const isList = Array.isArray(value);
  const isNumbers = isList && value.every((item) => typeof item === 'number');
  const isFrame = key === undefined || key === 'input' || key === 'cases';
  const fits = isNumbers || line === '{}' || (!isFrame && line.length <= MAX_INLINE_LENGTH);
  if (fits || !(isList || isRecord(value))) return [line];

  const members = Object.entries(value).map(([name, item]) => {
    const [first, ...rest] = jsonLines(item, indent, key === 'cases' ? undefined : name);
    return [isList ? first : `${inline(name)}: ${first}`, ...rest].join('\n');
  });
  const body = members.join(',\n').split('\n');
  return [isList ? '[' : '{', ...body.map((each) => indent + each), isList ? ']' : '}'];
}
