function linearSearch(items, wanted) {
  for (let i = 0; i < items.length; i++) if (items[i] === wanted) return i;
  return -1;
}

function binarySearch(items, wanted) {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] === wanted) return middle;
    if (items[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

console.log(binarySearch([1, 3, 5], 5));
