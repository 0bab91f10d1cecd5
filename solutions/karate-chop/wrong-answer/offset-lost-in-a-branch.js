// An index of the upper slice is handed back as it is.
// cause: slice-offset
// line: 10
export function chop(target, numbers) {
  if (numbers.length === 0) return -1;
  const middle = Math.floor(numbers.length / 2);
  if (numbers[middle] === target) return middle;
  return numbers[middle] > target
    ? chop(target, numbers.slice(0, middle))
    : chop(target, numbers.slice(middle + 1));
}
