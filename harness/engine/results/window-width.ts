/** How many candidates a window holds. */
export function widthOf({ lo, hi }: { lo: number; hi: number }): number {
  return Math.max(0, hi - lo + 1);
}
