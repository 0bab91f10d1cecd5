import iconv from 'iconv-lite';
import { LIMITS } from '../../../engine/limits.js';
import { UserError } from '../../../engine/user-error.js';
import { namedCodePage } from '../../../load/files/code-page.js';
import { decodeText, garbledLine, isUnicode } from '../../../load/files/decode-text.js';
import { readBytes } from '../../../load/files/read-file.js';
import { lettersOf } from '../names.js';
import { asCanvas } from './canvas.js';
import { BYTE_FOR_BYTE, type Recognised } from './gradebook.js';
import { asMoodle } from './moodle.js';
import { SEPARATORS, sheetOf } from './sheet.js';

const WHAT_TO_EXPORT =
  'In Canvas, choose Grades, Export, "Export Entire Gradebook". In Moodle, open the assignment\'s submissions and choose "Download grading worksheet", which needs the feedback type "Offline grading worksheet"';

/** Those in which a spreadsheet saves a plain CSV file. */
const CODE_PAGES = ['1252', '1250', '1251', '1253', '1254', '932', '936', '949', '950', '852'];

const WORKBOOKS = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];

export function isWorkbook(bytes: Buffer): boolean {
  return WORKBOOKS.includes(bytes.toString('latin1', 0, 4));
}

export function readGradebook(path: string): Recognised {
  return parseGradebook(readBytes(path, LIMITS.gradebookBytes), path);
}

export function parseGradebook(bytes: Buffer, path: string): Recognised {
  if (isWorkbook(bytes))
    throw new UserError(`${path} is a workbook or a zip, not a CSV file. ${WHAT_TO_EXPORT}`);
  if (isUnicode(bytes)) return recognise(path, decodeText(bytes));
  // A file of another kind is refused now, and not after grading.
  recognise(path, ...CODE_PAGES.map((page) => iconv.decode(bytes, page)));
  return (choice) => {
    const known = [choice.column ?? '', ...(choice.names ?? [])];
    const spelling = pageThatSpells(known, bytes) ?? namedCodePage();
    const isWestern = garbledLine(bytes, decodeText(bytes)) === undefined;
    const codePage = spelling ?? (isWestern ? '1252' : BYTE_FOR_BYTE);
    return { ...recognise(path, iconv.decode(bytes, codePage))(choice), codePage };
  };
}

/** The code page in which the file has most of the words that it is known to hold, if any has one. */
function pageThatSpells(known: string[], bytes: Buffer): string | undefined {
  const letters = known.map(lettersOf).join(' ');
  const isKnown = (word: string): boolean =>
    /^(?=.*\P{ASCII})[\p{L}'-]{2,}$/u.test(word) && letters.includes(lettersOf(word));
  const found = CODE_PAGES.map(
    (page) => [...new Set(iconv.decode(bytes, page).split(/[\s",;]+/))].filter(isKnown).length,
  );
  return CODE_PAGES[found.indexOf(Math.max(1, ...found))];
}

/** The first of the file's readings, and the separator, with which it has a platform's shape. */
function recognise(path: string, ...texts: string[]): Recognised {
  for (const text of texts)
    for (const separator of SEPARATORS) {
      const sheet = sheetOf(text, separator);
      const recognised = asCanvas(sheet, path) ?? asMoodle(sheet, path);
      if (recognised && sheet.fault)
        throw new UserError(`${path} is damaged: ${sheet.fault}; export it again`);
      if (recognised) return recognised;
    }
  throw new UserError(
    `${path} is neither a Canvas gradebook nor a Moodle grading worksheet, or has no students. ${WHAT_TO_EXPORT}`,
  );
}
