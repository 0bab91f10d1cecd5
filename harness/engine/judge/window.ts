import type { StepKind } from '../results/result.js';
import type { Window } from '../searches/kind.js';
import { kindOf } from '../searches/kinds.js';
import { need } from '../searches/need.js';
import type { Query } from '../searches/search.js';
import type { SearchDefinition } from '../spec/definition.js';
import { hasRead, type Read } from '../trace.js';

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

function isProbe(kind: StepKind): boolean {
  return kind !== 'no-element' && kind !== 'again';
}

/** Follows the window through a trace, from the values read alone. */
export function followWindow(definition: SearchDefinition, query: Query, reads: Read[]): Reading {
  const { sideOf, narrowing } = kindOf(definition);
  const narrow = narrowing(definition, query, reads);
  const window: Window = { lo: query.low, hi: query.high, isSettled: false };
  const all: JudgedRead[] = new Array(reads.length);
  const wantsCentring = definition.reads.rule === 'halving';
  let probes = 0;
  let sawTarget = false;
  let peekedLow = false;
  let peekedHigh = false;

  for (let nth = 0; nth < reads.length; nth++) {
    const read = reads[nth] as Read;
    const { index } = read;
    const { lo, hi } = window;
    const side = read.missed ? 0 : sideOf(query, index);
    let kind: StepKind;
    if (read.missed) kind = 'no-element';
    else if (hasRead(reads, index, nth)) kind = 'again';
    else if (index < query.low || index > query.high) kind = 'forbidden';
    else if (query.start !== undefined && probes === 0)
      kind = index === query.start ? 'start' : 'off-centre';
    else if (!wantsCentring || window.isSettled || index < lo || index > hi) kind = 'counted';
    else if (isCentred(index, lo, hi)) {
      kind = 'centred';
      peekedLow = peekedHigh = false;
    } else {
      kind = (index === lo && !peekedLow) || (index === hi && !peekedHigh) ? 'peek' : 'off-centre';
      peekedLow ||= index === lo;
      peekedHigh ||= index === hi;
    }
    all[nth] = { read, index, kind, lo, hi, side };
    if (!isProbe(kind)) continue;
    probes++;
    if (kind === 'forbidden') continue;
    sawTarget ||= side === 0;
    if (!window.isSettled) narrow(window, index, side);
  }
  const firsts = probes === all.length ? all : all.filter(({ kind }) => isProbe(kind));
  return { reads: all, probes: firsts, lo: window.lo, hi: window.hi, sawTarget };
}
