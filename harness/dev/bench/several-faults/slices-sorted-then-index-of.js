export function find(array, value) {
  let remaining = [...array].sort((a, b) => a - b);
  while (remaining.length > 0) {
    const middle = Math.floor(remaining.length / 2);
    if (remaining[middle] === value) {
      return array.indexOf(value);
    } else if (remaining[middle] < value) {
      remaining = remaining.slice(middle + 1);
    } else {
      remaining = remaining.slice(0, middle);
    }
  }
  throw new Error('Value not in array');
}
