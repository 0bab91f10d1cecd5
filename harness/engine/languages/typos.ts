// Slips of typing that explain an error which a compiler has found on their line, and how to mend them.
import type { Cause } from '../results/cause.js';
import type { Place } from '../results/result.js';
import { LoadFault } from './load-fault.js';

/** `$&` in a message is what the pattern matched. */
export type Typo = [
  pattern: RegExp,
  replacement: string,
  cause: Cause,
  message: string,
  hint: string,
];

const LONGEST_LINE = 500;

/** Makes typos of what belongs to other languages than this one. */
export function foreignTo(language: string): (pattern: RegExp, replacement: string) => Typo {
  const hint = `That comes from another language. How does ${language} write it?`;
  return (pattern, replacement) => [
    pattern,
    replacement,
    'syntax-error',
    `${language} has no \`$&\``,
    hint,
  ];
}

export function reversed(pattern: RegExp, sign: string, aloud: string): Typo {
  const message = 'the two signs of `$&` are the wrong way round';
  return [pattern, sign, 'syntax-error', message, `Read it aloud: "${aloud}".`];
}

/** How many more of a pair of brackets open than close. */
export function surplusOf(code: string, [opening = '', closing = '']: string): number {
  return code.split(opening).length - code.split(closing).length;
}

/** For a line that leaves a round bracket open, in a file that never closes it. */
export function unclosed(code: string[], line: number): Typo[] {
  const isOpen = [code.join(''), code[line - 1] ?? ''].every((each) => surplusOf(each, '()') > 0);
  const [message, hint] = [
    'syntax error: a `(` on this line is never closed',
    'Each `(` needs a `)` of its own.',
  ];
  return isOpen ? [[/(?<=[\w)\]])(?=\s*[{;:]?\s*$)/g, ')', 'syntax-error', message, hint]] : [];
}

/** The first typo on a line. `code` is that line with its comments and strings hidden. */
export function typoFault(
  typos: Typo[],
  { file = '', line = 0 }: Place,
  before: string,
  code: string,
): LoadFault | undefined {
  for (const [pattern, replacement, cause, message, hint] of typos) {
    const found = [...code.slice(0, LONGEST_LINE).matchAll(pattern)];
    if (!found[0]) continue;
    const after = found.reduceRight(
      (rest, { index, 0: { length } }) =>
        rest.slice(0, index) + replacement + rest.slice(index + length),
      before,
    );
    const words = message.replace('$&', () => found[0]?.[0].trim() ?? '');
    return new LoadFault(cause, words, hint, { file, line }, [{ file, line, before, after }]);
  }
  return undefined;
}
