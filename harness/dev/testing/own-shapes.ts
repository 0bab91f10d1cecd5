import { join } from 'node:path';
import type { AsWritten } from '../../engine/fit/grade-as-written.js';
import type { SubmissionResult } from '../../engine/results/result.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';
import { scratch } from './scratch.js';
import { shippedPlan } from './solutions.js';

/** The body of a sound search of `a` for `x`, to put in any shape or to spoil. */
export const LOOP = `let lo = 0, hi = a.length - 1;
  while (lo <= hi) {
    const m = Math.floor((lo + hi) / 2);
    if (a[m] === x) return m;
    if (a[m] < x) lo = m + 1;
    else hi = m - 1;
  }
  return -1;`;

export const SCAN = 'for (let i = 0; i < a.length; i++) if (a[i] === x) return i;\n  return -1;';

export const BOUNDED = `function go(a, x, lo, hi) {
  if (lo > hi) return -1;
  const m = Math.floor((lo + hi) / 2);
  if (a[m] === x) return m;
  return a[m] < x ? go(a, x, m + 1, hi) : go(a, x, lo, m - 1);
}
`;

export const HALF_OPEN = BOUNDED.replace('lo > hi', 'lo >= hi').replace('m - 1', 'm');

export function fn(name: string, body: string = LOOP, parameters: string = 'a, x'): string {
  return `function ${name}(${parameters}) {\n  ${body}\n}\n`;
}

/** With no `slug`, the question is free too. */
export function gradeOwnShape(
  source: string,
  {
    slug,
    file = 'mine.js',
    ...options
  }: { slug?: string; file?: string } & Pick<AsWritten, 'function'> = {},
): Promise<SubmissionResult> {
  const root = scratch({ [file]: source });
  const asWritten: AsWritten = { freedom: slug ? 'shape' : 'question', ...options };
  const submission = {
    name: 'mine',
    path: file,
    entry: join(root, file),
    root,
    asWritten,
  };
  return gradeSubmission(submission, shippedPlan(slug ?? 'binary-search'));
}
