import { posix } from 'node:path';
import { gradeOpened } from '../../engine/grade.js';
import type { Grading } from '../../engine/results/result.js';
import { isNotStarted } from '../../engine/results/verdict.js';
import { Sandbox } from '../../engine/sandbox/sandbox.js';
import type { Plan } from '../../engine/searches/plan.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';
import type { SolutionFile } from './find-solutions.js';
import { functionNameOf, type Kata } from './kata-exercise.js';
import { type Merits, meritsOf } from './merits.js';
import { identify } from './technique/identify.js';
import type { Technique } from './technique/techniques.js';

/** One solution of the kata, graded. */
export interface Attempt {
  /** Its file within the kata's folder. */
  file: string;
  /** The name under which it is exported. */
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

export async function attemptsIn(
  { file, sources, functions }: SolutionFile,
  kata: Kata,
  plan: Plan,
): Promise<Attempt[]> {
  const wanted = functionNameOf(kata);
  const folder = posix.dirname(file.name);
  const staysInFolder = folder === '.' || sources.every((s) => s.file.startsWith(`${folder}/`));
  const path = staysInFolder ? file.path : undefined;
  const common = { file: file.name, name: wanted, label: file.name, path };
  if (functions.length === 0) return [{ ...common, grading: await gradeSubmission(file, plan) }];

  const attempts: Attempt[] = [];
  for (const { name, place, program } of functions) {
    const sandbox = new Sandbox(program, kata, plan.seed);
    const solution = { program, sandbox, definitions: { [wanted]: place } };
    const grading = await gradeOpened({ sources, solution }, plan);
    const isAlone = functions.length === 1;
    attempts.push({
      ...common,
      name,
      label: isAlone ? file.name : `${file.name} ${name}`,
      path: name === wanted || (isAlone && name === 'default') ? path : undefined,
      grading,
      technique: isNotStarted(grading) ? undefined : await identify(program, kata),
      merits: grading.status === 'pass' ? await meritsOf(program, kata) : undefined,
    });
  }
  return attempts;
}

export function passes({ grading }: Attempt): boolean {
  return grading.status === 'pass';
}
