// Asks of each match whether its neighbour differs, which doubles the probes.
// notes: extra-reads, reads-out-of-bounds
export function equalRange(array: number[], value: number): number[] {
  const edge = (d) => {
    let low = 0,
      high = array.length - 1;
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      if (array[middle] === value && array[middle + d] !== value)
        return d < 0 ? middle : middle + 1;
      if (array[middle] < value || (array[middle] === value && d > 0)) low = middle + 1;
      else high = middle - 1;
    }
    return low;
  };
  return [edge(-1), edge(1)];
}
