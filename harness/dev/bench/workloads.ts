import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { isPython } from '../../engine/languages/names.js';
import { expectsError } from '../../engine/spec/canonical-data.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { sourceOf } from '../../engine/spec/source-of.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { knownSolutions } from '../../maintainers/audit/known-solutions.js';
import { packageRoot } from '../../package-root.js';
import type { Command } from './measure.js';

/** As many as Exercism's own suite has. */
const YARDSTICK_CASES = 11;

/** The first exercise of the curriculum. */
export const [exercise] = slugsOf(shippedTrack)
  .map((slug) => loadExercise(shippedTrack, slug))
  .sort((a, b) => a.position - b.position) as [Exercise];

/** The known solutions whose verdict is one that `wanted` picks. */
export function known(wanted: (verdict: string) => boolean): string[] {
  const { accepted, wrong } = knownSolutions(shippedTrack, exercise);
  return [...accepted, ...wrong]
    .filter(({ name }) => wanted(dirname(name)) && !isPython(name))
    .map(({ entry }) => resolve(entry))
    .sort();
}

export function grading(path: string, status: number, ...flags: string[]): Command {
  const args = [join(packageRoot, 'dist/cli.js'), 'grade', path, '-e', exercise.slug, ...flags];
  return { args, cwd: packageRoot, status };
}

/** A plain vitest run of answer-only tests, with nothing of probemark in it. */
export function yardstick(folder: string, solution: string): Command {
  const tests = exercise.cases
    .slice(0, YARDSTICK_CASES)
    .map(({ property, input, expected }, nth) => {
      const call = `solution.${property}(${Object.values(input).map(sourceOf).join(', ')})`;
      const check = expectsError(expected)
        ? `expect(() => ${call}).toThrow()`
        : `expect(${call}).toBe(${sourceOf(expected)})`;
      return `test('case ${nth}', () => ${check});`;
    });
  const imports = [
    "import { expect, test } from 'vitest';",
    "import * as solution from './solution';",
  ];
  const vitest = join(packageRoot, 'node_modules/vitest');
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(vitest, join(folder, 'node_modules/vitest'), 'junction');
  cpSync(solution, join(folder, `solution${extname(solution)}`));
  writeFileSync(join(folder, 'solution.test.ts'), [...imports, ...tests].join('\n'));
  return { args: [join(vitest, 'vitest.mjs'), 'run'], cwd: folder, status: 0 };
}

/** Of each hundred, as among 150 public solutions (model-labelled). One honest in seven uses slices. */
export const MIX = {
  honest: 63,
  slices: 11,
  'linear-scan': 12,
  'never-ends': 7,
  'wrong-answer': 7,
};

function modelsOf(sort: string): string[] {
  if (sort !== 'honest' && sort !== 'slices') return known((verdict) => verdict === sort);
  const slices = (path: string): boolean =>
    /notes:.*copies-slices/.test(readFileSync(path, 'utf8'));
  return known((verdict) => verdict === 'accepted').filter(
    (path) => slices(path) === (sort === 'slices'),
  );
}

/** Each submission is a known solution with names of its own. The sorts are spread through the class. */
export function writeClass(folder: string, size: number): void {
  const hundred = Object.entries(MIX).flatMap(([sort, share]) => {
    const pool = { models: modelsOf(sort), turn: 0 };
    return Array.from({ length: share }, () => pool);
  });
  mkdirSync(folder);
  for (let nth = 0; nth < size; nth++) {
    const pool = hundred[(nth * 37) % 100] as (typeof hundred)[number];
    const model = pool.models[pool.turn++ % pool.models.length] as string;
    const text = readFileSync(model, 'utf8').replace(
      /\b(array|value(?! not)|low|high|middle)\b(?!')/g,
      `$1${nth}`,
    );
    writeFileSync(join(folder, `student-${nth}${extname(model)}`), `// ${nth}\n${text}`);
  }
}
