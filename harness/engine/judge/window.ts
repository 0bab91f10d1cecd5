import type { StepKind } from '../results/result.js';
import type { Window } from '../searches/kind.js';
import { kindOf } from '../searches/kinds.js';
import { need } from '../searches/need.js';
import type { Query } from '../searches/search.js';
import type { SearchDefinition } from '../spec/definition.js';
import type { Read } from '../trace.js';

/** A read, with the window that it met and what the rule makes of it. */
export interface JudgedRead {
  read: Read;
  index: number;
  kind: StepKind;
  lo: number;
  hi: number;
  /** −1 before the target, 0 at it, 1 after it. 0 also when there is no element. */
  side: number;
}

/** A search's reads, as the rule sees them. */
export interface Reading {
  reads: JudgedRead[];
  /** The first read of each index. */
  probes: JudgedRead[];
  /** The window at the end. */
  lo: number;
  hi: number;
  /** Whether a read met an element equal to the target. */
  sawTarget: boolean;
}

/** Within one place of a split that costs no more than the exact middle. */
export function isCentred(index: number, lo: number, hi: number): boolean {
  return need(Math.max(index - lo, hi - index) - 1) < need(hi - lo + 1);
}

export function isInWindow({ index, lo, hi }: JudgedRead): boolean {
  return index >= lo && index <= hi;
}

/** Follows the window through a trace, from the values read alone. */
export function followWindow(definition: SearchDefinition, query: Query, reads: Read[]): Reading {
  const { sideOf, narrowing } = kindOf(definition);
  const narrow = narrowing(definition, query, reads);
  const window: Window = { lo: query.low, hi: query.high, isSettled: false };
  const reading: Reading = { reads: [], probes: [], lo: 0, hi: 0, sawTarget: false };
  // A list: a search has few probes, and making a set for each costs more than scanning them.
  const probed: number[] = [];
  const wantsCentring = definition.reads.rule === 'halving';
  let peekedLow = false;
  let peekedHigh = false;

  const kindOfProbe = (index: number, lo: number, hi: number): StepKind => {
    if (index < query.low || index > query.high) return 'forbidden';
    if (query.start !== undefined && probed.length === 0)
      return index === query.start ? 'start' : 'off-centre';
    if (!wantsCentring || window.isSettled || index < lo || index > hi) return 'counted';
    if (isCentred(index, lo, hi)) {
      peekedLow = peekedHigh = false;
      return 'centred';
    }
    const mayPeek = (index === lo && !peekedLow) || (index === hi && !peekedHigh);
    peekedLow ||= index === lo;
    peekedHigh ||= index === hi;
    return mayPeek ? 'peek' : 'off-centre';
  };

  for (const read of reads) {
    const { index } = read;
    const { lo, hi } = window;
    const side = read.missed ? 0 : sideOf(query, index);
    const isProbe = !read.missed && !probed.includes(index);
    const kind = isProbe ? kindOfProbe(index, lo, hi) : read.missed ? 'no-element' : 'again';
    const judged = { read, index, kind, lo, hi, side };
    reading.reads.push(judged);
    if (!isProbe) continue;
    reading.probes.push(judged);
    probed.push(index);
    if (kind === 'forbidden') continue;
    reading.sawTarget ||= side === 0;
    if (!window.isSettled) narrow(window, index, side);
  }
  reading.lo = window.lo;
  reading.hi = window.hi;
  return reading;
}
