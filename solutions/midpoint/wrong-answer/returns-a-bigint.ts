// Avoids overflow with BigInt, and forgets to turn the result back into a number.
// cause: wrong-midpoint
// line: 5
export function midpoint(low: number, high: number): bigint {
  return (BigInt(low) + BigInt(high)) / 2n;
}
