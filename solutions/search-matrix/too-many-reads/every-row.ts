// Halves each row, but tries them all.
// cause: over-budget
// line: none
export function searchMatrix(matrix: number[][], target: number): boolean {
  return matrix.some((row) => holds(row, target));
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
