import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SubmissionResult } from '../../engine/results/result.js';
import { type Plan, planFor } from '../../engine/searches/plan.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';
import { isSourceFile } from '../../load/solution/submission.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack } from '../../load/track/track.js';
import { packageRoot } from '../../package-root.js';
import { scratch } from './scratch.js';

const SOLUTIONS = join(packageRoot, 'solutions');

/** `known('binary-search/accepted/closed-range.ts')` is that solution's text. */
export function known(path: string): string {
  return readFileSync(join(SOLUTIONS, path), 'utf8');
}

/** What a known solution's opening comment says that it earns: `// cause: …`, `// line: …`, `// notes: …`. */
export function declared(path: string, key: 'cause' | 'notes' | 'line'): string[] {
  const [, list] =
    new RegExp(`^(?://|#) ${key}: (.*)$`, 'm').exec(readFileSync(path, 'utf8')) ?? [];
  return list?.split(', ') ?? [];
}

export function knownSolutions(slug: string): { verdict: string; file: string; path: string }[] {
  return readdirSync(join(SOLUTIONS, slug)).flatMap((verdict) =>
    readdirSync(join(SOLUTIONS, slug, verdict))
      .filter(isSourceFile)
      .map((file) => ({
        verdict,
        file,
        path: join(SOLUTIONS, slug, verdict, file),
      })),
  );
}

const plans = new Map<string, Plan>();

export function shippedPlan(slug: string): Plan {
  const plan = plans.get(slug) ?? planFor(loadExercise(shippedTrack, slug));
  plans.set(slug, plan);
  return plan;
}

export function gradeFile(entry: string, slug = 'binary-search'): Promise<SubmissionResult> {
  const plan = shippedPlan(slug);
  return gradeSubmission({ name: 'solution', path: entry, entry, root: dirname(entry) }, plan);
}

export function gradeSource(
  source: string | Uint8Array,
  slug = 'binary-search',
  file = 'solution.ts',
): Promise<SubmissionResult> {
  return gradeFile(join(scratch({ [file]: source }), file), slug);
}
