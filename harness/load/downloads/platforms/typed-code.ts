import { DomUtils, parseDocument } from 'htmlparser2';
import { withUnixLineEnds } from '../../../engine/text/line-ends.js';

type Node = ReturnType<typeof parseDocument>['children'][number];

const BLOCK = /^(p|div|pre|li|tr|h\d|blockquote)$/;
const UNSEEN = /^(head|title|script|style)$/;
const FENCED = /^ *```.*\n([\s\S]*?)^ *```/gm;
const PYTHON_FUNCTION = /^[ \t]*def \w+ ?\(/m;
const OPENS_PYTHON =
  /^\s*(def \w+ ?\(|class \w+.*:|import \w+(,|$| as )|from [\w.]+ import |[@#]|"""|\w+ ?=)/;
const PYTHON_PROSE = /^(?![\w.]+\(|return\b)[\p{L}(-][^=]*$/u;
const FUNCTION = /\bfunction\b[^\n(]*\([^)]*\)[^\n{]*\s*\{|\)[^\n=]*=>|\bclass \w+[^\n{]*\s*\{/;
const OPENS_CODE =
  /^\s*((export|import|function|const|let|var|class|type|interface|async)\b.*[({=;'"]|(module\.)?exports\b|['"]use |\/[/*]|#!)/;
const PROSE = /^\s*(?!export\b)[\p{L}(-][^;{}=]*$/u;

/** What a browser would show, but with indentation kept. */
function textIn(nodes: Node[]): string {
  let text = '';
  const endLine = (): void => {
    if (text !== '' && !text.endsWith('\n')) text += '\n';
  };
  const visit = (node: Node, isPreformatted: boolean): void => {
    if (node.type === 'text') {
      // A line break in the markup beside a tag that made one is not a second one.
      const isLineStart = !isPreformatted && (text === '' || text.endsWith('\n'));
      text += isLineStart ? node.data.replace(/^[ \t]*\n/, '') : node.data;
    }
    if (!('attribs' in node) || UNSEEN.test(node.name)) return;
    if (node.name === 'br') text += '\n';
    if (BLOCK.test(node.name)) endLine();
    for (const child of node.children) visit(child, isPreformatted || node.name === 'pre');
    if (BLOCK.test(node.name)) endLine();
  };
  for (const node of nodes) visit(node, false);
  // Editors keep indentation with hard spaces, and their caret's place with invisible ones.
  return text.replaceAll('\u00a0', ' ').replace(/[\u200b\ufeff]/g, '');
}

export function isTypedPython(text: string): boolean {
  return PYTHON_FUNCTION.test(text);
}

/** A greeting before the code, or thanks after it, becomes a comment. */
function withProseAsComments(text: string): string {
  const [opening, prose, marker] = isTypedPython(text)
    ? [OPENS_PYTHON, PYTHON_PROSE, '#']
    : [OPENS_CODE, PROSE, '//'];
  const lines = text.trimEnd().split('\n');
  const first = lines.findIndex((line) => opening.test(line));
  const last = lines.findLastIndex((line) => line.trim() !== '' && !prose.test(line));
  const isProse = (line: string, nth: number): boolean =>
    line.trim() !== '' && (nth < first || nth > last);
  return lines.map((line, nth) => (isProse(line, nth) ? `${marker} ${line}` : line)).join('\n');
}

/** The code in a page that holds a text box's content, unless it has only words. */
export function typedCode(html: string, hasCanvasHeading: boolean): string | undefined {
  const { children } = parseDocument(withUnixLineEnds(html));
  const heading = hasCanvasHeading && DomUtils.findOne(({ name }) => name === 'h1', children);
  const box = heading && DomUtils.nextElementSibling(heading);
  const content = box ? [box] : children;
  const whole = textIn(content);
  const fenced = [...whole.matchAll(FENCED)].map(([, code = '']) => code);
  const blocks = DomUtils.findAll(({ name }) => name === 'pre', content);
  // Where the student marked what is code, the rest is not.
  const code = [fenced.join(''), textIn(blocks), whole].find(
    (text) => FUNCTION.test(text) || isTypedPython(text),
  );
  return code && `${withProseAsComments(code.replace(/^\s*\n/, ''))}\n`;
}
