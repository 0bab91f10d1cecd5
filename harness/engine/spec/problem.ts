import { UserError } from '../user-error.js';

/** Something wrong at one place in a file. The message says what to do about it. */
export interface Problem {
  file: string;
  line: number;
  column: number;
  message: string;
}

export function formatProblem({ file, line, column, message }: Problem): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** Adds that the error is the exercise's, since a student may be the first to see it. */
export function withStudentNotice(message: string): string {
  const stop = message.endsWith('?') ? '' : '.';
  return `${message}${stop} The mistake is in the exercise, not in your solution. If you are a student, it is not your fault: tell whoever set the exercise.`;
}

/** A file that cannot be used. Its message names the first problem; `problems` has them all. */
export class InvalidFileError extends UserError {
  constructor(readonly problems: Problem[]) {
    const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
    super(problems.slice(0, 1).map(formatProblem) + more);
  }
}
