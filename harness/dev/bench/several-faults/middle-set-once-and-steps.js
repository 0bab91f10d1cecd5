export function find(array, value) {
  let low = 0;
  let high = array.length - 1;
  let middle = Math.floor(high / 2);
  while (array[middle] !== value && low < high) {
    if (value < array[middle]) {
      high--;
    } else {
      low++;
    }
    middle = Math.floor(low + high / 2);
  }
  if (array[middle] === value) return middle;
  throw new Error('Value not in array');
}
