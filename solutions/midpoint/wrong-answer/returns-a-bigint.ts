// Avoids overflow with BigInt, and forgets to turn the result back into a number.
// cause: wrong-result
// line: none
export function midpoint(low: number, high: number): bigint {
  return (BigInt(low) + BigInt(high)) / 2n;
}
