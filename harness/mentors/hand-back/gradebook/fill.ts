import { stringify } from 'csv-stringify/sync';
import { UserError } from '../../../engine/user-error.js';
import type { Mark } from '../marks.js';
import type { Decision } from '../review/apply-review.js';
import { BYTE_FOR_BYTE, type Gradebook, type GradebookRow } from './gradebook.js';
import { moodleComment } from './moodle-comment.js';
import { numberIn } from './numbers.js';

/** A student in the gradebook, and what becomes of their row. */
export interface Entry extends Decision {
  row: GradebookRow;
  /** Their work, if they handed any in. */
  mark?: Mark;
  /** The new cell, unless the row is left out. */
  written?: string;
  /** They have a mark already, which stays. */
  isKept: boolean;
}

export interface Filled {
  gradebook: Gradebook;
  bytes: Buffer;
  entries: Entry[];
}

/** The file's maximum, or the part of it that the mentor asked for. */
export function pointsIn(
  { maximum, headings, markColumn }: Gradebook,
  { points: asked, passFail }: { points?: number; passFail?: boolean },
): number {
  const [most = 0, title] = [numberIn(maximum), headings[markColumn]];
  if (asked === undefined && most <= 0 && !passFail)
    throw new UserError(`the gradebook gives no maximum for "${title}"; give one with --points`);
  if (asked !== undefined && most > 0 && asked > most)
    throw new UserError(
      `--points ${asked} is more than the gradebook's maximum for "${title}", ${maximum}; leave it out`,
    );
  // A Complete/Incomplete assignment may be worth no points, and any above 0 is complete.
  return asked ?? (most > 0 ? most : 1);
}

/** An import undoes whatever was entered since the export in each cell that it holds. */
function csvOf(gradebook: Gradebook, entries: Entry[]): Buffer {
  const { sheet, upload, idColumn, markColumn, commentColumn } = gradebook;
  const isUnread = gradebook.codePage === BYTE_FOR_BYTE;

  const students = entries.flatMap(({ row, mark, written, comment }) => {
    if (written === undefined) return [];
    const cells = (sheet.exact[row.row] ?? []).map((cell) => (isUnread ? cell : cell.trim()));
    if (gradebook.platform === 'Canvas') cells[idColumn] = row.id;
    cells[markColumn] = written;
    if (commentColumn !== undefined)
      cells[commentColumn] = moodleComment(
        mark?.results ?? [],
        comment,
        cells[commentColumn],
        isUnread,
      );
    return [upload.columns.map((column) => cells[column] ?? '')];
  });
  const text = stringify([...upload.head, ...students], {
    delimiter: upload.separator,
    record_delimiter: 'windows',
    quoted_match: /[;\r\n]/,
  });
  if (isUnread) return Buffer.from(text, BYTE_FOR_BYTE);
  // Without a byte-order mark, a spreadsheet garbles accents.
  return Buffer.from(/^\p{ASCII}*$/u.test(text) ? text : `\ufeff${text}`);
}

/** `personal` is what the mentor decided for a group's member, or for someone who is in no download. */
export function fill(
  gradebook: Gradebook,
  marks: Mark[],
  personal: Map<GradebookRow, Decision> = new Map(),
  keepMarks: boolean = false,
): Filled {
  // Of a student's two results, the one that the mentor reviewed has the comment.
  const ordered = marks.toSorted((a, b) => Number(!!a.comment) - Number(!!b.comment));
  const byRow = new Map(ordered.flatMap((mark) => mark.rows.map((row) => [row, mark])));
  const entries = gradebook.rows.map((row): Entry => {
    const [mark, own] = [byRow.get(row), personal.get(row)];
    const score = own?.score ?? mark?.score;
    const comment = [mark?.comment, own?.comment].filter(Boolean).join('\n');
    const isDue = score !== undefined && !row.exemption;
    const mustStay = keepMarks || (gradebook.isColumnGuessed && numberIn(row.mark) !== score);
    const isKept = isDue && row.mark !== '' && mustStay === true;
    const written = isDue && !isKept ? gradebook.upload.number(score) : undefined;
    return { row, mark, score, comment, written, isKept };
  });
  return { gradebook, bytes: csvOf(gradebook, entries), entries };
}
