// Halves the right row, but walks to it.
// cause: loop
// line: none
export function searchMatrix(matrix: number[][], target: number): boolean {
  for (const row of matrix) {
    if (target <= row[row.length - 1]) return holds(row, target);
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
