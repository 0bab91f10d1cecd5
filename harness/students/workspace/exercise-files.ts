import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { snakeCase } from '../../engine/languages/python/contract.js';
import { pythonStub } from '../../engine/languages/python/stub.js';
import { LIMITS } from '../../engine/limits.js';
import type { LanguageName } from '../../engine/results/result.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { readText } from '../../load/files/read-file.js';
import { instructionsOf } from '../../load/track/instructions.js';
import { filesOf, type Track } from '../../load/track/track.js';
import { solutionName } from '../../suite/solution-name.js';
import { stubSource } from '../../suite/stub-source.js';
import { suiteSource } from '../../suite/suite-source.js';
import type { FileSet } from './tarball.js';
import { workspaceNotes } from './workspace-notes.js';

export const INSTRUCTIONS = 'instructions.md';

export function suiteName(slug: string): string {
  return `${slug}.test.ts`;
}

export function pythonName(slug: string): string {
  return `${snakeCase(slug)}.py`;
}

/** The instructions, the stub and, for JavaScript, the suite. A track's own files come first, where it has them. */
export function exerciseFiles(
  track: Track,
  exercise: Exercise,
  workspace: string,
  language: LanguageName,
): { solution: string; files: FileSet } {
  const { slug } = exercise;
  const { folder } = filesOf(track, slug);
  const read = (path: string): string => readText(path, LIMITS.sourceBytes);
  const instructions = instructionsOf(track, exercise, language);
  const filesFrom = (texts: Record<string, string>): FileSet =>
    new Map(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]));
  if (language === 'python') {
    const solution = pythonName(slug);
    const own = join(folder, solution);
    const stub = existsSync(own) ? read(own) : pythonStub(exercise);
    return { solution, files: filesFrom({ [INSTRUCTIONS]: instructions, [solution]: stub }) };
  }
  const stub = solutionName(folder, slug);
  // A new stub would hide the student's work in a file with another extension.
  const solution = solutionName(workspace, slug) ?? stub ?? `${slug}.ts`;
  const files = filesFrom({
    [INSTRUCTIONS]: instructions + workspaceNotes(exercise, suiteName(slug)),
    [solution]: stub ? read(join(folder, stub)) : stubSource(exercise),
    [suiteName(slug)]: suiteSource(exercise),
  });
  return { solution, files };
}
