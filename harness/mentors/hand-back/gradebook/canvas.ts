import { UserError } from '../../../engine/user-error.js';
import { likeness } from '../../../load/downloads/choose/exercise-names.js';
import {
  askForColumn,
  type ColumnChoice,
  type GradebookRow,
  isHeading,
  type Recognised,
} from './gradebook.js';
import type { Sheet } from './sheet.js';

const ASSIGNMENT = /^(?<title>.*?)\s*\((?<id>\d+)\)$/s;
const EXEMPTIONS: [cell: RegExp, reason: string][] = [
  [/^ex(cused)?$/i, 'excused'],
  [/^n\/a$/i, 'not assigned'],
];

interface Assignment {
  column: number;
  heading: string;
  title: string;
  id: string;
}

function indexOf(headings: string[], ...titles: string[]): number {
  return headings.findIndex((heading) => titles.some((title) => isHeading(heading, title)));
}

function assignmentsIn(headings: string[]): Assignment[] {
  return headings.flatMap((heading, column) => {
    const { title, id } = ASSIGNMENT.exec(heading)?.groups ?? {};
    return title === undefined || id === undefined ? [] : [{ column, heading, title, id }];
  });
}

function isHeader(cells: string[]): boolean {
  const isExported = indexOf(cells, 'Section') >= 0 || assignmentsIn(cells).length > 0;
  return indexOf(cells, 'Student', 'LastName') >= 0 && indexOf(cells, 'ID') >= 0 && isExported;
}

function chosen(all: Assignment[], { column, slugs }: ColumnChoice, path: string): Assignment {
  if (all.length === 0)
    throw new UserError(
      `${path} has no assignment, such as "Homework (123)"; publish it in Canvas, and export again`,
    );
  const fits = ({ heading, title, id }: Assignment): boolean =>
    column === undefined
      ? all.length === 1 || slugs.some((slug) => likeness(title, slug))
      : [heading, title, id].some((each) => isHeading(each, column));
  const [only, ...others] = all.filter(fits);
  if (only && others.length === 0) return only;
  const problem =
    column === undefined
      ? `${path} has several assignments`
      : `${path} has ${only ? 'more than one' : 'no'} assignment "${column}"`;
  throw askForColumn(
    problem,
    (only ? [only, ...others] : all).map(({ heading }) => heading),
  );
}

export function asCanvas(sheet: Sheet, path: string): Recognised | undefined {
  const header = sheet.rows.findIndex(isHeader);
  const headings = sheet.rows[header];
  if (!headings) return undefined;
  const idColumn = indexOf(headings, 'ID');
  const nameColumns = ['Student', 'LastName', 'FirstName'].map((title) => indexOf(headings, title));
  const isPoints = (cells: string[]): boolean => indexOf(cells, 'Points Possible') >= 0;

  return (choice) => {
    const { column: markColumn } = chosen(assignmentsIn(headings), choice, path);
    const rows = sheet.rows.flatMap((cells, row): GradebookRow[] => {
      const [id, mark = ''] = [cells[idColumn], cells[markColumn]];
      if (row <= header || !id || isPoints(cells) || isHeader(cells)) return [];
      const name = nameColumns.flatMap((column) => cells[column] || []).join(', ');
      // A spreadsheet may have saved the id as a number with decimals, or as text.
      const digits = /^'?0*(\d+)(?:[.,]0{1,2})?$/.exec(id)?.[1] ?? id;
      const exemption = EXEMPTIONS.find(([cell]) => cell.test(mark))?.[1];
      return [{ row, id: digits, name, mark, exemption }];
    });
    const maximum = sheet.rows.find(isPoints)?.[markColumn] ?? '';
    return { platform: 'Canvas', sheet, headings, markColumn, maximum, rows };
  };
}
