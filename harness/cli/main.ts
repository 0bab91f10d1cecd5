import { CommanderError } from 'commander';
import { printableLine } from '../engine/text/printable.js';
import { UserError } from '../engine/user-error.js';
import { Exit } from './exit-status.js';
import { createProgram } from './program.js';

function complain(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const prefix =
    error instanceof UserError ? '' : 'internal fault (PROBEMARK_DEBUG=1 shows where): ';
  console.error(`probemark: ${prefix}${printableLine(message)}`);
  if (process.env.PROBEMARK_DEBUG) console.error(error);
  process.exitCode = Exit.trouble;
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(new UserError(`cannot write the output: ${error.message}`));
});

createProgram()
  .parseAsync()
  .catch((error) => {
    if (!(error instanceof CommanderError)) complain(error);
    else if (error.exitCode !== 0) process.exitCode = Exit.trouble;
  });

// All is written by then, and taking the heap apart would only keep the user waiting.
process.once('beforeExit', () => process.exit());
