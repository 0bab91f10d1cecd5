// What Canvas and Moodle do with an upload, written from their rules and sharing no code with ours.
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';

function recordsOf(csv: string): string[][] {
  const delimiter = /[,;\t]/.exec(csv)?.[0];
  return parse(csv, { bom: true, delimiter });
}

function decimal(cell: string): number {
  return Number(cell.replace(/[.,](?=.*[.,])/g, '').replace(',', '.'));
}

/** The assignment's maximum, and each user's mark by id. An empty cell erases a mark. */
export function importIntoCanvas(
  csv: string,
  assignment: number,
): { maximum: number; marks: Record<string, number | string | null> } {
  const [headings = [], ...rows] = recordsOf(csv);
  if (!/^(Student|LastName,FirstName),ID,(.*,)?Section\b/.test(headings.join()))
    throw new Error('Canvas needs every column up to Section, in order');
  const column = headings.findIndex((heading) => heading.endsWith(`(${assignment})`));
  const points = rows.findIndex(([first]) => first?.trim() === 'Points Possible');
  const marks = rows.slice(points + 1).map((cells) => {
    const cell = cells[column] as string;
    return [cells[headings.indexOf('ID')], /\d/.test(cell) ? decimal(cell) : cell || null];
  });
  return { maximum: decimal(rows[points]?.[column] ?? ''), marks: Object.fromEntries(marks) };
}

interface MoodleLanguage {
  headings: [identifier: string, grade: string, modified: string, comment: string];
  decimalMark: string;
}

const ENGLISH: MoodleLanguage = {
  headings: ['Identifier', 'Grade', 'Last modified (grade)', 'Feedback comments'],
  decimalMark: '.',
};

/** Each participant's grade, unless it would be skipped, and comment. */
export function importIntoMoodle(
  csv: string,
  maximum: number,
  { headings, decimalMark }: MoodleLanguage = ENGLISH,
): Record<string, { grade?: number; comment?: string }> {
  const [header = [], ...rows] = recordsOf(csv);
  const columns = headings.map((heading) => header.indexOf(heading));
  if (columns.slice(0, 3).includes(-1)) throw new Error('Moodle needs three of its headings');
  return Object.fromEntries(
    rows.map((cells) => {
      const [identifier = '', cell = '', , comment] = columns.map((column) => cells[column]);
      const isNumber = new RegExp(`^\\d+([${decimalMark}]\\d+)?$`).test(cell);
      const grade = isNumber && decimal(cell) <= maximum ? decimal(cell) : undefined;
      return [identifier.replace(/^\D+/, ''), { grade, comment }];
    }),
  );
}

/** Each file by `<user id>/<file id>`. */
export function reuploadToCanvas(zip: Uint8Array): Record<string, Buffer> {
  const files = Object.entries(unzipSync(zip)).map(([name, content]) => {
    const parts = name.split('_').filter((part) => part !== 'LATE');
    const ids = parts[0] === 'anon' ? parts.slice(1) : parts.filter((part) => /^\d+$/.test(part));
    if (ids.length < 2 || name.includes('/')) throw new Error(`Canvas would ignore ${name}`);
    return [`${ids[0]}/${ids[1]}`, Buffer.from(content)];
  });
  return Object.fromEntries(files);
}

/** Each file by `<participant>/<name>`. */
export function uploadToMoodle(zip: Uint8Array): Record<string, Buffer> {
  const files = Object.entries(unzipSync(zip)).map(([path, content]) => {
    const [, id, name] =
      /(?:^|\/)[^_/]+_(\d+)_assignsubmission_file(?:_?\/|_)(.+)$/.exec(path) ?? [];
    if (!name) throw new Error(`Moodle would ignore ${path}`);
    return [`${id}/${name}`, Buffer.from(content)];
  });
  return Object.fromEntries(files);
}
