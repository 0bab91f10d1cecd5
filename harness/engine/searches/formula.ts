import type { ElementKind } from '../spec/definition.js';
import type { Encoding, Formula } from './sources/array-source.js';

/** An array that a case describes instead of listing: `first`, `first + step`, and so on. */
export type DescribedArray = { length: number; first: number; step: number };

export function evenFormula({ length, first, step }: DescribedArray): Formula {
  return {
    kind: 'formula',
    elements: 'integers',
    letters: 0,
    length,
    descending: false,
    run: 1,
    first,
    step,
    jitter: 0,
    knee: length,
    leap: 0,
    cubic: false,
    rotation: 0,
  };
}

/** A copy with changes. A spread would give each its own hidden class, which slows every read. */
export function formulaWith(base: Formula, changes: Partial<Formula>): Formula {
  return Object.assign(evenFormula(base), base, changes);
}

/** An encoding with room for ranks from 0 to `highestRank`. */
export function encodingFor(elements: ElementKind, highestRank: number): Encoding {
  return { elements, letters: Math.max(2, Math.ceil(highestRank).toString(26).length) };
}

/** The lengths past 32 at which probe counts are reported: just under powers of two, and the longest. */
export function landmarkLengths(maxLength: number): number[] {
  const exponents = [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 20, 24, 28, 30, 31];
  return [...exponents.map((k) => 2 ** k - 1).filter((length) => length < maxLength), maxLength];
}
