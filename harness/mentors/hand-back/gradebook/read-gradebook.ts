import { LIMITS } from '../../../engine/limits.js';
import { UserError } from '../../../engine/user-error.js';
import { CODE_PAGES, type CodePage, likeliestPage } from '../../../load/files/code-pages.js';
import { decodeText, isUnicode } from '../../../load/files/decode-text.js';
import { readBytes } from '../../../load/files/read-file.js';
import { lettersOf } from '../names.js';
import { asCanvas } from './canvas.js';
import type { Recognised } from './gradebook.js';
import { asMoodle } from './moodle.js';
import { SEPARATORS, sheetOf } from './sheet.js';

const WHAT_TO_EXPORT =
  'In Canvas, choose Grades, Export, "Export Entire Gradebook". In Moodle, open the assignment\'s submissions and choose "Download grading worksheet", which needs the feedback type "Offline grading worksheet"';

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
  if (isUnicode(bytes)) return recognise(decodeText(bytes), path);
  const raw = bytes.toString('latin1');
  // A file of another kind is refused now, and not after grading.
  recognise(codePageOf(raw, []).decode(raw), path);
  return (choice) => {
    const page = codePageOf(raw, choice.names ?? []);
    return { ...recognise(page.decode(raw), path)(choice), codePage: page.title };
  };
}

/** The code page that spells most of the download's names; of several, the likeliest. */
function codePageOf(raw: string, names: string[]): CodePage {
  const words = [...new Set(raw.split(/[ \t\r\n",;]+/))].filter((word) => /\P{ASCII}/u.test(word));
  const known = names.map(lettersOf).join(' ');
  const found = CODE_PAGES.map((page) =>
    words
      .map((word) => page.decode(word))
      .filter((word) => /^[\p{L}'-]{2,}$/u.test(word) && known.includes(lettersOf(word))),
  ).map(({ length }) => length);
  const best = CODE_PAGES.filter((_, nth) => found[nth] === Math.max(...found));
  return likeliestPage(words, best);
}

/** The separator is the one with which the file has a platform's shape. */
function recognise(text: string, path: string): Recognised {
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
