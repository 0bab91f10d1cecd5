// Never returns an answer: it hands it to one of two continuations.
type Found = (index: number) => number;

export function chop(target: number, array: number[]): number {
  function seek(first: number, size: number, found: Found, missing: () => number): number {
    if (size === 0) return missing();
    const half = Math.floor(size / 2);
    const element = array[first + half];
    if (element === target) return found(half);
    if (element > target) return seek(first, half, found, missing);
    return seek(first + half + 1, size - half - 1, (index) => found(half + 1 + index), missing);
  }
  return seek(
    0,
    array.length,
    (index) => index,
    () => -1,
  );
}
