const NUMBER = /^(?<whole>-?\d[\d\s.,'’]*?)(?:(?<mark>[.,])(?<decimals>\d+))?$/;

/** As Canvas reads one: its last `.` or `,` is the decimal mark. */
export function numberIn(cell: string = ''): number | undefined {
  const { whole, decimals = '0' } = NUMBER.exec(cell)?.groups ?? {};
  return whole === undefined ? undefined : Number(`${whole.replace(/[^\d-]/g, '')}.${decimals}`);
}

/** Writes numbers with the decimal mark of the first of `samples` that has one. */
export function numberWriter(samples: string[], separator: string): (number: number) => string {
  const seen = samples.map((cell) => NUMBER.exec(cell)?.groups?.mark).find(Boolean);
  // A file has semicolons because its numbers have commas.
  const mark = seen ?? (separator === ';' ? ',' : '.');
  return (number) => (seen ? number.toFixed(2) : String(number)).replace('.', mark);
}
