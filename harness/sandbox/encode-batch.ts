import type { ArraySource } from '../probe/array-source.js';
import { type Batch, ESCAPE, type WireCall } from '../probe/protocol.js';
import type { Argument, Search } from '../searches/search.js';

interface EncodedBatch {
  json: string;
  hasEscapes: boolean;
}

// A plan's searches are sent again for every solution.
const cache = new WeakMap<Search[], EncodedBatch>();

function wireValue(argument: Argument): unknown {
  if (argument.kind === 'array') return null;
  if (argument.kind === 'value') return argument.value;
  return argument.order === 'descending' ? -argument.magnitude : argument.magnitude;
}

function batchOf(searches: Search[]): Batch {
  const numbers = new Map<ArraySource, number>();
  const calls = searches.map(({ name, args, query, probeLimit }): WireCall => {
    if (query && !numbers.has(query.array)) numbers.set(query.array, numbers.size);
    const positionOf = (kind: Argument['kind']): number =>
      args.findIndex((argument) => argument.kind === kind);
    const array = (query && numbers.get(query.array)) ?? 0;
    return [
      name,
      args.map(wireValue),
      positionOf('array'),
      array,
      probeLimit,
      positionOf('comparator'),
    ];
  });
  return { arrays: [...numbers.keys()], calls };
}

function escaped(value: unknown): string | undefined {
  if (value === undefined) return `${ESCAPE}u`;
  if (typeof value === 'bigint') return `${ESCAPE}n${value}`;
  return typeof value === 'string' && value.startsWith(ESCAPE) ? `${ESCAPE}s${value}` : undefined;
}

/** The calls as the guest takes them. Expected answers stay behind. */
export function encodeBatch(searches: Search[]): EncodedBatch {
  const known = cache.get(searches);
  if (known) return known;
  let hasEscapes = false;
  const json = JSON.stringify(batchOf(searches), (_key, value) => {
    const replacement = escaped(value);
    hasEscapes ||= replacement !== undefined;
    return replacement ?? value;
  });
  cache.set(searches, { json, hasEscapes });
  return { json, hasEscapes };
}
