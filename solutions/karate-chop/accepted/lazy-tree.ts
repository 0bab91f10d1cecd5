// The array as a balanced tree, whose nodes are made only when they are visited.
class Subtree {
  constructor(
    private readonly array: number[],
    private readonly low: number,
    private readonly high: number,
  ) {}

  find(target: number): number {
    const { array, low, high } = this;
    if (low > high) return -1;
    const root = Math.floor((low + high) / 2);
    if (array[root] === target) return root;
    const child =
      array[root] < target ? new Subtree(array, root + 1, high) : new Subtree(array, low, root - 1);
    return child.find(target);
  }
}

export function chop(target: number, array: number[]): number {
  return new Subtree(array, 0, array.length - 1).find(target);
}
