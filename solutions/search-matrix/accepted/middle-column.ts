// Narrows to two rows by the middle column, and searches both.
export function searchMatrix(matrix: number[][], target: number): boolean {
  const column = matrix[0].length >> 1;
  let top = 0;
  let bottom = matrix.length - 1;
  while (top + 1 < bottom) {
    const middle = (top + bottom) >> 1;
    if (matrix[middle][column] > target) bottom = middle;
    else top = middle;
  }
  return holds(matrix[top], target) || holds(matrix[bottom], target);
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
