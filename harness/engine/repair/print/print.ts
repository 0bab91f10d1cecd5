// Writes edits into the student's own text, and leaves all the rest as it was.
import {
  type Change,
  type Node,
  node,
  type ParsedFile,
  type Patch,
  type Syntax,
  within,
} from '../../languages/syntax.js';
import type { SourceFile } from '../../results/result.js';
import { apply, changesOf, type Edit, INLINE, undo } from '../edits/edit.js';
import { fileOf } from '../parts/code.js';
import { COMPARISONS, is } from '../parts/nodes.js';
import type { Variables } from '../parts/variables.js';

/** Looser operators first. Bitwise ones bind differently from one language to the next. */
const LEVELS = [
  [','],
  ['or', '??'],
  ['and'],
  COMPARISONS,
  ['|', '^', '&', '<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '//', '%'],
  ['**'],
];
const TIGHT = LEVELS.length;

function levelOf({ kind, name }: Node): number {
  if (kind === 'binary') return LEVELS.findIndex((level) => level.includes(name));
  if (kind === 'unary') return name === 'not' ? 2.5 : TIGHT;
  return kind === 'conditional' || kind === 'assign' || kind === 'function' ? 0.5 : TIGHT + 1;
}

function needsBrackets(part: Node, outer: Node, nth: number): boolean {
  const [own, level] = [levelOf(part), levelOf(outer)];
  if (is(outer, 'unary')) return own < TIGHT;
  if (is(outer, 'conditional')) return own < 1 && nth < 2;
  if (!is(outer, 'binary'))
    return /^(field|index|slice|call)$/.test(outer.kind) && nth === 0 && own <= TIGHT;
  if (is(outer, 'binary', '+') && is(part, 'binary', '+', '-')) return false;
  return (
    own < level ||
    (own === level && nth > 0) ||
    (level === 3 && own === 4) ||
    (level === 4 && own < TIGHT)
  );
}

class Printer {
  constructor(
    private readonly file: ParsedFile,
    private readonly syntax: Syntax,
    private readonly patches: Patch[],
  ) {}

  private indentAt(offset: number): string {
    const { text } = this.file;
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ?? '';
  }

  /** A stretch of the text. Each patch is made once. */
  private source(from: number, to: number): string {
    const nth = this.patches.findIndex(({ start, end }) => start >= from && end <= to);
    const [patch] = nth < 0 ? [] : this.patches.splice(nth, 1);
    if (!patch) return this.file.text.slice(from, to);
    return this.source(from, patch.start) + patch.text + this.source(patch.end, to);
  }

  /** Lines after the first are indented as if the first were not. */
  private written(given: Node): string {
    const at = given.swap ?? given;
    if (at.start >= 0) return this.spliced(at).replaceAll(`\n${this.indentAt(at.start)}`, '\n');
    const parts = at.parts.map((part, nth) => {
      const text = this.written(part);
      return needsBrackets(part.swap ?? part, at, nth) ? `(${text})` : text;
    });
    if (!is(at, 'block')) return this.syntax.write(at, parts);
    const statements = parts.filter((text) => text !== '');
    return at.name === INLINE ? statements.join('\n') : this.syntax.write(at, statements);
  }

  /** One of the student's nodes, as it stands in the file. */
  spliced(at: Node): string {
    const { text } = this.file;
    const counts = at.parts.map(({ swap }) => (is(swap, 'block', INLINE) ? swap?.parts.length : 1));
    const isOutgrown =
      at.value === 'bare'
        ? counts.some((count) => count !== 1)
        : counts.every((count) => count === 0);
    if (is(at, 'block') && counts.length > 0 && isOutgrown)
      return this.written(node('block', at.parts)).replaceAll('\n', `\n${this.indentAt(at.start)}`);
    let [result, from] = ['', at.start];
    for (const part of at.parts
      .filter(({ start }) => start >= 0)
      .sort((a, b) => a.start - b.start)) {
      if (part.start < from) continue;
      result += this.source(from, part.start);
      from = part.end;
      if (!part.swap) {
        result += this.spliced(part);
        continue;
      }
      const put = this.written(part).replaceAll('\n', `\n${this.indentAt(part.start)}`);
      const isBracketed = /\(\s*$/.test(result) && /^\s*\)/.test(text.slice(from, from + 9));
      const isShorthand = is(at, 'entry') && part.start === at.start;
      const endsLine = /^[ \t]*\r?\n/.test(text.slice(from));
      if (put === '' && endsLine && /\n[ \t]*$/.test(result))
        result = result.replace(/\r?\n[ \t]*$/, '');
      else if (isShorthand) result += `${at.name}: ${put}`;
      else
        result +=
          !isBracketed && needsBrackets(part.swap, at, at.parts.indexOf(part)) ? `(${put})` : put;
    }
    return result + this.source(from, at.end);
  }
}

/** The declarations of constants that the changes assign to. */
function constantsSetBy(changes: Change[], variables: Variables): Node[] {
  const names = changes.flatMap(({ at, put }) => {
    const setters = put
      .flatMap((each) => within(each))
      .filter((each) => is(each, 'assign') && each.start < 0);
    const isTarget = is(at.parent, 'assign') && at.parent?.parts[0] === at;
    return [...setters.map(({ parts }) => parts[0]), ...(isTarget ? put : [])].map(
      (each) => each?.name,
    );
  });
  const declarations = variables.all
    .filter(({ name }) => names.includes(name))
    .map(({ first }) => first.parent?.parent as Node);
  return [...new Set(declarations)].filter((each) => is(each, 'declare', 'const'));
}

/** Each file's text after these edits. No others may be applied meanwhile. */
export function printed(edits: Edit[], syntax: Syntax, variables: Variables): SourceFile[] {
  const changes = changesOf(edits);
  apply(
    edits.map((each) => ({ ...each, changes: each.changes.filter(({ patches }) => !patches) })),
  );
  const patched = [
    ...changes,
    ...constantsSetBy(changes, variables).map((at) => ({
      at,
      patches: [{ start: at.start, end: at.start + 'const'.length, text: 'let' }],
    })),
  ];
  const sources = syntax.files.map((file) => {
    const patches = patched.flatMap(({ at, patches = [] }) =>
      fileOf(at, syntax) === file ? patches : [],
    );
    return { file: file.file, text: new Printer(file, syntax, patches).spliced(file.root) };
  });
  undo(edits);
  return sources;
}
