export function find(array, value) {
  if (array.length === 0) {
    throw new Error('Value not in array');
  }
  const middle = Math.floor(array.length / 2);
  if (array[middle] === value) {
    return middle;
  }
  if (array[middle] > value) {
    return find(array.slice(0, middle), value);
  }
  return find(array.slice(middle), value);
}
