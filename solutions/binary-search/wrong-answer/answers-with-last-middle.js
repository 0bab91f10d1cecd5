// The answer is the last middle, not the bound.
// cause: wrong-value
// line: 13
export function find(array, value) {
  let from = 0;
  let until = array.length;
  let probe = 0;
  while (from < until) {
    probe = (from + until) >>> 1;
    if (array[probe] < value) from = probe + 1;
    else until = probe;
  }
  const answer = probe;
  if (array[answer] === value) return answer;
  throw new Error('Value not in array');
}
