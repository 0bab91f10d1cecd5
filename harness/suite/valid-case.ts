import { basename } from 'node:path';
import type { Case } from '../engine/spec/canonical-data.js';
import type { Contract } from '../engine/spec/definition.js';
import { withStudentNotice } from '../engine/spec/problem.js';
import { printableLine } from '../engine/text/printable.js';
import { caseFaults } from '../load/track/right-answer.js';

/**
 * Stops a suite whose case contradicts its exercise, before any test can blame the solution. It is
 * called from the case's own line of `file`, which the stack then gives.
 */
export function requireValidCase(contract: Contract, canonical: Case, file: string): void {
  const [fault] = contract.search ? caseFaults(contract, canonical) : [];
  if (!fault) return;
  const name = basename(file);
  const frame = new Error().stack?.split('\n').find((line) => line.includes(`${name}:`)) ?? '';
  const place = [name, /:(\d+):\d+\)?$/.exec(frame)?.[1]].filter(Boolean).join(':');
  const error = new Error(withStudentNotice(`${place}: ${printableLine(fault.message)}`));
  error.stack = `Error: ${error.message}\n${frame}`;
  throw error;
}
