// Finds the row by both of its ends, and then the column.
export function searchMatrix(matrix: number[][], target: number): boolean {
  let top = 0;
  let bottom = matrix.length - 1;
  while (top <= bottom) {
    const middle = Math.floor((top + bottom) / 2);
    const row = matrix[middle];
    if (target > row[row.length - 1]) top = middle + 1;
    else if (target < row[0]) bottom = middle - 1;
    else return holds(row, target);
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
