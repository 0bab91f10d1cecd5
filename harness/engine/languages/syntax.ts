// A solution's code in a form that knows no language. Repairs edit this tree, and try their edits in
// an interpreter of it. That only chooses the edits: a real grading of the new text proves them.
import type { Cause } from '../results/cause.js';
import type { SourceFile } from '../results/result.js';

/** Each with its `parts` in square brackets. A part that is left out is a `nothing`. */
type Expression =
  /** `value` is a number, a string, a boolean, null, or undefined. */
  | 'literal'
  /** A variable. `this` is one too. */
  | 'name'
  /** [object]. Here and in the next three, `value` is 'optional' when the object may be absent. */
  | 'field'
  /** [list, index]. `value` may be 'from-end', where a negative index is not otherwise taken so. */
  | 'index'
  /** [list, from, to] */
  | 'slice'
  /** [list] */
  | 'length'
  /** [callee, ...arguments]. Calling a class makes an object. An `entry` is a named argument. */
  | 'call'
  /** [...arguments], a method's object first. `name` is one that repair/model/built-ins.ts knows. */
  | 'built-in'
  /**
   * [left, right]. `name` is one of + - * / // % ** << >> >>> & | ^ < <= > >= == != and or ?? and `,`.
   * `value` is 'loose' for an equality that converts, and 'chained' when `left` is a comparison
   * whose right side is compared again, as in Python's `a <= b < c`.
   */
  | 'binary'
  /** [operand]. `name` is one of - + ~ not typeof. */
  | 'unary'
  /** [test, then, otherwise] */
  | 'conditional'
  /** [target, value]. `name` is empty, or the operator of `+=`. A `list` or `record` unpacks. */
  | 'assign'
  /** [target]. `name` is + or -. `value` is true when it gives the old value. */
  | 'update'
  /** [...items] */
  | 'list'
  /** [...entries] */
  | 'record'
  /** [value] */
  | 'entry'
  /** [list] */
  | 'spread'
  /**
   * [...parameters, body]. A parameter is a target, or an `assign` of its default. The body is a block
   * or an expression. As a statement it defines `name`. `value` is 'arrow' when it has no `this` of
   * its own, 'takes-self' when a method's object is its first parameter, 'static', 'getter' or 'async'.
   */
  | 'function'
  /** [...members]: functions, and an `entry` for each field. The constructor is named `constructor`. */
  | 'class';

type Statement =
  /** [...statements]. `value` is 'bare' when it cannot take another line as it is written. */
  | 'block'
  /** [expression] */
  | 'expression'
  /** [...names and assigns]. `name` is const, let, or var for one that is in `locals`. */
  | 'declare'
  /** [test, block, block]. An `else if` is a bare block that holds one `if`. */
  | 'if'
  /** [start, test, step, block, block that runs unless it breaks]. `name` is while, for or do. */
  | 'loop'
  /** [target or declare, list, block, block that runs unless it breaks] */
  | 'each'
  /** [value] */
  | 'return'
  /** [value] */
  | 'throw'
  | 'break'
  | 'continue'
  /** [block, name of what is caught, block that handles it, block that always runs] */
  | 'try'
  /** [value, ...cases] */
  | 'switch'
  /** [value, block]. It runs on into the next, unless the syntax `isStrict`. */
  | 'case';

/** `unknown` is any other code. It does nothing and gives nothing, so a search that needs it gets no fix. */
export type NodeKind = Expression | Statement | 'nothing' | 'unknown';

/** Those of numbers, and those that take a function, do as JavaScript's of the same name. */
export const BUILT_INS = [
  ...['floor', 'ceil', 'trunc', 'round', 'abs', 'min', 'max', 'sign', 'sqrt', 'log2', 'clz32'],
  ...['random', 'range', 'number', 'isInteger', 'isList', 'print'],
  // Joins its arguments as text.
  'text',
  // [message]. The node's `value` is the name of the error's class.
  'error',
  // These three read every element, and give a list. `sort` also changes its argument.
  ...['copy', 'sorted', 'sort'],
  ...['localeCompare', 'indexOf', 'includes', 'push', 'pop', 'shift', 'splice'],
  ...['map', 'filter', 'forEach', 'every', 'some', 'find', 'findIndex', 'reduce'],
] as const;

export interface Span {
  start: number;
  end: number;
}

export interface Patch extends Span {
  text: string;
}

/** Its span counts UTF-16 units, leaves out brackets around it, and is −1 for code that an edit adds. */
export interface Node extends Span {
  kind: NodeKind;
  name: string;
  value: number | string | boolean | null | undefined;
  parts: Node[];
  /** For a function or a file: the variables that belong to all of it, wherever they are set. */
  locals: string[] | undefined;
  /** The repair fills this in, for the student's own nodes. */
  parent: Node | undefined;
  /** What stands in its place while an edit is tried. */
  swap: Node | undefined;
  /** A bit for each trial call that has run it. */
  hits: number;
}

/** Every node is made here, so that all have one shape, which the interpreter needs to be quick. */
export function node(kind: NodeKind, parts: Node[] = [], facts: Partial<Node> = {}): Node {
  const { name = '', value, start = -1, end = -1, locals } = facts;
  return {
    kind,
    name,
    value,
    parts,
    start,
    end,
    locals,
    parent: undefined,
    swap: undefined,
    hits: 0,
  };
}

export function instead(at: Node, ...put: Node[]): Change[] {
  return [{ at, where: 'instead', put }];
}

export function literal(value: Node['value']): Node {
  return node('literal', [], { value });
}

export function binary(name: string, ...parts: Node[]): Node {
  return node('binary', parts, { name });
}

/** A node as it is written, for an edit that moves it or wraps it. */
export function copy(original: Node): Node {
  return node(original.kind, original.parts, original);
}

/** `put` may hold parts of `at`. To hold `at` itself, it holds a `copy`. */
export interface Change {
  at: Node;
  /** Only a statement has a before and an after, and is replaced by none or by several. */
  where: 'instead' | 'before' | 'after';
  put: Node[];
  /** The same change as text, where `Syntax.write` would not do. */
  patches?: Patch[];
}

/** A likely mistake of the language's own, such as `=` for `===`. It is reported only if it is proved. */
export interface Slip {
  changes: Change[];
  /** The same edit as text, where `Syntax.write` would not do. */
  patches?: Patch[];
  /** What is underlined. */
  blames: Span;
  cause: Cause;
  message: string;
  hint: string;
}

export interface ParsedFile extends SourceFile {
  /** A block. All files share one scope, so imports are left out and exports are plain statements. */
  root: Node;
  slips: Slip[];
}

/** A parsed solution. */
export interface Syntax {
  /** The entry first. */
  files: ParsedFile[];
  /**
   * True for Python's rules: a bad index, a variable with no value, a wrong count of arguments and
   * arithmetic on what is no number all raise; a negative index counts from the end; an empty list is
   * false; lists are equal by their items; `indexOf` raises for an absent value. False for JavaScript's.
   */
  isStrict: boolean;
  /** Whether assigning to a name that was never declared makes a global, rather than an error. */
  makesGlobals: boolean;
  /** The class of the error that an edit throws for "not found". */
  errorName: string;
  /**
   * Source for a node that an edit adds, given that of its parts, which have the brackets that they
   * need. Lines after the first are indented as if the first were not. A block's parts are statements,
   * perhaps none, and its text is all that follows the header's `)` or `:`.
   */
  write(added: Node, parts: string[]): string;
}

/** The node and all below it, each before its parts. */
export function within(outer: Node, found: Node[] = []): Node[] {
  found.push(outer);
  for (const part of outer.parts) within(part, found);
  return found;
}
