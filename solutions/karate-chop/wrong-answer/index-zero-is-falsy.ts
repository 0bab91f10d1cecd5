// Turns "no index" into -1 with `||`, and index 0 with it.
// cause: zero-is-falsy
// line: 21
export function chop(value: number, array: number[]): number {
  const go = () => {
    let low = 0;
    let high = array.length - 1;
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      if (array[middle] === value) {
        return middle;
      }
      if (array[middle] < value) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return undefined;
  };
  return go() || -1;
}
