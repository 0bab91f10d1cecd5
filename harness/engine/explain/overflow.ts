import type { Judged } from '../judge/judge-search.js';
import { grouped } from '../text/words.js';

/** A midpoint that went through 32-bit arithmetic. */
export interface Overflow {
  lo: number;
  hi: number;
  wrapped: number;
  /** The read that used it, if there is an array. */
  nth?: number;
}

function wraps(lo: number, hi: number, got: number): boolean {
  const sum = lo + hi;
  const spellings = [
    sum >> 1,
    sum >>> 1,
    (sum / 2) | 0,
    lo + ((hi - lo) >> 1),
    lo + (((hi - lo) / 2) | 0),
  ];
  return (
    Math.abs(got - sum / 2) > 2 ** 29 && spellings.some((wrapped) => Math.abs(wrapped - got) <= 1)
  );
}

export function overflowIn({ search, trace, watched }: Judged): Overflow | undefined {
  if (watched) {
    if (watched.query.array.length <= 2 ** 30) return undefined;
    // A solution's own bounds may each lie one place outside the window.
    const nth = watched.reads.findIndex(
      ({ index, lo, hi }) =>
        (index < 0 || index < lo - 1) &&
        [0, -1, 1, 2].some((slack) => wraps(lo, hi + slack, index)),
    );
    const read = watched.reads[nth];
    return read && { lo: read.lo, hi: read.hi, wrapped: read.index, nth };
  }
  const bounds = search.args.map((argument) =>
    argument.kind === 'value' ? argument.value : undefined,
  );
  const { ending } = trace;
  const [a, b, got] = [...bounds, ending.kind === 'returned' ? ending.value : undefined];
  if (
    bounds.length !== 2 ||
    typeof a !== 'number' ||
    typeof b !== 'number' ||
    typeof got !== 'number'
  )
    return undefined;
  const [lo, hi] = [Math.min(a, b), Math.max(a, b)];
  return wraps(lo, hi, got) ? { lo, hi, wrapped: got } : undefined;
}

export function describeOverflow({ lo, hi, wrapped }: Overflow): string {
  return `the midpoint of ${grouped(lo)} and ${grouped(hi)} overflows 32 bits, and comes out as ${grouped(wrapped)}`;
}

export const OVERFLOW_HINT =
  '`>> 1`, `>>> 1` and `| 0` all work on 32-bit integers. Ordinary arithmetic is exact far beyond that.';
