import { LIMITS } from '../../../engine/limits.js';
import { UserError } from '../../../engine/user-error.js';
import { readBytes } from '../../../load/files/read-file.js';
import { asCanvas } from './canvas.js';
import type { Recognised } from './gradebook.js';
import { asMoodle } from './moodle.js';
import { SEPARATORS, Sheet } from './sheet.js';

const WHAT_TO_EXPORT =
  'In Canvas, choose Grades, Export, "Export Entire Gradebook". In Moodle, open the assignment\'s submissions and choose "Download grading worksheet", which needs the feedback type "Offline grading worksheet"';

const WORKBOOKS = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];

export function readGradebook(path: string): Recognised {
  return parseGradebook(readBytes(path, LIMITS.gradebookBytes), path);
}

/** The separator is the one with which the file has a platform's shape. */
export function parseGradebook(bytes: Buffer, path: string): Recognised {
  if (WORKBOOKS.includes(bytes.toString('latin1', 0, 4)))
    throw new UserError(`${path} is a workbook or a zip, not a CSV file. ${WHAT_TO_EXPORT}`);
  for (const separator of SEPARATORS) {
    const sheet = new Sheet(bytes, separator);
    const recognised = asCanvas(sheet, path) ?? asMoodle(sheet, path);
    if (recognised && sheet.fault)
      throw new UserError(`${path} is damaged: ${sheet.fault}; export it again`);
    if (recognised) return recognised;
  }
  throw new UserError(
    `${path} is neither a Canvas gradebook nor a Moodle grading worksheet, or has no students. ${WHAT_TO_EXPORT}`,
  );
}
