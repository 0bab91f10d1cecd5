// Tries the corners, then both ends of each middle row and the start of the next.
// notes: extra-reads
export function searchMatrix(matrix: number[][], target: number): boolean {
  const last = matrix[0].length - 1;
  let top = 0;
  let bottom = matrix.length - 1;
  if (target < matrix[top][0] || target > matrix[bottom][last]) return false;
  while (top < bottom) {
    const middle = (top + bottom) >> 1;
    const [start, end, next] = [matrix[middle][0], matrix[middle][last], matrix[middle + 1][0]];
    if (target > end && target < next) return false;
    if (target >= start && target <= end) return holds(matrix[middle], target);
    if (target < start) bottom = middle - 1;
    else top = middle + 1;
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
