// Builds the index bit by bit, with strides that are powers of two.
export function chop(target: number, array: number[]): number {
  let stride = 1;
  while (stride * 2 <= array.length) stride *= 2;
  let count = 0;
  for (; stride >= 1; stride /= 2) {
    if (count + stride <= array.length && array[count + stride - 1] <= target) count += stride;
  }
  return count > 0 && array[count - 1] === target ? count - 1 : -1;
}
