import { UserError } from '../../../engine/user-error.js';
import { lettersOf } from '../names.js';
import { askForColumn, type GradebookRow, isHeading, type Recognised } from './gradebook.js';
import { decimalMarkIn, numberIn } from './numbers.js';
import type { Sheet } from './sheet.js';
import { yesOrNo } from './yes-no.js';

/** `Participant 123`, `Teilnehmer/in123` */
const IDENTIFIER = /^(?<word>\p{L}\D+?)\s*(?<id>\d+)$/u;
/** `Last modified (grade)`, in any language. */
const DATE_HEADING = /\S\s*\((.+)\)$/;

const UNSUBMITTED = /^(draft|no submission|entwurf|keine abgabe)/i;

const HEADER_WITHIN = 20;

const HEADINGS = {
  identifier: ['Identifier'],
  name: ['Full name', 'Vollständiger Name'],
  status: ['Status'],
  group: ['Group', 'Gruppe'],
  grade: ['Grade', 'Bewertung'],
  maximum: ['Maximum Grade', 'Bestwertung'],
  scale: ['Scale', 'Skala'],
  changeable: ['Grade can be changed', 'Bewertung kann geändert werden'],
  comment: ['Feedback comments', 'Feedback als Kommentar'],
};

/** The worksheet's headings, and the students' rows below them. */
class Table {
  constructor(
    readonly header: number,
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

  /** Under a heading that we do not know, it is the one that holds the download's names. */
  groupColumn(names: string[], others: (number | undefined)[]): number | undefined {
    const known = new Set(names.map(lettersOf).filter(Boolean));
    const hits = this.headings.map((_, column) =>
      others.includes(column)
        ? 0
        : this.cellsIn(column).filter((cell) => known.has(lettersOf(cell))).length,
    );
    const most = Math.max(...hits);
    const isTranslated = this.titled(HEADINGS.identifier) === undefined;
    return (
      this.titled(HEADINGS.group) ?? (isTranslated && most > 0 ? hits.indexOf(most) : undefined)
    );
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

/** The rows below the first that have an identifier, if together they look like a worksheet. */
function tableUnder([first, ...below]: Table['body']): Table | undefined {
  const { row: header = 0, cells: headings = [] } = first ?? {};
  const { idColumn } = new Table(header, headings, []);
  const wordOf = (cells: string[]): string | undefined =>
    IDENTIFIER.exec(cells[idColumn] ?? '')?.groups?.word?.toLowerCase();
  const word = below.map(({ cells }) => wordOf(cells)).find(Boolean);
  if (!word || wordOf(headings) || headings.filter(Boolean).length < 3) return undefined;
  const table = new Table(
    header,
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
    .flatMap((_, nth) => tableUnder(filled.slice(nth)) ?? [])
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

type Lock = Pick<GradebookRow, 'exemption' | 'mayBeLocked'>;

/** Whether a row's grade is locked, by the column of yes and no that follows the maximum. */
function locksIn(table: Table, markColumn: number): (cells: string[]) => Lock {
  const titled = table.titled(HEADINGS.changeable);
  const column = titled ?? markColumn + 2;
  const words = [...new Set(table.cellsIn(column))].filter(Boolean);
  const isYesOrNo =
    titled !== undefined ||
    (words.length <= 2 && words.every((word) => /^[\p{L}\p{M} ]{1,12}$/u.test(word)));
  return (cells) => {
    const cell = cells[column] ?? '';
    const canChange = isYesOrNo && cell !== '' ? yesOrNo(cell, words) : true;
    if (canChange === undefined) return { mayBeLocked: `"${table.headings[column]}" is "${cell}"` };
    return canChange ? {} : { exemption: 'the grade is locked' };
  };
}

/** Moodle reads numbers in the uploader's language, whatever a spreadsheet has made of the file. */
function decimalMarkOf(table: Table, { separator }: Sheet, samples: string[]): string {
  const seen = decimalMarkIn(samples);
  if (seen && separator === ',') return seen;
  if (table.titled(HEADINGS.identifier) !== undefined) return '.';
  if (table.titled(HEADINGS.grade) !== undefined) return ',';
  return seen ?? (separator === ';' ? ',' : '.');
}

export function asMoodle(sheet: Sheet, path: string): Recognised | undefined {
  const table = tableIn(sheet);
  if (!table) return undefined;
  const { idColumn } = table;
  return ({ column, names = [] }) => {
    const markColumn = gradeColumn(table, column, path);
    const maximum = table.titled(HEADINGS.maximum) ?? markColumn + 1;
    const status = table.titled(HEADINGS.status);
    const name = table.titled(HEADINGS.name) ?? idColumn + 1;
    const commentColumn = table.commentColumn();
    const group = table.groupColumn(names, [idColumn, name, markColumn, maximum, commentColumn]);
    const lockOf = locksIn(table, markColumn);
    const rows = table.body.map(({ row, cells }): GradebookRow => {
      const state = cells[status ?? -1] ?? '';
      // Anonymous marking leaves out the names.
      const isNamed = ![status, group, markColumn].includes(name) && cells[name] !== '';
      return {
        row,
        id: IDENTIFIER.exec(cells[idColumn] ?? '')?.groups?.id ?? '',
        name: (isNamed && cells[name]) || (cells[idColumn] ?? ''),
        identifier: cells[idColumn],
        group: cells[group ?? -1],
        mark: cells[markColumn]?.replace(/^-$/, '') ?? '',
        ...lockOf(cells),
        isLate: /\blate\b|zu spät/i.test(state),
        doubt: UNSUBMITTED.test(state) ? `Moodle's status for it is "${state}"` : undefined,
      };
    });
    const samples = [...table.cellsIn(maximum), ...rows.map(({ mark }) => mark)];
    const decimalMark = decimalMarkOf(table, sheet, samples);
    const columns = [...table.headings.keys()].filter((nth) => table.headings[nth]);
    return {
      platform: 'Moodle',
      sheet,
      headings: table.headings,
      idColumn,
      markColumn,
      commentColumn,
      maximum: table.isMaximum(maximum) ? (table.cellsIn(maximum)[0] ?? '') : '',
      rows,
      upload: {
        columns,
        head: [columns.map((nth) => sheet.exact[table.header]?.[nth]?.trim() ?? '')],
        separator: ',',
        number: (mark) => String(mark).replace('.', decimalMark),
      },
    };
  };
}
