import { lineName } from '../../engine/results/place.js';
import type { Finding, Grading } from '../../engine/results/result.js';
import { failuresOf, isEcho, isNotStarted, notesOf } from '../../engine/results/verdict.js';
import { clipped, count, grouped } from '../../engine/text/words.js';
import { blamedParts } from '../blamed-parts.js';
import type { StudentResult } from '../marks.js';
import { itemOf } from '../search-words.js';
import { lineAt, worstRowOf } from '../standing.js';
import { pictureOf } from '../terminal/picture.js';
import { PLAIN } from '../terminal/terminal.js';
import {
  codeBlock,
  inlineCode,
  markdownOf,
  type Paragraph,
  plain,
  prose,
  sentence,
} from './markdown.js';

const QUOTED_CHARACTERS = 200;

function efficiency(grading: Grading): Paragraph {
  const row = worstRowOf(grading);
  if (!row || grading.status !== 'pass') return undefined;
  const { worst, optimal, length } = row;
  const most = `It makes at most ${count(worst, 'probe')} on ${count(length, itemOf(grading))}`;
  if (worst > optimal) return `${most}; the optimum is ${grouped(optimal)}.`;
  return worst === optimal ? `${most}, which is the optimum.` : `${most}.`;
}

function strengths(grading: Grading): string[] {
  const { checks, cases, probes } = grading;
  const passed = cases.filter(({ status }) => status === 'pass').length;
  const answers = probes.some(({ cutOff }) => cutOff)
    ? 'Your answers are right in every search that ran to its end.'
    : 'Your answers are all right.';
  return [
    checks.answers === 'pass'
      ? answers
      : passed > 0 && `It passes ${grouped(passed)} of the ${count(cases.length, 'case')}.`,
    checks.halving === 'pass' && 'Your probes halve the window, as a binary search should.',
    checks.budget === 'pass' && 'Every search stays within its budget of probes.',
    efficiency(grading),
  ].filter((each) => typeof each === 'string');
}

function exampleParagraphs({ detail, example }: Finding): Paragraph[] {
  const picture = example?.search ? pictureOf(example, PLAIN) : [];
  return [
    detail && `**${example ? 'Example' : 'What happened'}:** ${prose(detail, example?.call)}`,
    picture.length > 0 && codeBlock(picture.map((line) => line.slice(2)).join('\n'), 'text'),
  ];
}

function placeParagraphs(finding: Finding, grading: Grading): Paragraph[] {
  const code = lineAt(finding, grading);
  if (!code) return [];
  const [, blamed] = blamedParts(finding, grading);
  const within =
    blamed && blamed !== code ? `, at ${inlineCode(clipped(blamed, QUOTED_CHARACTERS))}` : '';
  return [
    `**Where:** ${lineName(finding, grading)} of ${inlineCode(finding.file ?? '')}${within}`,
    codeBlock(clipped(code, QUOTED_CHARACTERS), grading.language === 'python' ? 'python' : 'ts'),
  ];
}

function failureParagraphs(first: Finding, grading: Grading): Paragraph[] {
  const failures = failuresOf(grading);
  const later = failures.filter((each) => !isEcho(each, failures)).length - 1;
  return [
    `**Fix this first:** ${sentence(first.message)}`,
    ...exampleParagraphs(first),
    ...placeParagraphs(first, grading),
    `**Hint:** ${prose(first.hint)}`,
    later > 0 && `Then grade it again: it has ${count(later, 'other failure')} to look at.`,
  ];
}

function noteParagraph(note: Finding, grading: Grading): string {
  const where = note.line === undefined ? '' : ` (${lineName(note, grading)})`;
  return `**To polish${where}:** ${sentence(note.message)} ${prose(note.hint)}`;
}

function advice(grading: Grading): Paragraph[] {
  const [first] = failuresOf(grading);
  if (first && isNotStarted(grading))
    return [`This has not been started yet. ${prose(first.hint)}`];
  if (first) return failureParagraphs(first, grading);
  if (grading.status !== 'pass') return ['This could not be graded.'];
  const notes = notesOf(grading).filter(({ code }) => code !== 'other-files');
  return [
    'It passes, and there is nothing to fix.',
    ...notes.map((note) => noteParagraph(note, grading)),
  ];
}

/** What was graded, where that was not plain. It matters most to someone who did not pass. */
function contextOf({ gradedAs, findings }: Grading): Paragraph[] {
  const files = findings.find(({ code }) => code === 'other-files');
  const others = gradedAs?.passedOver?.map(inlineCode).join(', ');
  return [
    gradedAs &&
      `**Graded as** ${gradedAs.problem ? `${plain(gradedAs.problem)}: ` : ''}${inlineCode(gradedAs.call)}, answering ${plain(gradedAs.answer)}.${others ? ` Passed over: ${others}.` : ''}`,
    files && `**Which file:** ${plain(files.message)}.`,
  ];
}

/** Markdown for one student: what is good, the one thing to fix first, the example, a hint. */
export function feedbackOf(result: StudentResult): string {
  const good = strengths(result);
  return markdownOf([
    `### ${plain(result.name)}: ${plain(result.exercise)}`,
    result.comment && `**From your mentor:** ${prose(result.comment.replace(/\s+/g, ' ').trim())}`,
    ...contextOf(result),
    good.length > 0 && `**What is good:** ${good.join(' ')}`,
    ...advice(result),
  ]);
}
