export function find(array, value) {
  while (array.length) {
    const middle = Math.floor(array.length / 2);
    if (array[middle] === value) return array[middle];
    if (array[middle] > value) array.splice(middle);
    else array.splice(0, middle + 1);
  }
  throw new Error('Value not in array');
}
