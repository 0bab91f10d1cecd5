// Throws away rows of the matrix that it was given.
// cause: changes-input
// line: 8
export function searchMatrix(matrix: number[][], target: number): boolean {
  while (matrix.length > 1) {
    const middle = matrix.length >> 1;
    if (matrix[middle][0] <= target) matrix.splice(0, middle);
    else matrix.splice(middle);
  }
  return holds(matrix[0], target);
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
