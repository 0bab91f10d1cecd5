// Neither bound moves past the middle.
// cause: keeps-the-middle, keeps-the-middle
// line: 10
export function chop(target, list) {
  let start = 0;
  let stop = list.length - 1;
  while (start <= stop) {
    const middle = Math.floor((start + stop) / 2);
    if (list[middle] === target) return middle;
    if (list[middle] < target) start = middle;
    else stop = middle;
  }
  return -1;
}
