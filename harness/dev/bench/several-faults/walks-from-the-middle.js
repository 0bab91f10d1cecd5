export function find(array, value) {
  let middle = Math.ceil(array.length / 2);
  for (let tries = 0; tries < array.length / 2; tries++) {
    if (array[middle] === value) {
      return middle;
    }
    middle = array[middle] > value ? middle - 1 : middle + 1;
  }
  throw new Error('Value not in array');
}
