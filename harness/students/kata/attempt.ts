import { posix } from 'node:path';
import { shaped } from '../../engine/fit/shaped.js';
import type { SearchPlan } from '../../engine/fit/survey.js';
import { gradeOpened } from '../../engine/grade.js';
import type { Candidate } from '../../engine/languages/functions.js';
import type { Grading } from '../../engine/results/result.js';
import { isNotStarted } from '../../engine/results/verdict.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';
import { isContracted } from './choose-functions.js';
import type { SolutionFile } from './find-solutions.js';
import { functionNameOf } from './kata-exercise.js';
import { type Merits, meritsOf } from './merits.js';
import { identify } from './technique/identify.js';
import type { Technique } from './technique/techniques.js';

/** One solution of the kata, graded. */
export interface Attempt {
  /** Its file within the kata's folder. */
  file: string;
  /** The name under which it is exported, or else its own. */
  name: string;
  /** The file, and the name too where that is needed to tell it from others. */
  label: string;
  /** The path that `probemark grade` takes, if that would grade the very same thing. */
  path?: string;
  grading: Grading;
  technique?: Technique;
  /** Only for one that passes. */
  merits?: Merits;
}

/** The name that the journal knows it by: that of its export, or else its own. */
function nameOf({ exportedAs, shortName, maker, name }: Candidate, wanted: string): string {
  if (maker || exportedAs.length === 0) return name;
  return exportedAs.includes(wanted)
    ? wanted
    : name !== shortName
      ? name
      : (exportedAs[0] as string);
}

export async function attemptsIn(
  { file, sources, found, functions }: SolutionFile,
  plan: SearchPlan,
): Promise<Attempt[]> {
  const wanted = functionNameOf(plan.exercise);
  const folder = posix.dirname(file.name);
  const staysInFolder = folder === '.' || sources.every((s) => s.file.startsWith(`${folder}/`));
  const path = staysInFolder ? file.path : undefined;
  const common = { file: file.name, name: wanted, label: file.name, path };
  if (!found || functions.length === 0)
    return [{ ...common, grading: await gradeSubmission(file, plan) }];

  const attempts: Attempt[] = [];
  for (const fit of functions) {
    const { opened, plan: own } = shaped(fit, found, plan);
    const grading = await gradeOpened(opened, own);
    const { program } = opened.solution;
    const name = nameOf(fit.candidate, wanted);
    attempts.push({
      ...common,
      name,
      label: functions.length === 1 ? file.name : `${file.name} ${name}`,
      path: isContracted(fit, plan.exercise) ? path : undefined,
      grading,
      technique: isNotStarted(grading) ? undefined : await identify(program, own.exercise),
      merits: grading.status === 'pass' ? await meritsOf(program, own.exercise) : undefined,
    });
  }
  return attempts;
}

export function passes({ grading }: Attempt): boolean {
  return grading.status === 'pass';
}
