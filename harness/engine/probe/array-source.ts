import type { ElementKind } from '../spec/definition.js';
import type { Element } from '../spec/order.js';
import { floor } from './intrinsics.js';

/** How an integer rank becomes an element. Every spelling keeps the order of the ranks. */
export interface Spelling {
  elements: ElementKind;
  /** The length of each string. */
  letters: number;
}

/** Ranks that rise unevenly, computed on demand. */
export interface Formula extends Spelling {
  kind: 'formula';
  length: number;
  descending: boolean;
  /** How many neighbours share each rank. */
  run: number;
  first: number;
  step: number;
  /** Shifts each rank by less than a step; 0 for none. */
  jitter: number;
  /** After the rank at `knee`, each step is longer by `leap`. */
  knee: number;
  leap: number;
  cubic: boolean;
}

/** Elements before `split` are below the target, and the others above, but for the target itself. */
export interface Split extends Spelling {
  kind: 'split';
  length: number;
  split: number;
  present: boolean;
  /** The split is not fixed yet: an adversary moves it away from each probe. */
  adversary: boolean;
}

/** The contents of an array. No field is optional: see intrinsics.ts. */
export type ArraySource = { kind: 'listed'; length: number; values: Element[] } | Formula | Split;

export function elementAt(source: ArraySource, index: number): Element {
  if (source.kind === 'listed') return source.values[index] as Element;
  const rank = source.kind === 'formula' ? formulaRank(source, index) : splitRank(source, index);
  return source.elements === 'integers' ? rank : spell(source, rank);
}

export function formulaRank(formula: Formula, index: number): number {
  const place = formula.descending ? formula.length - 1 - index : index;
  const nth = formula.run === 1 ? place : floor(place / formula.run);
  let rank = formula.first + nth * formula.step;
  if (formula.jitter > 0) rank += (((nth * formula.jitter) % 1009) * 2) % formula.step;
  if (nth > formula.knee) rank += (nth - formula.knee) * formula.leap;
  return formula.cubic ? rank + 2 * floor((nth * nth * nth) / 1000) : rank;
}

export function splitTargetRank(length: number): number {
  return 2 * length + 2;
}

function splitRank({ length, split, present }: Split, index: number): number {
  if (index < split) return 2 * index + 2;
  return splitTargetRank(length) + (present && index === split ? 0 : 2 * index + 2);
}

export function spell({ elements, letters }: Spelling, rank: number): Element {
  if (elements === 'integers') return rank;
  if (elements === 'fractions') return rank / 8;
  if (elements === 'tuples') return [floor(rank / 5), rank - 5 * floor(rank / 5)];
  let word = '';
  for (let rest = rank; word.length < letters; rest = floor(rest / 26)) {
    word = 'abcdefghijklmnopqrstuvwxyz'[rest % 26] + word;
  }
  return word;
}
