// Words for an error that the compiler has already found. Nothing here ever causes one.
import type { Cause } from '../../../results/cause.js';
import type { SourceFile } from '../../../results/result.js';
import { clipped } from '../../../text/words.js';
import { LoadFault } from '../../load-fault.js';
import { distantSlip, slipOnLine } from '../../paste-faults.js';
import { foreignTo, reversed, type Typo, typoFault, unclosed } from '../../typos.js';

type Words = [cause: Cause, message: string, hint: string];

const foreign = foreignTo('Python');

const TYPOS: Typo[] = [
  [
    /(?<=^\s*)\/\//g,
    '#',
    'syntax-error',
    '`//` divides in Python, and starts no comment',
    'How does Python start one?',
  ],
  foreign(/(?<=^\s*)(else\s+if|elseif|elsif)\b/g, 'elif'),
  foreign(/===/g, '=='),
  foreign(/!==/g, '!='),
  foreign(/(?<=\s)&&(?=\s)/g, 'and'),
  foreign(/(?<=\s)\|\|(?=\s)/g, 'or'),
  foreign(/!(?=[\w(])/g, 'not '),
  foreign(/\+\+(?=;?\s*$)/g, ' += 1'),
  foreign(/--(?=;?\s*$)/g, ' -= 1'),
  foreign(/(?<=^\s*)(let|var|const|int) +(?=\w+ *=)/g, ''),
  foreign(/\bthrow( +new)?(?= \w)/g, 'raise'),
  foreign(/\bnew +(?=[A-Z])/g, ''),
  reversed(/=>/g, '>=', 'greater or equal'),
  reversed(/=</g, '<=', 'less or equal'),
  [
    /(?<=^\s*(?:if|elif|while)\b[^:,]*)(?<![=!<>:])=(?!=)/g,
    '==',
    'assigns-in-test',
    'this test assigns, where it should compare',
    'What is the difference between `=` and `==`?',
  ],
  [
    /(?<=^\s*)else(?= +[^\s:].*:)/g,
    'elif',
    'syntax-error',
    '`else` takes no test',
    'Which keyword begins a further branch that has a test?',
  ],
  [
    /(?<=^\s*(?:(?:if|elif|while|for|def|class|match|case)\b.*[\w)\]]|else|try));?(?=\s*$)/g,
    ':',
    'missing-colon',
    'this line opens a block, and has no colon at its end',
    'Each `def`, `if`, `elif`, `else`, `while` and `for` line ends in a colon.',
  ],
];

/** The text with blanks for its comments, and letters for its strings. Nothing moves. */
function codeOf(text: string): string {
  return text.replace(/("""|''')[\s\S]*?\1|(["'])(?:\\.|(?!\2)[^\\\n])*\2|#.*/g, (found) =>
    found.replace(/[^\n]/g, found.startsWith('#') ? ' ' : 'x'),
  );
}

function pastedLanguage(code: string[], { file }: SourceFile): LoadFault | undefined {
  const line = code.findIndex((each) => /(\)|=>|\belse|\bclass \w+)\s*\{\s*$/.test(each)) + 1;
  if (line === 0) return undefined;
  const fault = (message: string, hint: string): LoadFault =>
    new LoadFault('pasted-language', message, hint, { file, line });
  const blocks = 'In Python a colon opens a block, and indentation shows where it ends.';
  if (code.some((each) => /^\s*def /.test(each)))
    return fault('braces make no block in Python', blocks);
  if (code.some((each) => /\b(function\b|(let|const) \w+ =)/.test(each)))
    return fault(
      'this is JavaScript, in a file whose name says Python',
      "End the file's name in `.js` to have it graded as JavaScript, or write it in Python.",
    );
  return fault('this looks like Java or C, in a file whose name says Python', blocks);
}

function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

/** The indentation that the line most likely should have, and what is wrong with the one it has. */
function misindented(error: string, code: string[], line: number): [string, string] | undefined {
  const above = code
    .slice(0, line - 1)
    .filter((each) => each.trim() !== '')
    .map(indentOf);
  const [own, previous = ''] = [indentOf(code[line - 1] ?? ''), above.at(-1)];
  const step = code.map(indentOf).find((indent, nth) => indent && code[nth]?.trim()) ?? '    ';
  const widthOf = (indent: string): number => indent.replaceAll('\t', '    ').length;
  const gap = (indent: string): number => Math.abs(widthOf(indent) - widthOf(own));
  const open = above.filter((indent, nth) =>
    above.slice(nth).every((later) => later.startsWith(indent)),
  );
  const [nearest = ''] = open.reverse().sort((a, b) => gap(a) - gap(b));
  if (error.startsWith('expected an indented block') && code[line - 1]?.trim() && line > 1)
    return [
      previous + step,
      'the line above opens a block, and this line is not indented under it',
    ];
  if (error.startsWith('unexpected indent'))
    return [previous, 'this line is indented further than the one above, which opens no block'];
  if (error.startsWith('unindent'))
    return [nearest, 'this line is not lined up with any block above it'];
  if (error.startsWith('inconsistent use of tabs'))
    return [
      gap(nearest) === 0 ? nearest : previous + step,
      'tabs and spaces are mixed in the indentation',
    ];
  if (error.startsWith("'return' outside function"))
    return [step, 'this `return` is not indented inside any function'];
  return undefined;
}

/** `error` is CPython's own message. */
export function syntaxFault(error: string, source: SourceFile, line: number): LoadFault {
  const { file, text } = source;
  const code = codeOf(text).split('\n');
  const pasted =
    distantSlip(source) ??
    slipOnLine(code[line - 1] ?? '', { file, line }) ??
    pastedLanguage(code, source);
  if (pasted) return pasted;
  const before = text.split('\n')[line - 1] ?? '';
  const fault = ([cause, message, hint]: Words, after?: string): LoadFault =>
    new LoadFault(
      cause,
      message,
      hint,
      { file, line },
      after ? [{ file, line, before, after }] : [],
    );

  const [indent, wrong] = misindented(error, code, line) ?? [];
  if (wrong) {
    const hint =
      'The lines of one block start in the same column. Indent with spaces only, or with tabs only.';
    return fault(['indentation', wrong, hint], indent + before.trimStart());
  }
  const typos = TYPOS.filter(([, , cause]) => cause !== 'missing-colon' || !/[()[\]]'/.test(error));
  const typo = typoFault(
    [...unclosed(code, line), ...typos],
    { file, line },
    before,
    code[line - 1] ?? '',
  );
  if (typo) return typo;
  const hint =
    'The slip is on this line or just before it. Check the colons, brackets, quotes and spelling.';
  return fault(['syntax-error', `syntax error: ${clipped(error, 200)}`, hint]);
}
