// review.csv as the page writes it. The page carries no CSV library, which would need Node's Buffer.
import type { StudentMark } from './marks.js';

/** A row without one, as a mentor types it, is of version 1. */
export const REVIEW_VERSION = 1;

/** What the mentor decided about one student. */
export interface Review {
  /** Out of 100. */
  score?: number;
  comment: string;
  /** The work that it was about. */
  source: string;
}

/** A spreadsheet would run what follows as a formula, also where it splits cells at semicolons. */
const FORMULA = /(?<=^|[;\n])(?='*[ \t"]*[=+\-@])/g;
const ESCAPED_FORMULA = /(?<=^|[;\n])'(?='*[ \t"]*[=+\-@])/g;

export function unescapedCell(cell: string): string {
  return cell.replace(ESCAPED_FORMULA, '');
}

function lineOf(cells: (string | number | undefined)[]): string {
  const written = cells.map((cell) =>
    typeof cell === 'string' ? `"${cell.replace(FORMULA, "'").replaceAll('"', '""')}"` : cell,
  );
  return `${written.join(',')}\r\n`;
}

export function reviewCsv(reviews: [StudentMark, Review][]): string {
  const lines = reviews.map(([{ id, name, exercise }, { score, comment, source }]) =>
    lineOf([id, name, score, comment.trim(), exercise, source, REVIEW_VERSION]),
  );
  return `\ufeffid,name,score,comment,exercise,source,review_version\r\n${lines.join('')}`;
}
