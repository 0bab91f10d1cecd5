export function searchMatrix(matrix: number[][], target: number): boolean {
  throw new Error('Replace this line with your solution');
}
