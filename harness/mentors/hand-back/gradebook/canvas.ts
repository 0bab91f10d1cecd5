import { UserError } from '../../../engine/user-error.js';
import { likeness, wordsOf } from '../../../load/downloads/choose/exercise-names.js';
import {
  askForColumn,
  type ColumnChoice,
  type GradebookRow,
  isHeading,
  type Recognised,
} from './gradebook.js';
import { decimalMarkIn } from './numbers.js';
import { idIn, type Sheet } from './sheet.js';

const ASSIGNMENT = /^(?<title>.*?)\s*\((?<id>\d+)\)$/s;
/** What an import needs before the assignment, in this order. */
const IDENTITY = [
  'Student',
  'LastName',
  'FirstName',
  'ID',
  'SIS User ID',
  'SIS Login ID',
  'Integration ID',
  'Root Account',
  'Section',
];
const EXEMPTIONS: [cell: RegExp, reason: string][] = [
  [/^ex(cused)?$/i, 'excused'],
  [/^n\/a$/i, 'not assigned'],
];

/** Words that say what kind of work an assignment is, and nothing of its subject. */
const LABEL =
  /^(\d+|labs?|week|wk|homework|hw|assignment|exercise|ex|problem|set|ps|pset|task|project|part|unit|module|programming|coding|kata)$/;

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

/** `Lab 3: Two words` names just two-words, and `Lab 7: Two word trees` does not. */
function namesJust(title: string, slug: string): boolean {
  const words = wordsOf(title.replace(/^\p{L}+ ?\d+\s*[:.–—-]/u, ''));
  const subject = words.filter((word) => !LABEL.test(word) || wordsOf(slug).includes(word));
  return subject.join('') === wordsOf(slug).join('');
}

/** A label could be that of a quiz on the same subject, and an only assignment last week's. */
function isGuess(
  { title }: Assignment,
  all: Assignment[],
  { column, slugs }: ColumnChoice,
): boolean {
  const isSettledBy = (slug: string): boolean =>
    namesJust(title, slug) && (all.length === 1 || likeness(title, slug) !== 'mentions');
  return column === undefined && !slugs.some(isSettledBy);
}

function chosen(all: Assignment[], { column, slugs }: ColumnChoice, path: string): Assignment {
  if (all.length === 0)
    throw new UserError(
      `${path} has no assignment, such as "Homework (123)"; publish it in Canvas, and export again`,
    );
  const fits = ({ heading, title, id }: Assignment): boolean =>
    column === undefined
      ? all.length === 1 || slugs.some((slug) => namesJust(title, slug))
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
  const assignments = assignmentsIn(headings);
  const identity = IDENTITY.filter((title) => indexOf(headings, title) >= 0);

  return (choice) => {
    const assignment = chosen(assignments, choice, path);
    const markColumn = assignment.column;
    const rows = sheet.rows.flatMap((cells, row): GradebookRow[] => {
      const [id, mark = ''] = [cells[idColumn], cells[markColumn]];
      if (row <= header || !id || isPoints(cells) || isHeader(cells)) return [];
      const name = nameColumns.flatMap((column) => cells[column] || []).join(', ');
      const exemption = EXEMPTIONS.find(([cell]) => cell.test(mark))?.[1];
      return [{ row, id: idIn(id), name, mark, exemption }];
    });
    const maximum = sheet.rows.find(isPoints)?.[markColumn] ?? '';
    const separator = sheet.separator === ';' ? ';' : ',';
    const decimalMark = decimalMarkIn([maximum, ...rows.map(({ mark }) => mark)]);
    const upload = {
      columns: [...identity.map((title) => indexOf(headings, title)), markColumn],
      // As Canvas spells them, whatever a spreadsheet or its user has made of them.
      head: [
        [...identity, `${assignment.title} (${assignment.id})`],
        ...(maximum ? [['    Points Possible', ...identity.slice(1).fill(''), maximum]] : []),
      ],
      separator,
      // A file has semicolons because its numbers have commas.
      number: (mark: number): string =>
        (decimalMark ? mark.toFixed(2) : String(mark)).replace(
          '.',
          decimalMark ?? (separator === ';' ? ',' : '.'),
        ),
    };
    const isColumnGuessed = isGuess(assignment, assignments, choice);
    const columns = { headings, idColumn, markColumn, isColumnGuessed };
    return { platform: 'Canvas', sheet, ...columns, maximum, rows, upload };
  };
}
