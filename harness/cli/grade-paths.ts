import type { Results } from '../engine/results/result.js';
import { notesForMentor } from '../engine/results/verdict.js';
import { printableLine } from '../engine/text/printable.js';
import { count } from '../engine/text/words.js';
import { type RosterOptions, withRoster } from '../load/downloads/roster.js';
import { tuneForShortRun } from '../load/host/v8-tuning.js';
import { findTrack } from '../load/track/track.js';
import { type ClassOptions, gradeClass } from '../mentors/class/grade-class.js';
import { Exit } from './exit-status.js';
import { catchInterrupts } from './interrupts.js';
import { progressBar } from './progress-bar.js';

export interface GradingOptions
  extends Pick<ClassOptions, 'seed' | 'workers' | 'shard' | 'exercises' | 'typecheck'> {
  exercise?: string;
  asWritten?: true;
  function?: string;
  watch?: true;
  /** No path was given, and those that are graded are the workspace's. */
  isWorkspace?: boolean;
}

export function remark(text: string): void {
  console.error(`probemark: warning: ${printableLine(text)}`);
}

export function rosterOptions(options: GradingOptions): RosterOptions {
  return { ...options, track: findTrack(), remark };
}

/** Finds and grades submissions for someone at a terminal, who sees progress and may interrupt. */
export function gradePaths(paths: string[], options: GradingOptions): Promise<Results> {
  const { typecheck } = options;
  // A watcher has no partial results worth keeping.
  const interrupts = options.watch ? undefined : catchInterrupts();
  return withRoster(paths, rosterOptions(options), async (roster) => {
    if (roster.length === 1 && !typecheck)
      tuneForShortRun(roster[0]?.exercise.search !== undefined);
    const bar = roster.length > 1 ? await progressBar('Grading') : undefined;
    const signal = interrupts?.defer();
    const grading = gradeClass(roster, { ...options, signal, onProgress: bar?.show });
    const results = await grading.finally(bar?.stop);
    const graded = count(results.submissions.length, 'submission');
    if (results.partial) remark(`interrupted after ${graded}, so the results are partial`);
    // A table of marks has no room for notes.
    for (const { name, findings } of roster.length > 1 ? results.submissions : [])
      for (const { message } of notesForMentor({ findings })) remark(`${name}: ${message}`);
    if (typecheck && results.submissions.some(({ language }) => language === 'python'))
      remark('--typecheck is for TypeScript, so no types were checked in Python');
    return results;
  });
}

export function exitFor({ submissions, partial }: Results): Exit {
  const isPass = !partial && submissions.every(({ status }) => status === 'pass');
  return isPass ? Exit.passed : Exit.failed;
}
