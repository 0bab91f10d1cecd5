import stringWidth from 'string-width';
import { commonestFirst, groupBy } from '../../engine/group-by.js';
import type { Results, SubmissionResult } from '../../engine/results/result.js';
import { isNotHandedIn } from '../../engine/results/score.js';
import { failuresOf, isNotStarted, notesOf, verdictOf } from '../../engine/results/verdict.js';
import { printableLine } from '../../engine/text/printable.js';
import { clipped, count, grouped } from '../../engine/text/words.js';
import { itemOf } from '../search-words.js';
import { worstRowOf, yardsticksOf } from '../standing.js';
import { tallyOf } from './class-summary.js';
import { type Colours, paragraph, textOfBlocks, wrapped } from './terminal.js';

const WIDEST_NAME = 24;
const LONGEST_REMARK = 160;
const CAUSES_SHOWN = 5;
const HEADINGS = ['Name', 'Verdict', 'Probes', 'First thing to fix'] as const;

type Cells = readonly [name: string, verdict: string, probes: string, remark: string];

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

function cellsOf(result: SubmissionResult, length: number): Cells {
  const name = printableLine(result.name);
  if (isNotStarted(result)) return [name, 'not started', '', ''];
  if (isNotHandedIn(result)) return [name, 'not handed in', '', ''];
  const row = worstRowOf(result, length);
  const notes = notesOf(result).map(({ code }) => code);
  const remark = failuresOf(result)[0]?.message ?? (notes[0] ? `note: ${notes.join(', ')}` : '');
  return [
    name,
    result.status === 'error' ? 'error' : verdictOf(result),
    row ? `${grouped(row.worst)}${row.cutOff ? '+' : ''}/${row.optimal}` : '',
    clipped(printableLine(remark), LONGEST_REMARK),
  ];
}

function tableOf(submissions: SubmissionResult[], length: number, colours: Colours): string[] {
  const rows = submissions.map((result) => ({ ...result, cells: cellsOf(result, length) }));
  const widest = (column: 0 | 1 | 2): number =>
    rows.reduce(
      (most, { cells }) => Math.max(most, widthOf(cells[column])),
      HEADINGS[column].length,
    );
  const [names, verdicts, counts] = [Math.min(widest(0), WIDEST_NAME), widest(1), widest(2)];

  const linesOf = (symbol: string, [name, verdict, probes, remark]: Cells): string[] => {
    // A name is never cut: one that is too long gets lines of its own.
    const spare = names - widthOf(name);
    const above = spare < 0 ? wrapped(name, 2, `${symbol} `) : [];
    const start = spare < 0 ? ' '.repeat(names + 2) : `${symbol} ${name}${' '.repeat(spare)}`;
    const lead = `${start}  ${verdict.padEnd(verdicts)}  ${probes.padStart(counts)}  `;
    return [...above, ...wrapped(remark, names + verdicts + counts + 8, lead)].map((line) =>
      line.trimEnd(),
    );
  };
  const symbols = { pass: colours.green('✓'), fail: colours.red('✗'), error: colours.yellow('!') };
  const isCutOff = rows.some(({ cells }) => cells[2].includes('+'));
  const item = submissions.map(itemOf).find((each) => each !== 'element') ?? 'element';
  const legend = `Probes: worst/optimum on ${count(length, item)}${isCutOff ? '; + means that it was cut off' : ''}.`;
  return [
    ...linesOf(' ', HEADINGS).map(colours.dim),
    ...rows.flatMap(({ status, cells }) => linesOf(symbols[status], cells)),
    ...(length > 0 ? wrapped(legend, 2).map(colours.dim) : []),
  ];
}

/** The commonest few, each with how often it comes. */
function tallyLines(title: string, groups: string[][]): string[] {
  const width = grouped(groups[0]?.length ?? 0).length;
  const lines = groups
    .slice(0, CAUSES_SHOWN)
    .flatMap(({ 0: text = '', length }) =>
      paragraph(text, width + 4, `  ${grouped(length).padStart(width)}  `),
    );
  return lines.length > 0 ? [title, ...lines] : [];
}

/** What more than one student has to fix first. */
function causeLines(submissions: SubmissionResult[]): string[] {
  const causes = submissions
    .filter((result) => !isNotHandedIn(result))
    .flatMap((result) => failuresOf(result).slice(0, 1))
    .map(({ code, cause }) => `${code}: ${cause.replaceAll('-', ' ')}`);
  const shared = commonestFirst(causes, String).filter(({ length }) => length > 1);
  return tallyLines('Commonest causes:', shared);
}

/** What was assumed of the searches that were graded as written. */
function shapeLines(submissions: SubmissionResult[]): string[] {
  const all = submissions.flatMap(({ gradedAs: as }) =>
    as ? `${as.problem ?? as.call}: ${as.answer}` : [],
  );
  const shapes = commonestFirst(all, String);
  const others = shapes.length - CAUSES_SHOWN;
  const more = `  and ${count(others, 'other shape')}; the report and the JSON have each`;
  return [...tallyLines('Graded as:', shapes), ...(others > 0 ? [more] : [])];
}

/** What a mentor reads about a class: a table for each exercise, then a summary. */
export function classTable(results: Results, colours: Colours): string {
  const { submissions, shard, partial } = results;
  const yardsticks = yardsticksOf(submissions);
  const tables = groupBy(submissions, ({ exercise }) => exercise).map((own) => [
    colours.bold(printableLine(own[0].exercise)),
    ...tableOf(own, yardsticks.get(own[0].exercise)?.length ?? 0, colours),
  ]);
  const summary = [
    ...(shard ? [`Shard ${shard.index} of ${shard.count}.`] : []),
    ...(partial ? [colours.yellow('These results are partial: grading was interrupted.')] : []),
    colours.bold(tallyOf(results)),
  ];
  return textOfBlocks(...tables, shapeLines(submissions), causeLines(submissions), summary);
}
