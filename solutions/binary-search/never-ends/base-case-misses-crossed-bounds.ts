// Bounds that cross are never caught.
// cause: wrong-expression
// line: 11
type Span = { from: number; to: number };

function narrow(array: number[], value: number, { from, to }: Span): number {
  const centre = from + Math.floor((to - from) / 2);
  const seen = array[centre];
  if (seen === value) return centre;
  if (from === to) throw new Error('Value not in array');
  const rest = seen < value ? { from: centre + 1, to } : { from, to: centre - 1 };
  return narrow(array, value, rest);
}

export function find(array: number[], value: number): number {
  if (array.length === 0) throw new Error('Value not in array');
  return narrow(array, value, { from: 0, to: array.length - 1 });
}
