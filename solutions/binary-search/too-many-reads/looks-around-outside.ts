// Halves properly, but also reads elements that it has ruled out.
// cause: needless-pass
// line: 9
export function find(array: number[], value: number): number {
  let total = 0;
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    for (const share of [0.13, 0.29, 0.47, 0.71, 0.83]) {
      if (low > 8) total += array[Math.floor(low * share)];
    }
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  console.log(total);
  throw new Error('Value not in array');
}
