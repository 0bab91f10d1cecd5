import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ungraded } from '../../engine/grade.js';
import type { Finding, Results, SubmissionResult } from '../../engine/results/result.js';
import { meanScoreOf, scoreOf } from '../../engine/results/score.js';
import { DEFAULT_SEED } from '../../engine/searches/plan.js';
import { noSolution } from '../../load/downloads/choose/no-solution.js';
import type { RosterEntry } from '../../load/downloads/roster-entry.js';
import { knownProblems } from '../../load/track/known-problems.js';
import { type Grader, Hung, localGrader } from './grader.js';
import { usualProblem, withClassNote } from './usual-problem.js';

/** Starting a worker and warming it up costs about as much as grading this many. */
const WORTH_A_WORKER = 6;

/** As many as stay under 1 GB, beside the results, which a very large class makes large too. */
function mostWorkersFor(submissions: number): number {
  return submissions > 2000 ? 2 : 3;
}

export interface ClassOptions {
  seed?: number;
  /** By default one for each core, up to a few, and none for a handful of submissions. */
  workers?: number;
  /** Grade only this part of the roster. The parts are consecutive, so they join in order. */
  shard?: Results['shard'];
  /** The roster has each student's rows for these, one after the other. */
  exercises?: string[];
  /** Also report the TypeScript compiler's errors. */
  typecheck?: boolean;
  /** Stops the run. What was graded by then is kept, and marked as partial. */
  signal?: AbortSignal;
  onProgress?(graded: number, total: number): void;
}

/** Results are in the roster's order, and do not depend on the number of workers. */
export async function gradeClass(
  roster: RosterEntry[],
  {
    seed = DEFAULT_SEED,
    workers,
    shard,
    exercises,
    typecheck,
    signal,
    onProgress,
  }: ClassOptions = {},
): Promise<Results> {
  const students = inRuns(roster, exercises?.length ?? 1);
  const entries = (shard ? partOf(students, shard) : students).flat();
  const grader = await graderFor(entries, workers, seed);
  const rows: (SubmissionResult | undefined)[] = entries.map(() => undefined);
  let graded = 0;
  /** Those whose run the clock ended while others ran beside them. */
  const timed: [number, RosterEntry][] = [];

  const lane = async (by: Grader, queue: Iterable<[number, RosterEntry]>): Promise<void> => {
    for (const [nth, entry] of queue) {
      if (signal?.aborted) return;
      const row = await rowOf(entry, by, typecheck).catch(async (error) => {
        if (error instanceof Hung) return undefined;
        if (roster.length === 1 && !signal?.aborted) throw error;
        // Ctrl-C ends the workers too, and we may hear of that first.
        await nextTurn();
        return failedRow(entry, graderFault(error));
      });
      if (signal?.aborted) return;
      if (!row || (row.decidedByTime && by.isPool)) timed.push([nth, entry]);
      else {
        if (!rows[nth]) onProgress?.(++graded, entries.length);
        rows[nth] = enrolled(row, entry);
      }
    }
  };
  try {
    onProgress?.(0, entries.length);
    const queue = entries.entries();
    await untilAborted(
      Promise.all(Array.from({ length: grader.lanes }, () => lane(grader, queue))),
      signal,
    );
  } finally {
    await grader.close();
  }
  // A busy machine must not change a mark, so they are graded again with the machine to themselves.
  await lane(localGrader(seed), timed);
  const usual = !exercises && usualProblem(rows);
  if (usual) {
    await lane(localGrader(seed), settledAs(usual, entries, rows));
    for (const [nth, row] of rows.entries()) rows[nth] = row && withClassNote(row, usual);
  }

  const marked = exercises ? inRuns(rows, exercises.length).flatMap(withMean) : rows;
  const submissions = marked.filter((row) => row !== undefined);
  const isPartial = submissions.length < entries.length;
  return {
    schemaVersion: 1,
    seed,
    ...(isPartial && { partial: true }),
    ...(shard && { shard }),
    ...(exercises && { exercises }),
    submissions,
  };
}

/** Those whose problem was in doubt, each to be asked the one that most of the class solve. */
function settledAs(
  slug: string,
  entries: RosterEntry[],
  rows: (SubmissionResult | undefined)[],
): [number, RosterEntry][] {
  const problem = knownProblems().find((each) => each.slug === slug);
  return entries.flatMap((entry, nth): [number, RosterEntry][] => {
    if (!problem || !rows[nth]?.mightBe?.includes(slug)) return [];
    const asWritten = { ...entry.asWritten, freedom: 'shape' as const };
    return [[nth, { ...entry, exercise: problem.load(), asWritten, otherwise: undefined }]];
  });
}

function inRuns<T>(all: T[], size: number): T[][] {
  return Array.from({ length: all.length / size }, (_, nth) =>
    all.slice(nth * size, (nth + 1) * size),
  );
}

/** One student's rows. An interrupted run may lack some. */
function withMean(rows: (SubmissionResult | undefined)[]): SubmissionResult[] {
  const graded = rows.filter((row) => row !== undefined);
  const meanScore = graded.length === rows.length ? meanScoreOf(graded) : undefined;
  return meanScore === undefined ? graded : graded.map((row) => ({ ...row, meanScore }));
}

function partOf<T>(all: T[], { index, count }: NonNullable<Results['shard']>): T[] {
  const edge = (part: number): number => Math.ceil((part * all.length) / count);
  return all.slice(edge(index - 1), edge(index));
}

async function graderFor(
  entries: RosterEntry[],
  asked: number | undefined,
  seed: number,
): Promise<Grader> {
  const gradable = entries.filter((entry) => 'entry' in entry).length;
  const worthwhile = Math.min(
    availableParallelism(),
    mostWorkersFor(gradable),
    Math.floor(gradable / WORTH_A_WORKER),
  );
  const isHandful = gradable < (asked === undefined ? 2 * WORTH_A_WORKER : 2);
  if (isHandful) return localGrader(seed);
  const { poolGrader } = await import('./pool.js');
  return poolGrader(Math.min(asked ?? worthwhile, gradable), seed);
}

async function rowOf(
  entry: RosterEntry,
  grader: Grader,
  typecheck: boolean = false,
): Promise<SubmissionResult> {
  if ('finding' in entry) return failedRow(entry, entry.finding);
  const { exercise, savedAs, otherwise, ...submission } = entry;
  let graded = await grader.grade(submission, exercise);
  if (otherwise && graded.status !== 'pass') {
    const { lacksItsExport } = await import('../../load/solution/lacks-export.js');
    const own = (await lacksItsExport(submission, exercise)) && otherwise();
    if (own) graded = await grader.grade({ ...submission, asWritten: own.asWritten }, own.exercise);
  }
  const row = { ...graded, ...(savedAs && { savedAs }) };
  if (!typecheck) return row;
  return (await import('../../students/typecheck/type-errors.js')).withTypeErrors(
    row,
    submission.root,
  );
}

/** Adds what a gradebook needs. */
function enrolled({ name, ...row }: SubmissionResult, { id, late }: RosterEntry): SubmissionResult {
  const score = scoreOf(row);
  return {
    name,
    ...(id !== undefined && { id }),
    ...(late !== undefined && { late }),
    ...(score !== undefined && { score }),
    ...row,
  };
}

function failedRow({ name, path, exercise }: RosterEntry, finding: Finding): SubmissionResult {
  return { name, path, ...ungraded(exercise, finding) };
}

function graderFault(error: unknown): Finding {
  if (process.env.PROBEMARK_DEBUG) console.error(error);
  return noSolution(
    'grader-stopped',
    'the grader stopped while it was grading this submission',
    'This need not be a fault in the solution. Grade it again, on its own.',
  ).finding;
}

function untilAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', resolve, { once: true });
    work.then(resolve, reject);
  });
}
