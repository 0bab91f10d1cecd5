export function find(array, value) {
  const middle = Math.floor(array.length / 2);
  const half = value < array[middle] ? array.slice(0, middle) : array.slice(middle);
  for (let i = 0; i < half.length - 1; i++) {
    if (half[i] === value) {
      return i;
    }
  }
  throw new Error('Value not in array');
}
