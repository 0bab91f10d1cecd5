// What pasting does to code in any language.
import type { Cause } from '../results/cause.js';
import type { Place, SourceFile } from '../results/result.js';
import { LoadFault } from './load-fault.js';

interface Slip {
  cause: Cause;
  pattern: RegExp;
  /** Whether it explains an error on another line, as when it garbles all that follows. */
  actsAtADistance: boolean;
  message: string;
  hint: string;
}

// These only word an error that the compiler has already found. They never cause one.
const SLIPS: Slip[] = [
  {
    cause: 'merge-conflict',
    pattern: /^(<{7}|>{7})( |$)/,
    actsAtADistance: true,
    message: 'the file still holds merge-conflict markers',
    hint: 'Keep one side of each conflict, and delete the <<<<<<<, ======= and >>>>>>> lines.',
  },
  {
    cause: 'markdown-fence',
    pattern: /^\s*(```|~~~)[\w-]*\s*$/,
    actsAtADistance: true,
    message: 'the code is wrapped in Markdown fences',
    hint: 'Delete the fence lines and any prose around them, so that only code is left.',
  },
  {
    cause: 'curly-quotes',
    pattern: /[‘’“”]/,
    actsAtADistance: false,
    message: 'curly quotes stand where the code needs straight ones',
    hint: 'Word processors and chat apps curl quotes. Retype them in a code editor.',
  },
  {
    cause: 'invisible-character',
    pattern: /[\u200b\u2060\u00ad]/,
    actsAtADistance: false,
    message: 'the line holds an invisible character, probably pasted from a web page',
    hint: 'Delete the line and type it again.',
  },
];

/** Code between two fences parses as a string, so it compiles and then exports nothing. */
export function distantSlip({ file, text }: SourceFile): LoadFault | undefined {
  const lines = text.split('\n');
  for (const { cause, pattern, actsAtADistance, message, hint } of SLIPS) {
    const index = actsAtADistance ? lines.findIndex((line) => pattern.test(line)) : -1;
    if (index >= 0) return new LoadFault(cause, message, hint, { file, line: index + 1 });
  }
  return undefined;
}

/** For the line on which the compiler found an error. */
export function slipOnLine(line: string, place: Place): LoadFault | undefined {
  const slip = SLIPS.find(({ pattern }) => pattern.test(line));
  return slip && new LoadFault(slip.cause, slip.message, slip.hint, place);
}
