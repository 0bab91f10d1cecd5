import { join, sep } from 'node:path';
import { printableLine } from '../../engine/text/printable.js';
import { clipped, count, grouped } from '../../engine/text/words.js';
import { groupBy } from '../../load/downloads/layouts/student.js';
import { listUnder } from '../../report/terminal/class-lists.js';
import { type Colours, wrapped } from '../../report/terminal/terminal.js';
import type { Filled } from './gradebook/fill.js';
import { numberIn } from './gradebook/numbers.js';
import type { HandedBack } from './hand-back.js';
import type { Mark } from './marks.js';
import { OUTPUTS } from './output-folder.js';

const LONGEST_REASON = 300;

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

type Section = [title: string, items: string[]];

function who({ name, id }: { name: string; id?: string }): string {
  return id === undefined || name.includes(id) ? name : `${name} (${id})`;
}

function student({ result, origin }: Mark): string {
  return who({ name: result.name, id: result.id ?? origin?.id });
}

function opening({ marks, filled, points }: HandedBack): string[] {
  const sources = groupBy(marks, ({ origin }) => origin?.platform ?? '').flatMap(([first]) => {
    const { platform, isAnonymous } = first?.origin ?? {};
    return platform ? `${platform}'s${isAnonymous ? ' anonymous' : ''} download` : [];
  });
  const from = sources.length > 0 ? ` from ${sources.join(' and ')}` : '';
  const exercises = [...new Set(marks.map(({ result }) => result.exercise))].join(', ');
  const read = `Read ${count(marks.length, 'submission')} to ${exercises}${from}.`;
  const given = filled
    ? filled.matches.flatMap(({ mark, written }) => (written === undefined ? [] : [mark]))
    : marks.filter(({ score }) => score !== undefined);
  const tally = groupBy(
    given.toSorted((a, b) => (b.score ?? 0) - (a.score ?? 0)),
    ({ score }) => `${score}`,
  )
    .map((group) => `${grouped(group.length)} got ${group[0]?.score}`)
    .join(', ');
  const marked = `Gave ${count(given.length, 'mark')} out of ${points}${tally && `: ${tally}`}.`;
  return [read, ...(filled ? matched(filled, points) : []), marked];
}

function matched({ gradebook, matches }: Filled, points: number): string[] {
  const { platform, headings, rows, markColumn, commentColumn, maximum } = gradebook;
  const comments =
    commentColumn === undefined
      ? platform === 'Moodle' && 'It has no column for comments.'
      : `Comments go in "${headings[commentColumn]}".`;
  const isPart = (numberIn(maximum) ?? 0) > points;
  return [
    `Matched ${grouped(matches.length)} of the ${count(rows.length, 'student')} in ${platform}'s gradebook by id.`,
    [
      `Marks go in "${headings[markColumn]}"${isPart ? `, whose maximum is ${maximum}` : ''}.`,
      comments,
    ]
      .filter(Boolean)
      .join(' '),
  ];
}

function gradebookSections({ matches, onlyInGradebook, onlyInDownload }: Filled): Section[] {
  const replaced = matches.filter(
    ({ row, mark, written }) =>
      written !== undefined && row.mark !== '' && numberIn(row.mark) !== mark.score,
  );
  const exempt = [...matches.map(({ row }) => row), ...onlyInGradebook].filter(
    (row) => row.exemption,
  );
  return [
    [
      'Marks that replace another',
      replaced.map(({ row, written }) => `${who(row)}: ${row.mark} → ${written}`),
    ],
    ['Left alone', exempt.map((row) => `${who(row)}: ${row.exemption}`)],
    [
      'In the gradebook but not the download, so left alone',
      onlyInGradebook.filter((row) => !row.exemption).map(who),
    ],
    [
      'In the download but not the gradebook',
      onlyInDownload.map(
        (mark) =>
          `${student(mark)}: ${mark.score === undefined ? 'no mark' : `would get ${mark.score}`}`,
      ),
    ],
  ];
}

function classSections({ marks, filled, zip }: HandedBack): Section[] {
  const rows = new Map(filled?.matches.map(({ mark, row }) => [mark, row]));
  const looks = marks.flatMap((mark) => {
    const doubts = [...mark.doubts, ...[rows.get(mark)?.doubt ?? []].flat()];
    const reasons = doubts.map((doubt) => clipped(doubt, LONGEST_REASON)).join('; ');
    const given = mark.score === undefined ? 'no mark' : `mark ${mark.score}`;
    return reasons ? `${student(mark)}, ${given}: ${reasons}` : [];
  });
  return [
    [
      'Late, with no points taken off',
      marks.filter((mark) => mark.isLate || rows.get(mark)?.isLate).map(student),
    ],
    [
      `Not in ${OUTPUTS.zip}, so send them their page`,
      zip.leftOut.map(({ mark, reason }) => `${student(mark)} ${reason}`),
    ],
    ['Needs a human look', looks],
  ];
}

function written({ output, filled, zip, marks }: HandedBack): string[] {
  const files = [
    filled
      ? [OUTPUTS.gradebook, `for ${UPLOADS[filled.gradebook.platform].marks}`]
      : [OUTPUTS.marks, 'a row for each submission'],
    [
      OUTPUTS.zip,
      zip.platform ? `for ${UPLOADS[zip.platform].zip}` : "each student's source, with comments",
    ],
    [OUTPUTS.pages + sep, `${count(marks.length, 'page')}, each for one student alone`],
  ] as const;
  return [
    `Wrote in ${printableLine(join(output))}:`,
    ...files.map(([name, use]) => `  ${name.padEnd(OUTPUTS.gradebook.length)}  ${use}`),
  ];
}

/** What was matched and replaced, who is missing from which file, and whom to look at. */
export function summaryOf(handed: HandedBack, colours: Colours): string {
  const sections = [
    ...(handed.filled ? gradebookSections(handed.filled) : []),
    ...classSections(handed),
  ];
  const blocks = [
    opening(handed).flatMap((line) => wrapped(printableLine(line), 0)),
    ...sections.map(([title, items]) => listUnder(title, items, colours)),
    written(handed),
  ].filter((block) => block.length > 0);
  return `${blocks.map((block) => block.join('\n')).join('\n\n')}\n`;
}
