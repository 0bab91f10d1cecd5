import type { Argument, Search } from '../../../searches/search.js';
import type { ArraySource } from '../../../searches/sources/array-source.js';
import { type Batch, ESCAPE } from '../probe/protocol.js';

interface EncodedBatch {
  json: string;
  hasEscapes: boolean;
}

// A plan's searches are sent again for every solution.
const cache = new WeakMap<Search[], EncodedBatch>();

function batchOf(searches: Search[]): Batch {
  const arrays = new Map<ArraySource, number>();
  const signatures = new Map<string, number>();
  const numberIn = <T>(numbers: Map<T, number>, key: T): number => {
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const wireValue = (argument: Argument): unknown => {
    if ('source' in argument) return numberIn(arrays, argument.source);
    if (argument.kind === 'value') return argument.value;
    return argument.order === 'descending' ? -argument.magnitude : argument.magnitude;
  };

  const batch: Batch = { signatures: [], arrays: [], calls: [] };
  for (const { name, args, probeLimit } of searches) {
    const kinds = args.map(({ kind }) => kind);
    const columns = args.find((argument) => argument.kind === 'matrix')?.columns ?? 0;
    const signature = numberIn(signatures, `${name}(${kinds})${columns}`);
    batch.signatures[signature] ??= {
      name,
      args: kinds.map(() => null),
      arrayPosition: args.findIndex((argument) => 'source' in argument),
      comparatorPosition: kinds.indexOf('comparator'),
      columns,
    };
    batch.calls.push(signature, probeLimit, ...args.map(wireValue));
  }
  return { ...batch, arrays: [...arrays.keys()] };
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
  const batch = batchOf(searches);
  // A replacer is called for every field of every array, and most batches are numbers alone.
  const isPlain =
    batch.calls.every(Number.isFinite) &&
    batch.arrays.every(
      (source) => source.kind !== 'listed' || source.values.every(Number.isFinite),
    );
  const json = JSON.stringify(
    batch,
    isPlain
      ? undefined
      : (_key, value) => {
          const replacement = escaped(value);
          hasEscapes ||= replacement !== undefined;
          return replacement ?? value;
        },
  );
  cache.set(searches, { json, hasEscapes });
  return { json, hasEscapes };
}
