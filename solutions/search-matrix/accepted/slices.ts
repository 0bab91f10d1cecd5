// Recurses on slices of the rows, and then of one row.
// notes: copies-slices
export function searchMatrix(matrix: number[][], target: number): boolean {
  if (matrix.length === 0) return false;
  const middle = matrix.length >> 1;
  const row = matrix[middle];
  if (target < row[0]) return searchMatrix(matrix.slice(0, middle), target);
  if (target > (row.at(-1) as number)) return searchMatrix(matrix.slice(middle + 1), target);
  return holds(row, target);
}

function holds(row: number[], target: number): boolean {
  if (row.length === 0) return false;
  const middle = row.length >> 1;
  if (row[middle] === target) return true;
  return holds(row[middle] < target ? row.slice(middle + 1) : row.slice(0, middle), target);
}
