import type { Node } from '@babel/types';
import type { Contract } from '../../spec/definition.js';
import type { Mistake } from '../mistakes.js';
import type { Patch } from '../source/draft.js';
import type { Names } from '../source/names.js';
import { type Span, type Syntax, spanOf } from '../source/syntax.js';

/** A patch, and the expression or statement that it alters. Without one, it inserts a statement. */
export interface PlacedPatch extends Patch {
  within?: Node;
}

/** One small edit of a file, which may be the repair. */
export interface Change {
  syntax: Syntax;
  patches: PlacedPatch[];
  /** How large an edit it is: about 1 for another operator. The smallest that passes is chosen. */
  size: number;
  /** What is underlined, if this is the repair. */
  blames: Span;
  /** Worked out only for the few changes that get that far. */
  mistake(): Mistake;
  /** Changes with a habit in common are also tried together: a slip is often made twice. */
  habits?: string[];
  /** Edits that make sense only together: each that leads a pairing is tried with each that follows it. */
  leads?: string;
  follows?: string[];
  /** It is such a set of changes. */
  isTwin?: true;
  /** It alters declarations, so it cannot share a program with other changes. */
  isAlone?: true;
}

/** What each family of changes is given. */
export interface Context {
  syntax: Syntax;
  names: Names;
  contract: Contract;
  /** The `code` and the `cause` of each failure that the traces show. */
  symptoms: string[];
}

export type Family = (node: Node, context: Context) => Change[];

const LOOSER_THAN_A_SUM = /^([<>]=?|[=!]==?|>>>?|<<|[&|^])$/;

/** The text of `node`, fit to be added to. */
export function summand(node: Node, syntax: Syntax): string {
  const isLoose =
    node.type === 'BinaryExpression'
      ? LOOSER_THAN_A_SUM.test(node.operator)
      : /^(Conditional|Logical|Assignment|TSAs)Expression$/.test(node.type);
  return isLoose ? `(${syntax.textOf(node)})` : syntax.textOf(node);
}

/** A patch that puts `text` in the place of an expression. A sum gets the brackets that it needs. */
export function replacing(node: Node, text: string, syntax: Syntax): PlacedPatch {
  const parent = syntax.parentOf(node);
  const isSum = / [+-] /.test(text.replace(/\(.*\)|\[.*\]/, ''));
  const bindsTighter =
    parent?.type === 'BinaryExpression'
      ? /^[*/%]$/.test(parent.operator) || (parent.operator === '-' && parent.right === node)
      : parent?.type === 'UnaryExpression' || parent?.type === 'TSNonNullExpression';
  const fitted = isSum && bindsTighter && !node.extra?.parenthesized ? `(${text})` : text;
  const key =
    parent?.type === 'ObjectProperty' && parent.shorthand ? `${syntax.textOf(node)}: ` : '';
  return { ...spanOf(node), text: key + fitted, within: node };
}

export function replacement(
  node: Node,
  text: string,
  size: number,
  syntax: Syntax,
  mistake: Change['mistake'],
): Change {
  return { syntax, patches: [replacing(node, text, syntax)], size, blames: spanOf(node), mistake };
}

/** A patch for the operator that stands between two operands of `node`. */
export function operatorPatch(
  node: Node & { left: Node; right: Node; operator: string },
  operator: string,
  syntax: Syntax,
): PlacedPatch {
  const start = syntax.text.indexOf(node.operator, spanOf(node.left).end);
  return { start, end: start + node.operator.length, text: operator, within: node };
}

/** A statement as the file's author would end it. */
export function statement(text: string, syntax: Syntax): string {
  return /;[ \t]*(\/\/.*)?$/m.test(syntax.text) ? `${text};` : text;
}

export function insertionBefore(node: Node, text: string, syntax: Syntax): PlacedPatch {
  const { start } = spanOf(node);
  const ended =
    /[;}]$/.test(text) || /(^|\n)[ \t]*$/.test(syntax.text.slice(0, start)) ? text : `${text};`;
  return { start, end: start, text: `${ended}\n${syntax.indentOf(node)}` };
}

/** The new statement goes on the line that follows `last`, or else before the block's closing brace. */
export function insertionAtTheEnd(
  block: Node,
  last: Node,
  text: string,
  syntax: Syntax,
): PlacedPatch {
  const closing = spanOf(block).end - 1;
  const lineStart = syntax.text.lastIndexOf('\n', closing) + 1;
  const isOnItsOwn = syntax.text.slice(lineStart, closing).trim() === '';
  return isOnItsOwn
    ? { start: lineStart, end: lineStart, text: `${syntax.indentOf(last)}${text}\n` }
    : { start: closing, end: closing, text: `; ${text} ` };
}

/** Removes a statement, with its lines if it has them to itself. */
export function removal(node: Node, syntax: Syntax): PlacedPatch {
  const { start, end } = spanOf(node);
  const parent = syntax.parentOf(node);
  if (!/^(BlockStatement|SwitchCase|Program)$/.test(parent?.type ?? ''))
    return { start, end, text: '{}', within: node };
  const before = /(?<=^|\n)[ \t]*$/.exec(syntax.text.slice(Math.max(0, start - 200), start))?.[0];
  const after = /^[ \t]*\n/.exec(syntax.text.slice(end))?.[0];
  return before === undefined || after === undefined
    ? { start, end, text: '', within: node }
    : { start: start - before.length, end: end + after.length, text: '', within: node };
}
