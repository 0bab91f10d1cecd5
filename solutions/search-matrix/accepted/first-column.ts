// Finds the last row that starts at or below the target.
export function searchMatrix(matrix: number[][], target: number): boolean {
  let top = 0;
  let bottom = matrix.length - 1;
  while (top < bottom) {
    const middle = Math.ceil((top + bottom) / 2);
    if (matrix[middle][0] <= target) top = middle;
    else bottom = middle - 1;
  }
  return holds(matrix[top], target);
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
