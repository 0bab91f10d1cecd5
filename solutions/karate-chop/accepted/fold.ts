// Folds the window over as many steps as the length can need.
export function chop(target: number, array: number[]): number {
  const steps = Array.from({ length: 32 - Math.clz32(array.length) });
  const [index] = steps.reduce<[number, number]>(
    ([low, high]) => {
      if (low === high) return [low, high];
      const middle = Math.floor((low + high) / 2);
      return array[middle] < target ? [middle + 1, high] : [low, middle];
    },
    [0, array.length],
  );
  return index < array.length && array[index] === target ? index : -1;
}
