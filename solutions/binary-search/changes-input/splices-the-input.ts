// Cuts up the caller's array.
// cause: changes-input
// line: 9
export function find(array: number[], value: number): number {
  let offset = 0;
  while (array.length > 0) {
    const middle = Math.floor(array.length / 2);
    if (array[middle] === value) return offset + middle;
    if (array[middle] > value) array.splice(middle);
    else offset += array.splice(0, middle + 1).length;
  }
  throw new Error('Value not in array');
}
