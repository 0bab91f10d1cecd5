import { join, sep } from 'node:path';
import { groupBy } from '../../engine/group-by.js';
import { isNotHandedIn } from '../../engine/results/score.js';
import { printableLine } from '../../engine/text/printable.js';
import { clipped, count, grouped } from '../../engine/text/words.js';
import {
  type Colours,
  listUnder,
  paragraph,
  textOfBlocks,
  wrapped,
} from '../../report/terminal/terminal.js';
import type { Entry, Filled } from './gradebook/fill.js';
import { BYTE_FOR_BYTE } from './gradebook/gradebook.js';
import { numberIn } from './gradebook/numbers.js';
import type { HandedBack } from './hand-back.js';
import { type Mark, nameOf } from './marks.js';
import { OUTPUTS } from './output-folder.js';

const LONGEST_REASON = 300;
const MARKS_TALLIED = 5;

const UPLOADS = {
  Canvas: {
    marks: 'Canvas: Grades, Import',
    zip: 'Canvas: the assignment, "Re-Upload Submissions"',
  },
  Moodle: {
    marks: 'Moodle: "Upload grading worksheet"',
    zip: 'Moodle: "Upload multiple feedback files in a zip"',
  },
};

const MOODLE_ORDER = `Upload ${OUTPUTS.gradebook} first, and ${OUTPUTS.zip} after it. If you have uploaded either since you downloaded the worksheet, tick "Allow updating records that have been modified more recently in Moodle than in the spreadsheet", or Moodle skips the rows.`;
const CANVAS_PART_MARKS =
  'If the assignment is Complete/Incomplete, run this again with --pass-fail: Canvas takes any mark above 0 as complete.';

type Section = [title: string, items: string[], advice?: string];

function who({ name, id }: { name: string; id?: string }): string {
  return id === undefined || name.includes(id) ? name : `${name} (${id})`;
}

function whose(mark: Mark): string {
  return who({ name: nameOf(mark), id: mark.id });
}

/** The marks that the platform will take. */
function scoresGiven({ marks, filled }: HandedBack): number[] {
  const sure = filled?.entries.filter(({ row, written }) => written && !row.mayBeLocked);
  return (sure ?? marks).flatMap(({ score }) => score ?? []).sort((a, b) => b - a);
}

function opening(handed: HandedBack): string[] {
  const { marks, filled, scoring, applied, unapplied } = handed;
  const sources = groupBy(marks, ({ origin }) => origin?.platform ?? '').flatMap(([first]) => {
    const { platform, isAnonymous } = first?.origin ?? {};
    return platform ? `${platform}'s${isAnonymous ? ' anonymous' : ''} download` : [];
  });
  const from = sources.length > 0 ? ` from ${sources.join(' and ')}` : '';
  const exercises = new Set(marks.flatMap(({ results }) => results.map((each) => each.exercise)));
  const given = scoresGiven(handed);
  const distinct = groupBy(given, String);
  const tally =
    distinct.length > MARKS_TALLIED
      ? `from ${given.at(-1)} to ${given[0]}`
      : distinct.map((same) => `${grouped(same.length)} got ${same[0]}`).join(', ');
  const inPoints =
    scoring.points === 100 ? '' : `, whose scores are out of 100 and not of ${scoring.points}`;
  const reviewRows = applied + unapplied.length;
  return [
    `Read ${count(marks.length, 'submission')} to ${[...exercises].join(', ')}${from}.`,
    ...(filled ? matched(filled, scoring.points) : []),
    ...(reviewRows > 0
      ? [`Applied ${applied} of ${count(reviewRows, 'row')} in the review${inPoints}.`]
      : []),
    `Gave ${count(given.length, 'mark')} out of ${scoring.points}${tally && `: ${tally}`}.`,
  ];
}

function matched({ gradebook, entries }: Filled, points: number): string[] {
  const { platform, headings, markColumn, commentColumn, maximum, codePage } = gradebook;
  const comments =
    commentColumn === undefined
      ? platform === 'Moodle' && 'It has no column for comments.'
      : `Comments go in "${headings[commentColumn]}".`;
  const reading =
    codePage === BYTE_FOR_BYTE
      ? 'its code page cannot be told, so the upload is in the same one. If it is refused, set PROBEMARK_CODE_PAGE and run this again'
      : `was read in code page ${codePage}`;
  const isPart = (numberIn(maximum) ?? 0) > points;
  const found = entries.filter(({ mark }) => mark);
  const byGroup = platform === 'Moodle' && found.some(({ mark }) => mark?.isGroup);
  return [
    ...(codePage ? [`The gradebook is not in UTF-8, and ${reading}.`] : []),
    `Matched ${grouped(found.length)} of the ${count(entries.length, 'student')} in ${platform}'s gradebook by ${byGroup ? 'group' : 'id'}.`,
    [
      `Marks go in "${headings[markColumn]}"${isPart ? `, whose maximum is ${maximum}` : ''}.`,
      comments,
    ]
      .filter(Boolean)
      .join(' '),
  ];
}

function gradebookSections({ entries, gradebook }: Filled, handed: HandedBack): Section[] {
  const { marks, keepMarks } = handed;
  const lines = (say: (entry: Entry) => string | false | undefined): string[] =>
    entries.flatMap((entry) => (say(entry) ? `${who(entry.row)}${say(entry)}`.trimEnd() : []));
  const disputed = new Set(marks.map((mark) => mark.disputed));
  const hasComments = gradebook.commentColumn !== undefined;
  return [
    [
      'Marks that replace another',
      lines(
        ({ row, score, written }) =>
          written && row.mark && numberIn(row.mark) !== score && `: ${row.mark} → ${written}`,
      ),
      'To keep the marks that are there, add --keep-marks.',
    ],
    [
      'Marks that were there, and are kept',
      lines(({ row, score, isKept }) => isKept && `: ${row.mark}, and would get ${score}`),
      keepMarks
        ? undefined
        : `The column is a guess. To replace them, add --column "${gradebook.headings[gradebook.markColumn]}".`,
    ],
    [
      'Written, but Moodle skips them if they are locked',
      lines(({ row, written }) => written && row.mayBeLocked && `: ${written}; ${row.mayBeLocked}`),
    ],
    ['Left alone', lines(({ row }) => row.exemption && `: ${row.exemption}`)],
    [
      'In the gradebook but not the download, so left alone',
      lines(
        ({ row, mark, score }) =>
          !mark && score === undefined && !row.exemption && !disputed.has(row) && ' ',
      ),
    ],
    [
      'In the download but not the gradebook',
      marks
        .filter(({ rows, disputed: row }) => rows.length === 0 && !row)
        .map(
          (mark) =>
            `${whose(mark)}: ${mark.score === undefined ? 'no mark' : `would get ${mark.score}`}`,
        ),
    ],
    [
      'No upload carries their comment, so send it yourself',
      lines(
        ({ row, written }) => !(written && hasComments) && handed.personal.get(row)?.comment && ' ',
      ),
    ],
  ];
}

function classSections({ marks, zip, unapplied }: HandedBack): Section[] {
  const looks = marks.flatMap((mark) => {
    const reasons = mark.doubts.map((doubt) => clipped(doubt, LONGEST_REASON)).join('; ');
    const given = mark.score === undefined ? 'no mark' : `mark ${mark.score}`;
    return reasons ? `${whose(mark)}, ${given}: ${reasons}` : [];
  });
  const missing = marks.flatMap((mark) => {
    const slugs = mark.results.filter(isNotHandedIn).map(({ exercise }) => exercise);
    return slugs.length > 0 ? `${whose(mark)}: ${slugs.join(', ')}` : [];
  });
  return [
    ['Late, with no points taken off', marks.filter(({ isLate }) => isLate).map(whose)],
    ['Not handed in, which counts as 0', missing],
    [
      `Not in ${OUTPUTS.zip}, so send them their page`,
      zip.leftOut.map(({ mark, reason }) => `${whose(mark)} ${reason}`),
    ],
    [
      'Rows of the review that were not applied',
      unapplied.map(({ row: { row, name, id }, reason }) => {
        const about = clipped(who({ name, id: id || undefined }).trim(), LONGEST_REASON);
        return `Row ${row}${about && `, ${about}`}: ${reason}`;
      }),
    ],
    ['Needs a human look', looks],
  ];
}

function written({ output, filled, zip, marks }: HandedBack): string[] {
  const pages = marks.flatMap(({ results }) => results).length;
  const files = [
    filled
      ? [OUTPUTS.gradebook, `for ${UPLOADS[filled.gradebook.platform].marks}`]
      : [OUTPUTS.marks, 'a row for each submission'],
    [
      OUTPUTS.zip,
      zip.platform ? `for ${UPLOADS[zip.platform].zip}` : "each student's source, with comments",
    ],
    [OUTPUTS.pages + sep, `${count(pages, 'page')}, each for one student alone`],
  ] as const;
  return [
    `Wrote in ${printableLine(join(output))}:`,
    ...files.map(([name, use]) => `  ${name.padEnd(OUTPUTS.gradebook.length)}  ${use}`),
  ];
}

function uploadAdvice(handed: HandedBack): string[] {
  const { gradebook, scoring } = handed;
  if (gradebook?.platform === 'Moodle') return wrapped(MOODLE_ORDER, 0);
  const hasPartMarks = scoresGiven(handed).some((score) => score > 0 && score < scoring.points);
  return gradebook && hasPartMarks ? wrapped(CANVAS_PART_MARKS, 0) : [];
}

/** What was matched and replaced, who is missing from which file, and whom to look at. */
export function summaryOf(handed: HandedBack, colours: Colours): string {
  const sections = [
    ...(handed.filled ? gradebookSections(handed.filled, handed) : []),
    ...classSections(handed),
  ].filter(([, items]) => items.length > 0);
  return textOfBlocks(
    opening(handed).flatMap((line) => paragraph(line)),
    ...sections.map(([title, items, advice]) => [
      ...listUnder(title, items, colours),
      ...(advice ? paragraph(advice, 2) : []),
    ]),
    written(handed),
    uploadAdvice(handed),
  );
}
