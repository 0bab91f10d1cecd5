import type { Cause } from '../../../engine/results/cause.js';
import type { Finding } from '../../../engine/results/result.js';
import { clipped, grouped } from '../../../engine/text/words.js';

const LISTED = 3;

/** A reason why a student's row has status `error` although no code of theirs was run. */
export function noSolution(cause: Cause, message: string, hint: string): { finding: Finding } {
  return { finding: { code: 'does-not-load', severity: 'fail', cause, message, hint } };
}

export function linkRefused(name: string): { finding: Finding } {
  const message = `${name} is a link, which could lead out of the submission`;
  return noSolution('refused-import', message, 'Hand in the file or folder itself.');
}

/** `a, b, c and 2 more` */
export function listed(names: string[]): string {
  const shown = names.slice(0, LISTED).map((name) => clipped(name, 80));
  const last = names.length > LISTED ? `${grouped(names.length - LISTED)} more` : shown.pop();
  return [shown.join(', '), last].filter(Boolean).join(' and ');
}
