import stringWidth from 'string-width';
import { COLUMNS } from '../../../report/terminal/terminal.js';

const GAP = '  ';

function padded(cell: string, width: number, isRight: boolean): string {
  const padding = ' '.repeat(Math.max(0, width - stringWidth(cell)));
  return isRight ? padding + cell : cell + padding;
}

/** Cut in the middle, since paths may differ at either end. */
function shortened(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  const characters = [...text];
  for (let kept = Math.min(width, characters.length) - 1; ; kept--) {
    const head = Math.floor(kept / 2);
    const short = `${characters.slice(0, head).join('')}…${characters.slice(head - kept).join('')}`;
    if (stringWidth(short) <= width || kept <= 2) return short;
  }
}

/** Rows within 80 columns. Column `elastic` gives way; those from `numeric` on align right. */
export function table(rows: string[][], elastic: number, numeric: number = Infinity): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => stringWidth(row[column] ?? ''))),
  );
  const excess = widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length) - COLUMNS;
  if (excess > 0) widths[elastic] = (widths[elastic] as number) - excess;
  return rows.map((row) =>
    widths
      .map((width, column) => {
        const cell = row[column] ?? '';
        return padded(column === elastic ? shortened(cell, width) : cell, width, column >= numeric);
      })
      .join(GAP)
      .trimEnd(),
  );
}
