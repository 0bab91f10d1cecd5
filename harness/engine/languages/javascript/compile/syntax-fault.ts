import type { Message } from 'esbuild';
import type { SourceFile } from '../../../results/result.js';
import { clipped } from '../../../text/words.js';
import { LoadFault } from '../../load-fault.js';
import { distantSlip, slipOnLine } from '../../paste-faults.js';

export function syntaxFault(
  { text, location }: Message,
  source: SourceFile | undefined,
): LoadFault {
  const place = source && location ? { file: source.file, line: location.line } : {};
  const near = slipOnLine(location?.lineText ?? '', place);
  if (near) return near;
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
