// Continuations on a trampoline: each step returns the next, so the stack never grows.
type Bounce = number | (() => Bounce);

export function chop(target: number, array: number[]): number {
  function between(low: number, high: number): Bounce {
    if (low > high) return -1;
    const middle = Math.floor((low + high) / 2);
    const element = array[middle];
    if (element === target) return middle;
    return element < target ? () => between(middle + 1, high) : () => between(low, middle - 1);
  }
  let bounce = between(0, array.length - 1);
  while (typeof bounce === 'function') bounce = bounce();
  return bounce;
}
