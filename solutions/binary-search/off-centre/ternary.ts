// Splits in three.
// cause: ternary
// line: 8
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const third = Math.floor((high - low) / 3);
    const [left, right] = [low + third, high - third];
    if (array[left] === value) return left;
    if (array[right] === value) return right;
    if (value < array[left]) high = left - 1;
    else if (value > array[right]) low = right + 1;
    else [low, high] = [left + 1, right - 1];
  }
  throw new Error('Value not in array');
}
