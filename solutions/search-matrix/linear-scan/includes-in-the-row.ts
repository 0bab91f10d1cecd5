// Halves the rows, and then reads all of one.
// cause: built-in-includes
// line: 12
export function searchMatrix(matrix: number[][], target: number): boolean {
  let top = 0;
  let bottom = matrix.length - 1;
  while (top <= bottom) {
    const middle = Math.floor((top + bottom) / 2);
    const row = matrix[middle];
    if (target > row[row.length - 1]) top = middle + 1;
    else if (target < row[0]) bottom = middle - 1;
    else return row.includes(target);
  }
  return false;
}
