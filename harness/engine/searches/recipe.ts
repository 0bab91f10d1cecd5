/** A share of the array's length, in millionths, so that it survives shrinking the length. */
export const WHOLE = 1_000_000;

/** The numbers that make a random search. Each field shrinks towards 0. */
export interface Recipe {
  length: number;
  /** Shares: where the target is, where the spacing changes, and where bounds or a start lie. */
  place: number;
  knee: number;
  from: number;
  to: number;
  /** 0 or 1 seeks an element; 2 the gap before it; 3 the gap after it. */
  aim: number;
  /** Picks among the forms that the exercise allows. */
  signs: number;
  spacing: number;
  elements: number;
  run: number;
  order: number;
}

export function pick<T>(choices: readonly T[], nth: number): T {
  return choices[nth % choices.length] as T;
}

export function indexAt(share: number, length: number): number {
  return Math.max(0, Math.min(length - 1, Math.floor((share / WHOLE) * length)));
}
