// Cuts pieces off a borrowed slice until nothing is left.
// notes: copies-slices
export function find(array: number[], value: number): number {
  const rest: number[] = Array.prototype.slice.call(array);
  let offset = 0;
  while (rest.length > 0) {
    const middle = Math.floor(rest.length / 2);
    if (rest[middle] === value) return offset + middle;
    if (rest[middle] > value) rest.splice(middle);
    else {
      rest.splice(0, middle + 1);
      offset += middle + 1;
    }
  }
  throw new Error('Value not in array');
}
