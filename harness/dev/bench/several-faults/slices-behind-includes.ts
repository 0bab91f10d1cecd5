function search(part: number[], value: number, start: number): number {
  const middle = Math.floor(part.length / 2);
  if (part[middle] === value) return start + middle;
  return part[middle] > value
    ? search(part.slice(0, middle), value, start)
    : search(part.slice(middle + 1), value, middle + 1);
}

export function find(array: number[], value: number): number {
  if (!array.includes(value)) throw new Error('Value not in array');
  return search(array, value, 0);
}
