import type { Location, Message } from 'esbuild';
import type { Edit, SourceFile } from '../../../results/result.js';
import { clipped } from '../../../text/words.js';
import { LoadFault } from '../../load-fault.js';
import { distantSlip, slipOnLine } from '../../paste-faults.js';
import { foreignTo, reversed, type Typo, typoFault, unclosed } from '../../typos.js';
import { openBlock } from './open-block.js';

const PASTED: [language: string, pattern: RegExp, ending: string][] = [
  ['Python', /^[ \t]*def \w+\(.*\).*:[ \t\r]*$/m, ', or end its name in `.py`'],
  [
    'Java or C',
    /^[ \t]*((public|private|static) +)*(int|boolean|bool) +\w+ *\( *(const )?[a-z]+(\[\]|<\w+>)?[ &*]+\w/im,
    '',
  ],
];

const foreign = foreignTo('JavaScript');

const TYPOS: Typo[] = [
  foreign(/\b(elif|elseif|elsif)(?= *\()/g, 'else if'),
  foreign(/(?<=[\w)\]] )and(?= )/g, '&&'),
  foreign(/(?<=[\w)\]] )or(?= )/g, '||'),
  foreign(/\bnot (?=[\w(])/g, '!'),
  foreign(/(?<=^\s*|\bfor ?\()(int|boolean|double|float)(?= +\w+ *=)/g, 'let'),
  foreign(/\braise(?= [A-Z])/g, 'throw new'),
  foreign(/(?<=^\s*)#(?= )/g, '//'),
  reversed(/=</g, '<=', 'less or equal'),
  [
    /\belse(?= *\(.*\) *\{)/g,
    'else if',
    'syntax-error',
    '`else` takes no test',
    'Which keywords begin a further branch that has a test?',
  ],
];

/** The lines with blanks for their comments, and letters for their strings. Nothing moves. */
function codeOf(text: string): string[] {
  const hidden = /(["'])(?:\\.|(?!\1)[^\\\n])*\1?|`[^`]*`?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
  return text
    .replace(hidden, (found) => found.replace(/[^\n]/g, found.startsWith('/') ? ' ' : 'x'))
    .split('\n');
}

function slipIn(source: SourceFile, line: number): LoadFault | undefined {
  const code = codeOf(source.text);
  const typos = [...TYPOS, ...unclosed(code, line)];
  const before = source.text.split('\n')[line - 1] ?? '';
  return (
    distantSlip(source) ??
    typoFault(typos, { file: source.file, line }, before, code[line - 1] ?? '') ??
    openBlock(source, code)
  );
}

function pastedLanguage({ file, text }: SourceFile): LoadFault | undefined {
  for (const [language, pattern, ending] of PASTED) {
    const at = text.search(pattern);
    if (at < 0) continue;
    const message = `this is ${language}, in a file whose name says JavaScript or TypeScript`;
    const place = { file, line: text.slice(0, at).split('\n').length };
    return new LoadFault('pasted-language', message, `Write it in that language${ending}.`, place);
  }
  return undefined;
}

function editOf(
  { file, text }: SourceFile,
  line: number,
  change: (text: string) => string,
): Edit[] {
  const before = text.split('\n')[line - 1] ?? '';
  return change(before) === before ? [] : [{ file, line, before, after: change(before) }];
}

/** `declared` is where the constant's name is. */
function letFor(declared: Location | null | undefined, source: SourceFile | undefined): Edit[] {
  if (!declared || !source) return [];
  const at = declared.lineText.lastIndexOf('const', declared.column);
  return editOf(source, declared.line, (line) =>
    at < 0 ? line : `${line.slice(0, at)}let${line.slice(at + 'const'.length)}`,
  );
}

export function syntaxFault(
  { text, location, notes }: Message,
  source: SourceFile | undefined,
): LoadFault {
  const place = source && location ? { file: source.file, line: location.line } : {};
  const near = slipOnLine(location?.lineText ?? '', place);
  if (near) return near;
  const pasted = source && pastedLanguage(source);
  if (pasted) return pasted;
  const opening = notes[0]?.location?.line;
  if (source && opening && text.includes('multi-line comment'))
    return new LoadFault(
      'open-comment',
      'this comment is never closed, so all that follows is part of it',
      'A comment that opens with `/*` runs on to the next `*/`.',
      { file: source.file, line: opening },
      editOf(source, opening, (line) => `${line.trimEnd()} */`),
    );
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
      letFor(notes[0]?.location, source),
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
    (source && slipIn(source, location?.line ?? 0)) ??
    new LoadFault('syntax-error', `syntax error: ${clipped(text, 200)}`, hint, place)
  );
}
