// Joins the rows first, which reads every element.
// cause: built-in-flat
// line: 5
export function searchMatrix(matrix: number[][], target: number): boolean {
  return holds(matrix.flat(), target);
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
