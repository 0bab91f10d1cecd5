import { join } from 'node:path';
import { LIMITS } from '../../engine/limits.js';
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

/** The instructions, the stub and the suite. A track's own files come first, where it has them. */
export function exerciseFiles(
  track: Track,
  exercise: Exercise,
  workspace: string,
): { solution: string; files: FileSet } {
  const { slug } = exercise;
  const { folder } = filesOf(track, slug);
  const read = (path: string): string => readText(path, LIMITS.sourceBytes);
  const stub = solutionName(folder, slug);
  // A new stub would hide the student's work in a file with another extension.
  const solution = solutionName(workspace, slug) ?? stub ?? `${slug}.ts`;
  const texts: [string, string][] = [
    [
      INSTRUCTIONS,
      instructionsOf(track, exercise, 'javascript') + workspaceNotes(exercise, suiteName(slug)),
    ],
    [solution, stub ? read(join(folder, stub)) : stubSource(exercise)],
    [suiteName(slug), suiteSource(exercise)],
  ];
  return { solution, files: new Map(texts.map(([name, text]) => [name, Buffer.from(text)])) };
}
