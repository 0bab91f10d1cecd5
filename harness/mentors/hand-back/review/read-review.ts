import { LIMITS } from '../../../engine/limits.js';
import { withUnixLineEnds } from '../../../engine/text/line-ends.js';
import { clipped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { dataText, readBytes } from '../../../load/files/read-file.js';
import { REVIEW_VERSION, unescapedCell } from '../../../report/review-file.js';
import { numberIn } from '../gradebook/numbers.js';
import { isWorkbook } from '../gradebook/read-gradebook.js';
import { idIn, SEPARATORS, type Sheet, sheetOf } from '../gradebook/sheet.js';

/** What a mentor decided about one student. An empty text was not given. */
export interface ReviewRow {
  /** As a spreadsheet numbers it. */
  row: number;
  id: string;
  name: string;
  /** Out of 100. */
  score?: number;
  comment: string;
  exercise: string;
  /** The work that it is about, if the report saved it. */
  source: string;
}

const COLUMNS = {
  id: /^(id|identifier|(student|user) id)$/,
  name: /^(name|student|(student|full) name)$/,
  score: /^score(\W*(out of )?\W*(?<most>\d+)?\W*)$/,
  comment: /^comments?$/,
  outOf: /^out of$/,
  exercise: /^exercise$/,
  source: /^source$/,
  version: /^review version$/,
};

type Column = keyof typeof COLUMNS;

function plain(heading: string): string {
  return heading.toLowerCase().replace(/[\s_]+/g, ' ');
}

function isHeader(cells: string[]): boolean {
  const has = (column: Column): boolean => cells.some((cell) => COLUMNS[column].test(plain(cell)));
  // Beside a comment, a column of an unknown name might be the marks.
  const areAllKnown = cells.every(
    (cell) => cell === '' || Object.values(COLUMNS).some((known) => known.test(plain(cell))),
  );
  return (has('id') || has('name')) && (has('score') || (has('comment') && areAllKnown));
}

/** `17`, `17,5`, `85%` or `17/20`, as a percentage. */
function percentIn(cell: string, outOf: string): number | undefined {
  const [, score, sign, own] =
    /^'?([\d.,]+(?:[eE][+-]?\d+)?) ?(?:(%)|\/ ?([\d.,]+))?$/.exec(cell) ?? [];
  const most = numberIn(sign ? '100' : (own ?? outOf)) ?? Number.NaN;
  const percent = (100 * (numberIn(score) ?? Number.NaN)) / most;
  return percent >= 0 && percent <= 100 ? percent : undefined;
}

function rowsUnder(header: number, { rows, exact }: Sheet, path: string): ReviewRow[] {
  const headings = (rows[header] ?? []).map(plain);
  const places = (column: Column): number[] =>
    [...headings.keys()].filter((nth) => COLUMNS[column].test(headings[nth] ?? ''));
  const twice = (Object.keys(COLUMNS) as Column[]).find((column) => places(column).length > 1);
  if (twice) throw new UserError(`${path} has more than one column for ${twice}; keep one`);
  const most = COLUMNS.score.exec(headings[places('score')[0] ?? -1] ?? '')?.groups?.most ?? '100';

  return rows.flatMap((cells, nth): ReviewRow[] => {
    if (nth <= header || isHeader(cells)) return [];
    const refuse = (problem: string): UserError =>
      new UserError(`${path}, row ${nth + 1}: ${problem}`);
    const cell = (column: Column): string => cells[places(column)[0] ?? -1] ?? '';
    const text = (column: Column): string =>
      unescapedCell(withUnixLineEnds(exact[nth]?.[places(column)[0] ?? -1] ?? '').trim());
    if (cells.slice(headings.length).some(Boolean))
      throw refuse(
        'it has more cells than there are headings; put quotation marks around a cell that holds the separator',
      );
    if (cell('version') !== '' && numberIn(cell('version')) !== REVIEW_VERSION)
      throw refuse(
        `it has review_version ${clipped(cell('version'), 20)}, and this probemark reads only version ${REVIEW_VERSION}; upgrade probemark`,
      );
    const outOf = cell('outOf') || most;
    const score = percentIn(cell('score'), outOf);
    if (cell('score') !== '' && score === undefined)
      throw refuse(
        `the score "${clipped(cell('score'), 40)}" is not a number from 0 to ${outOf}; correct it, or leave it empty`,
      );
    const [id, name, comment] = [idIn(cell('id')), text('name'), text('comment')];
    if (score === undefined && comment === '') return [];
    const about = { exercise: cell('exercise'), source: cell('source').toLowerCase() };
    return [{ row: nth + 1, id, name, score, comment, ...about }];
  });
}

export function parseReview(text: string, path: string): ReviewRow[] {
  for (const separator of SEPARATORS) {
    const sheet = sheetOf(text, separator);
    const header = sheet.rows.findIndex(isHeader);
    if (header < 0) continue;
    if (sheet.fault) throw new UserError(`${path} is damaged: ${sheet.fault}`);
    return rowsUnder(header, sheet, path);
  }
  throw new UserError(
    `${path} is not a review: it needs the headings id or name, score (out of 100) and comment`,
  );
}

export function readReview(path: string): ReviewRow[] {
  const bytes = readBytes(path, LIMITS.gradebookBytes);
  if (isWorkbook(bytes))
    throw new UserError(`${path} is a workbook or a zip, not a CSV file; save it as CSV UTF-8`);
  return parseReview(dataText(bytes, path), path);
}
