import { createHash } from 'node:crypto';
import { groupBy } from '../../engine/group-by.js';
import type { Results, SubmissionResult } from '../../engine/results/result.js';
import { isNotHandedIn, meanScoreOf, type Scoring, scoreOf } from '../../engine/results/score.js';
import { failuresOf, notesForMentor } from '../../engine/results/verdict.js';
import { listed } from '../../load/downloads/choose/no-solution.js';
import { type Origin, originOf } from '../../load/downloads/platforms/origin.js';
import type { GradebookRow } from './gradebook/gradebook.js';
import { namesAgree } from './names.js';

/** The work of one student or group, as it is handed back. */
export interface Mark {
  /** One for each exercise of the assignment. */
  results: [SubmissionResult, ...SubmissionResult[]];
  /** As in the download. */
  name: string;
  id?: string;
  origin?: Origin;
  isLate: boolean;
  /** Absent when only a person can give it. */
  score?: number;
  /** Why a person should look. */
  doubts: string[];
  /** Who gets it in the gradebook. */
  rows: GradebookRow[];
  isGroup?: boolean;
  /** The row that has its id under another name. */
  disputed?: GradebookRow;
  /** The mentor gave the score. */
  isReviewed?: boolean;
  comment?: string;
}

export const TEAMMATES_UNKNOWN =
  "it is a group's, and Canvas's files name one member, so the teammates cannot be known; add a row for each to review.csv";

/** Canvas runs a person's name together, and keeps the `_` in a group's. */
export function isCanvasGroup(origin: Origin | undefined): boolean {
  return origin?.platform === 'Canvas' && !origin.isAnonymous && origin.name.includes('_');
}

/** The gradebook's spelling of the student's name. A group keeps its own. */
export function nameOf({ name, rows: [row], isGroup, origin }: Mark): string {
  const isTheirs =
    row && (origin?.platform === 'Canvas' || namesAgree(row.name, origin?.name ?? ''));
  return isTheirs && !isGroup ? row.name : name;
}

/** Changes when the work does. It starts with letters, so that a spreadsheet leaves it alone. */
export function sourceOf({ results }: Mark): string {
  const parts = results
    .filter((result) => !isNotHandedIn(result))
    .map(({ sources, path }) =>
      JSON.stringify(
        sources.length > 0 ? sources.map(({ text }) => text) : path.split(/[\\/]/).at(-1),
      ),
    );
  return `src-${createHash('sha256').update(parts.sort().join()).digest('hex').slice(0, 12)}`;
}

function doubtsAbout(result: SubmissionResult): string[] {
  const isUnjudged = scoreOf(result) === undefined || result.status === 'error';
  const { function: graded, passedOver = [] } = result.gradedAs ?? {};
  return [
    isUnjudged &&
      !isNotHandedIn(result) &&
      (failuresOf(result)[0]?.message ?? 'it could not be graded'),
    result.decidedByTime && 'the clock ended the run, so another machine might judge otherwise',
    ...notesForMentor(result).map(({ message }) => message),
    result.status === 'fail' &&
      passedOver.length > 0 &&
      `${graded} was graded, and not ${listed(passedOver)}`,
  ].filter((doubt) => typeof doubt === 'string');
}

/** Results that were graded in other runs need not be one for each exercise. */
function gapsIn(own: SubmissionResult[], exercises: string[]): string[] {
  return exercises.flatMap((slug) => {
    const { length } = own.filter(({ exercise }) => exercise === slug);
    const gap = `has ${length || 'no'} results for ${slug}; grade the download once, with --exercises`;
    return length === 1 ? [] : [gap];
  });
}

function markOf(all: SubmissionResult[], scoring: Scoring, exercises: string[] = []): Mark {
  const counted = all.filter(({ exercise }) => exercises.includes(exercise));
  const results = (counted.length > 0 ? counted : all) as Mark['results'];
  const [{ name, id, late }] = results;
  const origin = results.map(originOf).find(Boolean);
  const gaps = gapsIn(results, exercises);
  const doubts = results.flatMap((result) =>
    doubtsAbout(result).map((doubt) => (results.length > 1 ? `${result.exercise}: ` : '') + doubt),
  );
  return {
    results,
    name,
    id: id ?? origin?.id,
    origin,
    isLate: late ?? origin?.late ?? false,
    score: gaps.length > 0 ? undefined : meanScoreOf(results, scoring),
    doubts: [...gaps, ...doubts, ...(isCanvasGroup(origin) ? [TEAMMATES_UNKNOWN] : [])],
    rows: [],
  };
}

/** One for each result or, in an assignment of several exercises, for each student. */
export function marksOf(
  { submissions, exercises }: Pick<Results, 'submissions' | 'exercises'>,
  scoring: Scoring,
): Mark[] {
  const studentOf = (result: SubmissionResult): string => {
    const { name, id } = originOf(result) ?? result;
    return `${id} ${name}`;
  };
  const students = exercises ? groupBy(submissions, studentOf) : submissions.map((each) => [each]);
  return students.map((own) => markOf(own, scoring, exercises));
}

/** A student has one cell, so two results that disagree are left to a person, who may choose one. */
export function settleRepeats(marks: Mark[]): void {
  const cellOf = ({ rows: [row], origin, results }: Mark): string =>
    row ? `${row.row}` : `${origin?.platform} ${origin?.id} ${origin?.name} ${results[0].exercise}`;
  const enrolled = marks.filter(({ origin }) => origin);
  for (const all of groupBy(enrolled, cellOf)) {
    const reviewed = all.filter(({ isReviewed }) => isReviewed);
    const scores = new Set((reviewed.length > 0 ? reviewed : all).map(({ score }) => score));
    for (const mark of all) {
      const { results, id, score = 'no mark' } = mark;
      if (scores.size > 1)
        mark.doubts.push(
          `id ${id} has ${all.length} results that disagree; ${results[0].path} (${results[0].exercise}) would get ${score}`,
        );
      mark.score = scores.size > 1 ? undefined : [...scores][0];
    }
  }
}
