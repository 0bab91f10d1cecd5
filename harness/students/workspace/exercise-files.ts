import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../engine/limits.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { readText } from '../../load/files/read-file.js';
import { filesOf, type Track } from '../../load/track/track.js';
import { solutionName } from '../../suite/solution-name.js';
import { stubSource } from '../../suite/stub-source.js';
import { suiteSource } from '../../suite/suite-source.js';
import type { FileSet } from './tarball.js';

export const INSTRUCTIONS = 'instructions.md';

export function suiteName(slug: string): string {
  return `${slug}.test.ts`;
}

function fallbackInstructions({ slug, title, blurb }: Exercise): string {
  const task = `Make the tests in \`${suiteName(slug)}\` pass.`;
  return `${[`# ${title}`, blurb, task].filter(Boolean).join('\n\n')}\n`;
}

/** The instructions, the stub and the suite. A track's own files come first, where it has them. */
export function exerciseFiles(
  track: Track,
  exercise: Exercise,
  workspace: string,
): { solution: string; files: FileSet } {
  const { slug } = exercise;
  const { folder, instructions } = filesOf(track, slug);
  const read = (path: string): string => readText(path, LIMITS.sourceBytes);
  const stub = solutionName(folder, slug);
  // A new stub would hide the student's work in a file with another extension.
  const solution = solutionName(workspace, slug) ?? stub ?? `${slug}.ts`;
  const texts: [string, string][] = [
    [INSTRUCTIONS, existsSync(instructions) ? read(instructions) : fallbackInstructions(exercise)],
    [solution, stub ? read(join(folder, stub)) : stubSource(exercise)],
    [suiteName(slug), suiteSource(exercise)],
  ];
  return { solution, files: new Map(texts.map(([name, text]) => [name, Buffer.from(text)])) };
}
