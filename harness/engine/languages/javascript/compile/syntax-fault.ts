import type { Message } from 'esbuild';
import type { Cause } from '../../../results/cause.js';
import type { SourceFile } from '../../../results/result.js';
import { clipped } from '../../../text/words.js';
import { LoadFault } from '../../load-fault.js';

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

export function syntaxFault(
  { text, location }: Message,
  source: SourceFile | undefined,
): LoadFault {
  const place = source && location ? { file: source.file, line: location.line } : {};
  const near = SLIPS.find(({ pattern }) => pattern.test(location?.lineText ?? ''));
  if (near) return new LoadFault(near.cause, near.message, near.hint, place);
  const hint =
    'The slip is on this line or just before it. Check the brackets, quotes and spelling.';
  const constant = /^Cannot assign to "(.*)" because it is a constant/.exec(text)?.[1];
  if (constant) {
    const name = `\`${clipped(constant, 60)}\``;
    const advice = `Look at where ${name} is declared. Which keyword makes a variable that may change?`;
    return new LoadFault(
      'assigns-to-constant',
      `${name} is a \`const\`, so it cannot be given a new value`,
      advice,
      place,
    );
  }
  if (text.startsWith('Top-level await')) {
    return new LoadFault(
      'async',
      '`await` is used outside any function',
      'Nothing here needs waiting for: remove it.',
      place,
    );
  }
  if (/js$/i.test(source?.file ?? '') && /found ":"$/.test(text)) {
    const message = `syntax error: ${clipped(text, 200)}; JavaScript has no type annotations`;
    return new LoadFault(
      'types-in-javascript',
      message,
      "If this is TypeScript, end the file's name in `.ts`.",
      place,
    );
  }
  return (
    (source && distantSlip(source)) ??
    new LoadFault('syntax-error', `syntax error: ${clipped(text, 200)}`, hint, place)
  );
}
