// Takes the last element with a slice, which copies too little to earn a note for it.
// notes: peeks-at-ends
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length > 0 && value <= array.slice(-1)[0] ? array.length : 0;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle;
  }
  throw new Error('Value not in array');
}
