import type { Finding, Grading } from '../../../engine/results/result.js';
import { clipped } from '../../../engine/text/words.js';
import { listed } from './no-solution.js';

/** The grading, with a note that names each other file that could have been the solution. */
export function withOtherFiles<T extends Grading>(grading: T, others: string[] = []): T {
  const imported = new Set(grading.sources.map(({ file }) => file));
  const rivals = others.filter((name) => !imported.has(name));
  if (rivals.length === 0) return grading;
  const graded = clipped(grading.sources[0]?.file ?? 'another file', 80);
  const note: Finding = {
    code: 'other-files',
    severity: 'note',
    cause: 'other-files',
    message: `${graded} was graded, but ${listed(rivals)} could also be the solution`,
    ...(rivals.length > 3 && { detail: `In full: ${clipped(rivals.join(', '), 2000)}.` }),
    hint: 'If the wrong one was graded, grade the other by its name, or hand in only that one.',
  };
  return { ...grading, findings: [...grading.findings, note] };
}
