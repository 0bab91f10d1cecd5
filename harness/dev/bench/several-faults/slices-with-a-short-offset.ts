export function find(array: number[], value: number): number {
  let part = array;
  let offset = 0;
  while (part.length > 1) {
    const middle = Math.floor(part.length / 2);
    if (part[middle] === value) return offset + middle;
    if (part[middle] < value) {
      part = part.slice(middle + 1);
      offset += middle;
    } else {
      part = part.slice(0, middle - 1);
    }
  }
  throw new Error('Value not in array');
}
