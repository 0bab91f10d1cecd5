import type { ElementKind } from '../../spec/definition.js';
import type { Element } from '../../spec/order.js';

/** How an integer rank becomes an element. Every encoding keeps the order of the ranks. */
export interface Encoding {
  elements: ElementKind;
  /** The length of each string. */
  letters: number;
}

/** Ranks that rise unevenly, computed on demand. */
export interface Formula extends Encoding {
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
  /** How many elements have been moved from the front to the back. */
  rotation: number;
}

/** Elements before `split` are below the target, and the others above, but for the target itself. */
export interface Split extends Encoding {
  kind: 'split';
  length: number;
  split: number;
  present: boolean;
  /** The split is not fixed yet: an adversary moves it away from each probe. */
  adversary: boolean;
  /** As in a formula. `split` counts from the smallest element. */
  rotation: number;
  /** What the element at the split is: the target in a sorted array, the greatest, or the least. */
  shape: 'sorted' | 'descending' | 'peak' | 'minimum';
}

/** Straight stretches of integers. Each begins at an index with a value, and goes on by a step. */
export interface Slopes {
  kind: 'slopes';
  length: number;
  stretches: { from: number; value: number; step: number }[];
}

/** A predicate's answers to the numbers from `low` to `length - 1`. They change at `split`. */
export interface Answers {
  kind: 'answers';
  length: number;
  low: number;
  split: number;
  turnsTo: boolean;
  /** The answers are 1 below the split, 0 at it and −1 above it, in place of booleans. */
  isThreeWay: boolean;
  adversary: boolean;
}

/** What a solution's reads find. */
export type ArraySource =
  { kind: 'listed'; length: number; values: Element[] } | Formula | Split | Slopes | Answers;

export function elementAt(source: ArraySource, index: number): Element {
  if (source.kind === 'listed') return source.values[index] as Element;
  if (source.kind !== 'formula' && source.kind !== 'split')
    return source.kind === 'slopes' ? heightAt(source, index) : answerAt(source, index);
  const place = source.rotation === 0 ? index : (index + source.rotation) % source.length;
  const rank = source.kind === 'formula' ? formulaRank(source, place) : splitRank(source, place);
  return source.elements === 'integers' ? rank : encodeRank(source, rank);
}

function heightAt({ stretches }: Slopes, index: number): number {
  let nth = stretches.length - 1;
  while ((stretches[nth] as Slopes['stretches'][0]).from > index) nth--;
  const { from, value, step } = stretches[nth] as Slopes['stretches'][0];
  return value + (index - from) * step;
}

function answerAt({ split, turnsTo, isThreeWay }: Answers, index: number): boolean | number {
  if (isThreeWay) return index < split ? 1 : index > split ? -1 : 0;
  return index >= split === turnsTo;
}

/** The answer for a whole number out of range. That is no probe, so it does not depend on the split. */
export function answerOutside(source: Answers, number: number): boolean | number {
  const isAbove = number >= source.length;
  if (source.isThreeWay) return isAbove ? -1 : 1;
  return isAbove === source.turnsTo;
}

export function formulaRank(formula: Formula, index: number): number {
  const place = formula.descending ? formula.length - 1 - index : index;
  const nth = formula.run === 1 ? place : Math.floor(place / formula.run);
  let rank = formula.first + nth * formula.step;
  if (formula.jitter > 0) rank += (((nth * formula.jitter) % 1009) * 2) % formula.step;
  if (nth > formula.knee) rank += (nth - formula.knee) * formula.leap;
  return formula.cubic ? rank + 2 * Math.floor((nth * nth * nth) / 1000) : rank;
}

export function splitTargetRank(length: number): number {
  return 2 * length + 2;
}

function splitRank({ length, split, present, shape }: Split, index: number): number {
  if (shape === 'minimum') return 2 * index + 2 + (index < split ? 2 * length : 0);
  if (shape === 'descending' && !(present && index === split))
    return 2 * (length - index) + (index < split ? splitTargetRank(length) : 0);
  if (index < split) return 2 * index + 2;
  if (shape === 'peak' && index > split) return 2 * (length - index);
  return splitTargetRank(length) + (present && index === split ? 0 : 2 * index + 2);
}

export function encodeRank({ elements, letters }: Encoding, rank: number): Element {
  if (elements === 'integers') return rank;
  if (elements === 'fractions') return rank / 8;
  if (elements === 'tuples') return [Math.floor(rank / 5), rank - 5 * Math.floor(rank / 5)];
  let word = '';
  for (let rest = rank; word.length < letters; rest = Math.floor(rest / 26)) {
    word = 'abcdefghijklmnopqrstuvwxyz'[rest % 26] + word;
  }
  return word;
}
