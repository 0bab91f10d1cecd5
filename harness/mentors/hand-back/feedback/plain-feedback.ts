import { basename } from 'node:path';
import { lineName } from '../../../engine/results/place.js';
import type { Finding, Grading, SubmissionResult } from '../../../engine/results/result.js';
import { originOf } from '../../../load/downloads/platforms/origin.js';
import type { StudentResult } from '../../../report/marks.js';
import { PLAIN, paragraph } from '../../../report/terminal/terminal.js';
import { submissionText } from '../../../report/terminal/text.js';

/**
 * What a student may see of their own result: no repair, which would give the answer away, no
 * mark, which their mentor may yet change, and no path on the mentor's machine.
 */
export function forStudent(result: SubmissionResult, comment?: string): StudentResult {
  const { savedAs: _, score: _score, meanScore: _mean, path, ...own } = result;
  const origin = originOf(result);
  // A file that was graded where it lay has the platform's name for it.
  const ownName = (file: string): string =>
    file.normalize() === origin?.saved.normalize() ? (origin.original ?? file) : file;
  const json = JSON.stringify(own, (key, value: unknown) => {
    if (key === 'fix') return undefined;
    if (key === 'message' && typeof value === 'string')
      return value.replaceAll(path, () => basename(path));
    return key === 'file' && typeof value === 'string' ? ownName(value) : value;
  });
  const seen: Omit<SubmissionResult, 'path'> = JSON.parse(json);
  return { ...seen, path: seen.sources[0]?.file ?? 'Your submission', ...(comment && { comment }) };
}

export function fullStop(text: string): string {
  return /[.?!…]$/.test(text) ? text : `${text}.`;
}

/** `line 8`, or `line 8 of helper.ts`.  */
export function whereIs(
  finding: Finding,
  { sources }: Pick<Grading, 'sources'>,
): string | undefined {
  const { file, line } = finding;
  if (line === undefined) return undefined;
  return lineName(finding, { sources }) + (sources.length > 1 && file ? ` of ${file}` : '');
}

/** As `grade` would have shown it to the student, after their mentor's comment. */
export function feedbackText(result: StudentResult): string {
  const lines = result.comment?.split('\n').flatMap((line) => paragraph(line, 2));
  const comment = lines ? `From your mentor:\n${lines.join('\n')}\n\n` : '';
  return comment + submissionText(result, PLAIN);
}
