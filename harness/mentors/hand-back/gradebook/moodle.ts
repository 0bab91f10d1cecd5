import { UserError } from '../../../engine/user-error.js';
import { askForColumn, type GradebookRow, isHeading, type Recognised } from './gradebook.js';
import { numberIn } from './numbers.js';
import type { Sheet } from './sheet.js';

/** `Participant 123`, `Teilnehmer/in123` */
const IDENTIFIER = /^(?<word>\p{L}\D+?)\s*(?<id>\d+)$/u;
/** `Last modified (grade)`, in any language. */
const DATE_HEADING = /\S\s*\((.+)\)$/;
const NO = /^(no|nein|non|não|nee|nej|nei|nie|ne|nem|ei|hayır|нет|ні|いいえ|否|아니[오요])$/i;

const UNSUBMITTED = /^(draft|no submission|entwurf|keine abgabe)/i;

const HEADER_WITHIN = 20;

const HEADINGS = {
  identifier: ['Identifier'],
  name: ['Full name', 'Vollständiger Name'],
  status: ['Status'],
  grade: ['Grade', 'Bewertung'],
  maximum: ['Maximum Grade', 'Bestwertung'],
  scale: ['Scale', 'Skala'],
  changeable: ['Grade can be changed', 'Bewertung kann geändert werden'],
  comment: ['Feedback comments', 'Feedback als Kommentar'],
};

/** The worksheet's headings, and the students' rows below them. */
class Table {
  constructor(
    readonly headings: string[],
    readonly body: { row: number; cells: string[] }[],
  ) {}

  /** Under a heading that we do not know, identifiers come first. */
  get idColumn(): number {
    return this.titled(HEADINGS.identifier) ?? this.headings.findIndex(Boolean);
  }

  titled(titles: string[]): number | undefined {
    const column = this.headings.findIndex((each) =>
      titles.some((title) => isHeading(each, title)),
    );
    return column < 0 ? undefined : column;
  }

  cellsIn(column: number): string[] {
    return this.body.map(({ cells }) => cells[column] ?? '');
  }

  /** Every row has the same maximum. */
  isMaximum(column: number): boolean {
    const [first = 0, ...others] = new Set(this.cellsIn(column).map((cell) => numberIn(cell)));
    return first > 0 && others.length === 0;
  }

  /** A scale's labels stand where the maximum would, one to a line. */
  isScale(column: number): boolean {
    const [first = '', ...others] = new Set(this.cellsIn(column));
    return column === this.titled(HEADINGS.scale) || (first.includes('\n') && others.length === 0);
  }

  /** Whatever its heading, it holds marks and stands before the maximum. */
  gradeColumns(): number[] {
    const isMark = (cell: string): boolean => /^-?$/.test(cell) || numberIn(cell) !== undefined;
    const columns = [...this.headings.keys()].filter(
      (column) =>
        (this.isMaximum(column + 1) && this.cellsIn(column).every(isMark)) ||
        this.isScale(column + 1),
    );
    // The heading of the grade's date holds the grade's own.
    const dated = columns.filter((column) =>
      this.headings.some((each) =>
        isHeading(DATE_HEADING.exec(each)?.[1] ?? '', this.headings[column] ?? ''),
      ),
    );
    return dated.length > 0 ? dated : columns;
  }

  /** It comes last, after the date of the grade, which itself follows that of the submission. */
  commentColumn(): number | undefined {
    const dates = [...this.headings.keys()].filter((nth) =>
      DATE_HEADING.test(this.headings[nth] ?? ''),
    );
    const last = this.headings.findLastIndex(Boolean);
    const isTranslated = this.titled(HEADINGS.identifier) === undefined;
    const byShape = isTranslated && dates.at(-1) === last - 1 ? last : undefined;
    return this.titled(HEADINGS.comment) ?? byShape;
  }
}

/** The rows below `headings` that have an identifier, if together they look like a worksheet. */
function tableUnder(headings: string[], below: Table['body']): Table | undefined {
  const { idColumn } = new Table(headings, []);
  const wordOf = (cells: string[]): string | undefined =>
    IDENTIFIER.exec(cells[idColumn] ?? '')?.groups?.word?.toLowerCase();
  const word = below.map(({ cells }) => wordOf(cells)).find(Boolean);
  if (!word || wordOf(headings) || headings.filter(Boolean).length < 3) return undefined;
  const table = new Table(
    headings,
    below.filter(({ cells }) => wordOf(cells) === word),
  );
  const isWorksheet =
    headings.some((heading) => DATE_HEADING.test(heading)) || table.gradeColumns().length > 0;
  return isWorksheet ? table : undefined;
}

/** Somebody may have put a title above the headings, which are then the fuller row. */
function tableIn({ rows }: Sheet): Table | undefined {
  const filled = rows.flatMap((cells, row) => (cells.some(Boolean) ? [{ row, cells }] : []));
  const width = ({ headings }: Table): number => headings.filter(Boolean).length;
  return filled
    .slice(0, HEADER_WITHIN)
    .flatMap(({ cells }, nth) => tableUnder(cells, filled.slice(nth + 1)) ?? [])
    .sort((a, b) => width(b) - width(a))[0];
}

function gradeColumn(table: Table, title: string | undefined, path: string): number {
  const [byShape, another] = table.gradeColumns();
  const column =
    title === undefined
      ? (table.titled(HEADINGS.grade) ?? (another === undefined ? byShape : undefined))
      : table.titled([title]);
  const choices = table.headings.filter((heading, nth) => heading && nth !== table.idColumn);
  if (column === undefined) {
    const problem = title
      ? `${path} has no column "${title}"`
      : `cannot tell which column of ${path} is the grade`;
    throw askForColumn(problem, choices);
  }
  if (table.isScale(column + 1))
    throw new UserError(
      `${path} is graded on a scale, which takes no points; set the assignment's grade type to Point and download the worksheet again, or leave out --gradebook`,
    );
  const text = table.cellsIn(column).find((cell) => /\p{L}/u.test(cell));
  const isMaximum = another === undefined && column - 1 === byShape;
  if (text || isMaximum)
    throw askForColumn(`"${table.headings[column]}" in ${path} is not a column of marks`, choices);
  return column;
}

export function asMoodle(sheet: Sheet, path: string): Recognised | undefined {
  const table = tableIn(sheet);
  if (!table) return undefined;
  const { idColumn } = table;
  return ({ column }) => {
    const markColumn = gradeColumn(table, column, path);
    const maximum = table.titled(HEADINGS.maximum) ?? markColumn + 1;
    const status = table.titled(HEADINGS.status);
    const name = table.titled(HEADINGS.name) ?? idColumn + 1;
    const changeable = table.titled(HEADINGS.changeable) ?? markColumn + 2;
    const rows = table.body.map(({ row, cells }): GradebookRow => {
      const state = cells[status ?? -1] ?? '';
      // Anonymous marking leaves out the names.
      const isNamed = name !== status && name !== markColumn;
      return {
        row,
        id: IDENTIFIER.exec(cells[idColumn] ?? '')?.groups?.id ?? '',
        name: (isNamed && cells[name]) || (cells[idColumn] ?? ''),
        mark: cells[markColumn]?.replace(/^-$/, '') ?? '',
        exemption: NO.test(cells[changeable] ?? '') ? 'the grade is locked' : undefined,
        isLate: /\blate\b|zu spät/i.test(state),
        doubt: UNSUBMITTED.test(state) ? `Moodle's status for it is "${state}"` : undefined,
      };
    });
    return {
      platform: 'Moodle',
      sheet,
      headings: table.headings,
      markColumn,
      commentColumn: table.commentColumn(),
      maximum: table.isMaximum(maximum) ? (table.cellsIn(maximum)[0] ?? '') : '',
      rows,
    };
  };
}
