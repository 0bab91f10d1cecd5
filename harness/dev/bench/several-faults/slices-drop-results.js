export const find = (array, value) => {
  const middle = Math.round(array.length / 2);
  const left = array.slice(0, middle);
  const right = array.slice(middle + 1);
  if (array[middle] === value) return middle;
  if (array.length <= 1) throw new Error('Value not in array');
  if (value < array[middle]) {
    find(left, value);
  } else {
    find(right, value);
  }
};
