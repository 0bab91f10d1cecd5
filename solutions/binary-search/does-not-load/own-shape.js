// A sound search in a script, under its own name and with its own "not found".
// cause: no-export
function linearSearch(list, x) {
  return list.indexOf(x);
}

function binarySearch(list, x) {
  let start = 0;
  let end = list.length - 1;
  while (start <= end) {
    const middle = Math.floor((start + end) / 2);
    if (list[middle] === x) return middle;
    if (list[middle] < x) start = middle + 1;
    else end = middle - 1;
  }
  return -1;
}

console.log(linearSearch([2, 3, 5, 7], 5), binarySearch([2, 3, 5, 7], 5));
