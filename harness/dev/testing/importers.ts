// What Canvas and Moodle do with an upload, written from their rules and sharing no code with ours.
// An import changes a course as it is now, which may differ from the file that was exported.
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';

type Upload = Uint8Array | string;

function recordsOf(file: Upload, delimiters: RegExp): string[][] {
  const csv = new TextDecoder('utf-8', { fatal: true }).decode(Buffer.from(file));
  return parse(csv, { delimiter: delimiters.exec(csv)?.[0] ?? ',' });
}

function decimal(cell: string): number {
  return Number(cell.replace(/[.,](?=.*[.,])/g, '').replace(',', '.'));
}

interface CanvasAssignment {
  maximum?: number;
  isCompleteIncomplete?: boolean;
  /** By user id. */
  marks: Record<string, number | string | null>;
}

/** By assignment id. */
type CanvasCourse = Record<string, CanvasAssignment>;

/** Every assignment cell in the file is posted, and an empty one erases the mark. */
export function importIntoCanvas(file: Upload, before: CanvasCourse = {}): CanvasCourse {
  const [headings = [], ...rows] = recordsOf(file, /[,;]/);
  if (!/^(Student|LastName\nFirstName)\nID\n(.*\n)*Section\b/.test(headings.join('\n')))
    throw new Error('Canvas needs every column up to Section, in order');
  const course = structuredClone(before);
  for (const [column, heading] of headings.entries()) {
    const id = /\((\d+)\)$/.exec(heading)?.[1];
    if (id === undefined) continue;
    const assignment = course[id] ?? { marks: {} };
    course[id] = assignment;
    for (const cells of rows) {
      const [user, cell = ''] = [cells[headings.indexOf('ID')], cells[column]];
      const mark = /\d/.test(cell) ? decimal(cell) : cell || null;
      const grade = Number(mark) > 0 ? 'complete' : 'incomplete';
      if (cells[0]?.trim() === 'Points Possible') assignment.maximum = decimal(cell);
      else if (user)
        assignment.marks[user] =
          assignment.isCompleteIncomplete && typeof mark === 'number' ? grade : mark;
    }
  }
  return course;
}

interface Participant {
  grade?: number;
  comment?: string;
  isLocked?: boolean;
  /** When the grade last changed. An import and a feedback file both change it. */
  gradedAt?: number;
}

type Participants = Record<string, Participant>;

interface MoodleImport {
  maximum: number;
  headings?: [identifier: string, grade: string, modified: string, comment: string];
  decimalMark?: string;
  /** "Allow updating records that have been modified more recently in Moodle…" */
  allowsNewer?: boolean;
}

const ENGLISH = ['Identifier', 'Grade', 'Last modified (grade)', 'Feedback comments'];
const UPLOADED_AT = Date.UTC(2021, 0);
const MINUTE = 60_000;

/** With the upload form's own encoding and separator: UTF-8 and commas. */
export function importIntoMoodle(
  file: Upload,
  before: Participants,
  { maximum, headings, decimalMark = '.', allowsNewer }: MoodleImport,
): Participants {
  const [header = [], ...rows] = recordsOf(file, /,/);
  const columns = (headings ?? ENGLISH).map((heading) => header.indexOf(heading));
  if (columns.slice(0, 3).includes(-1)) throw new Error('Moodle needs three of its headings');
  const after = structuredClone(before);
  for (const cells of rows) {
    const [identifier = '', cell = '', date = '', comment] = columns.map((column) => cells[column]);
    const participant = after[identifier.replace(/^\D+/, '')];
    if (!participant || participant.isLocked) continue;
    const exportedAt = Date.parse(`${date} UTC`) || 0;
    if (!allowsNewer && (participant.gradedAt ?? 0) > exportedAt + MINUTE) continue;
    const isNumber = new RegExp(`^\\d+([${decimalMark}]\\d+)?$`).test(cell);
    if (isNumber && decimal(cell) <= maximum)
      Object.assign(participant, { grade: decimal(cell), gradedAt: UPLOADED_AT });
    if (comment !== undefined) participant.comment = comment;
  }
  return after;
}

/** What a zip of feedback files does to the grades of those who get one. */
export function afterFeedbackFiles(zip: Uint8Array, before: Participants): Participants {
  const ids = Object.keys(uploadToMoodle(zip)).map((path) => path.split('/')[0] as string);
  const changed = ids.map((id) => [id, { ...before[id], gradedAt: UPLOADED_AT }]);
  return { ...before, ...Object.fromEntries(changed) };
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
