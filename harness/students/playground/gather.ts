import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../engine/limits.js';
import { isSearchContract } from '../../engine/searches/make-search.js';
import { planFor } from '../../engine/searches/plan.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { sourceOf } from '../../engine/spec/source-of.js';
import { withUnixLineEnds } from '../../engine/text/line-ends.js';
import { UserError } from '../../engine/user-error.js';
import { readText } from '../../load/files/read-file.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { filesOf, slugsOf, type Track } from '../../load/track/track.js';
import { solutionName } from '../../suite/solution-name.js';
import { stubSource } from '../../suite/stub-source.js';
import { anySearch } from './any-search.js';
import type { Task } from './contents.js';

const SAMPLE_CHARACTERS = 48;

type Remark = (text: string) => void;

function read(path: string): string {
  return withUnixLineEnds(readText(path, LIMITS.sourceBytes));
}

function instructionsOf(track: Track, { slug, functions }: Exercise): string {
  const { instructions } = filesOf(track, slug);
  const text = existsSync(instructions) ? read(instructions) : '';
  if (text.trim() !== '') return text;
  const calls = Object.entries(functions).map(([name, keys]) => `\`${name}(${keys.join(', ')})\``);
  return `Write ${calls.join(', ')}. Grade it to see the cases that it must pass.\n`;
}

/** The track's own stub, unless someone has solved the exercise in it. */
async function stubOf(track: Track, exercise: Exercise, remark: Remark): Promise<string> {
  const { folder } = filesOf(track, exercise.slug);
  const name = solutionName(folder, exercise.slug);
  const fresh = stubSource(exercise);
  if (name === undefined) return fresh;
  const path = join(folder, name);
  const text = read(path);
  if (text === fresh) return text;
  const submission = { name, path, entry: path, root: folder };
  if ((await gradeSubmission(submission, planFor(exercise))).status !== 'pass') return text;
  remark(`${path} solves the exercise, so the page has a fresh stub in its place`);
  return fresh;
}

/** TypeScript's own compiler keeps a stub's comments and quotes, which esbuild would not. */
async function withoutTypes(stub: string): Promise<string> {
  const { default: ts } = await import('typescript');
  // It drops blank lines, and indents by four.
  const { outputText } = ts.transpileModule(stub.replace(/\n(?=\n)/g, '\n//blank'), {
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve },
  });
  return outputText
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/ *\/\/blank$/gm, '');
}

/** The arguments of the fullest case that fits the box for an input, with small numbers if any has. */
function sampleInputOf(exercise: Exercise): string | undefined {
  if (!isSearchContract(exercise)) return undefined;
  const [keys = []] = Object.values(exercise.functions);
  const inputs = exercise.cases.map(({ input }) =>
    keys.map((key) => sourceOf(input[key])).join(', '),
  );
  const fitting = inputs.filter(({ length }) => length <= SAMPLE_CHARACTERS);
  fitting.sort((a, b) => b.length - a.length);
  return fitting.find((input) => !/\d{5}/.test(input)) ?? fitting[0] ?? '';
}

/** The exercises that are named, in that order, or else all of the track's in an order for learning. */
export async function gatherTasks(track: Track, slugs: string[], remark: Remark): Promise<Task[]> {
  const chosen = slugs.length > 0 ? [...new Set(slugs)] : slugsOf(track);
  if (chosen.length === 0) throw new UserError(`the track in ${track.root} has no exercises`);
  const exercises = chosen.map((slug) => loadExercise(track, slug));
  if (slugs.length === 0) exercises.sort((a, b) => a.position - b.position);
  const tasks: Task[] = [];
  for (const exercise of exercises) {
    const { slug, title, blurb } = exercise;
    const ts = await stubOf(track, exercise, remark);
    tasks.push({
      id: `exercise/${slug}`,
      title,
      blurb,
      fileStem: slug,
      instructions: instructionsOf(track, exercise),
      stubs: { ts, js: await withoutTypes(ts) },
      sampleInput: sampleInputOf(exercise),
      exercise,
    });
  }
  return [...tasks, anySearch()];
}
