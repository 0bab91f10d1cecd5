import { join } from 'node:path';
import { DEFAULT_LANGUAGE, spellingOf } from '../../engine/languages/names.js';
import { snakeCase } from '../../engine/languages/python/contract.js';
import { pythonStub } from '../../engine/languages/python/stub.js';
import { LIMITS } from '../../engine/limits.js';
import type { LanguageName } from '../../engine/results/result.js';
import { isSearchContract } from '../../engine/searches/make-search.js';
import { planFor } from '../../engine/searches/plan.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { byLevel } from '../../engine/spec/levels.js';
import { withUnixLineEnds } from '../../engine/text/line-ends.js';
import { UserError } from '../../engine/user-error.js';
import { readText } from '../../load/files/read-file.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';
import { instructionsOf } from '../../load/track/instructions.js';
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

async function stubsOf(track: Track, exercise: Exercise, remark: Remark): Promise<Task['stubs']> {
  const ts = await stubOf(track, exercise, remark);
  return { ts, js: await withoutTypes(ts) };
}

/** The arguments of the fullest case that fits the box for an input, with small numbers if any has. */
function sampleInputOf(exercise: Exercise, language: LanguageName): string | undefined {
  if (!isSearchContract(exercise)) return undefined;
  const [keys = []] = Object.values(exercise.functions);
  const inputs = exercise.cases.map(({ input }) =>
    keys.map((key) => spellingOf({ language }).value(input[key])).join(', '),
  );
  const fitting = inputs.filter(({ length }) => length <= SAMPLE_CHARACTERS);
  fitting.sort((a, b) => b.length - a.length);
  return fitting.find((input) => !/\d{5}/.test(input)) ?? fitting[0] ?? '';
}

/** The exercises that are named, in that order, or else all of the track's in an order for learning. */
export async function gatherTasks(
  track: Track,
  slugs: string[],
  remark: Remark,
  language: LanguageName = DEFAULT_LANGUAGE,
): Promise<Task[]> {
  const chosen = slugs.length > 0 ? [...new Set(slugs)] : slugsOf(track);
  if (chosen.length === 0) throw new UserError(`the track in ${track.root} has no exercises`);
  const loaded = chosen.map((slug) => loadExercise(track, slug));
  const exercises = slugs.length > 0 ? loaded : byLevel(loaded).flatMap((level) => level.exercises);
  const tasks: Task[] = [];
  for (const exercise of exercises) {
    const { slug, title, blurb } = exercise;
    tasks.push({
      id: `exercise/${slug}`,
      title,
      blurb,
      fileStem: slug,
      instructions: instructionsOf(track, exercise, language),
      stubs:
        language === 'python'
          ? { py: pythonStub(exercise) }
          : await stubsOf(track, exercise, remark),
      sampleInput: sampleInputOf(exercise, language),
      exercise,
    });
  }
  const { stubs, ...any } = anySearch();
  const pasted = language === 'python' ? { py: stubs.js?.replace(/^\/\//gm, '#') } : stubs;
  return [...tasks, { ...any, stubs: pasted }].map((task) => ({
    ...task,
    fileStem: language === 'python' ? snakeCase(task.fileStem) : task.fileStem,
  }));
}
