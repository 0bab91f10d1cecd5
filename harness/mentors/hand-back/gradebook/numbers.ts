const NUMBER =
  /^(?<whole>-?\d[\d\s.,'’]*?)(?:(?<mark>[.,])(?<decimals>\d+))?(?<power>[eE][+-]?\d+)?$/;

/** As Canvas reads one: its last `.` or `,` is the decimal mark. */
export function numberIn(cell: string = ''): number | undefined {
  const { whole, decimals = '0', power = '' } = NUMBER.exec(cell)?.groups ?? {};
  return whole === undefined
    ? undefined
    : Number(`${whole.replace(/[^\d-]/g, '')}.${decimals}${power}`);
}

/** The decimal mark of the first of `samples` that has one. */
export function decimalMarkIn(samples: string[]): string | undefined {
  return samples.map((cell) => NUMBER.exec(cell)?.groups?.mark).find(Boolean);
}
