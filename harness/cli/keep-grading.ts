import { printableLine } from '../engine/text/printable.js';
import { UserError } from '../engine/user-error.js';
import { onEachSave } from '../students/study/watch.js';
import { catchInterrupts } from './interrupts.js';

/** `grade --watch`. A wrong call ends it at once; a file that goes missing later does not. */
export function keepGrading(
  paths: string[],
  output: string | undefined,
  grade: () => Promise<unknown>,
): Promise<never> {
  catchInterrupts();
  let isFirst = true;
  return onEachSave(paths, output, async () => {
    if (!isFirst) console.clear();
    try {
      await grade();
    } catch (error) {
      if (isFirst || !(error instanceof UserError)) throw error;
      console.error(`probemark: ${printableLine(error.message)}`);
    }
    isFirst = false;
    console.error('\nWatching for saves. Press Ctrl-C to stop.');
  });
}
