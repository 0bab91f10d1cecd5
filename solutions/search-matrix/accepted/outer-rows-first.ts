// Before each middle row, tries both ends of the top and bottom rows that are left.
// notes: extra-reads
export function searchMatrix(matrix: number[][], target: number): boolean {
  const last = matrix[0].length - 1;
  const fits = (row: number[]): boolean => {
    const [start, end] = [row[0], row[last]];
    return start <= target && target <= end;
  };
  let top = 0;
  let bottom = matrix.length - 1;
  while (top <= bottom) {
    const middle = Math.floor((top + bottom) / 2);
    const row = [matrix[top], matrix[bottom], matrix[middle]].find(fits);
    if (row) return holds(row, target);
    if (target < matrix[middle][0]) bottom = middle - 1;
    else top = middle + 1;
  }
  return false;
}

function holds(row: number[], target: number): boolean {
  let low = 0;
  let high = row.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (row[middle] === target) return true;
    if (row[middle] < target) low = middle + 1;
    else high = middle - 1;
  }
  return false;
}
