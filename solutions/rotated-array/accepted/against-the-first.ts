// Tells the two rising stretches apart by the first element alone.
export function search(array: number[], target: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    const isMiddleEarly = array[middle] >= array[0];
    const isTargetEarly = target >= array[0];
    if (isMiddleEarly === isTargetEarly ? array[middle] < target : isMiddleEarly) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
