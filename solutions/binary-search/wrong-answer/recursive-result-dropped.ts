// A recursive call's result is dropped.
// cause: result-dropped
// line: 11
function locate(part: number[], value: number, skipped: number): number {
  if (part.length === 0) throw new Error('Value not in array');
  const half = part.length >> 1;
  const seen = part[half];
  let answer = 0;
  if (seen === value) answer = skipped + half;
  else if (seen > value) answer = locate(part.slice(0, half), value, skipped);
  else locate(part.slice(half + 1), value, skipped + half + 1);
  return answer;
}

export function find(array: number[], value: number): number {
  return locate(array, value, 0);
}
