import { parse } from '@babel/parser';
import type { Function as FunctionNode, Loop, Node } from '@babel/types';
import { loaderOf } from '../../languages/javascript/compile/submission-files.js';
import type { SourceFile } from '../../results/result.js';

export interface Span {
  start: number;
  end: number;
}

/** Types, comments and positions: nothing in them runs. */
const PASSED_OVER = /^(loc|extra|type[A-Z]\w*|returnType|\w+Comments|directives|decorators)$/;
const TYPES_ONLY = /^(TS(Interface|TypeAlias|Enum|Module)Declaration|TSDeclare|ImportDeclaration)/;

export function spanOf(node: Node): Span {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return node !== undefined && 'params' in node && 'body' in node;
}

export function isLoop(node: Node | undefined): node is Loop {
  return /^(While|DoWhile|For|ForOf|ForIn)Statement$/.test(node?.type ?? '');
}

/** What `x!` and `x as number` stand for. */
export function withoutTypes(node: Node): Node {
  return node.type.startsWith('TS') && 'expression' in node && typeof node.expression === 'object'
    ? withoutTypes(node.expression as Node)
    : node;
}

/** One file of a solution, parsed as the student wrote it. */
export class Syntax {
  /** Every node, each before its children. */
  readonly nodes: Node[] = [];
  private errors = 0;
  private readonly parents = new Map<Node, Node>();

  private constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  /** Undefined for data, and for the rare source that the compiler takes but this parser does not. */
  static of({ file, text }: SourceFile): Syntax | undefined {
    const loader = loaderOf(file);
    if (loader === 'json') return undefined;
    const syntax = new Syntax(file, text);
    try {
      const { program, errors } = parse(text, {
        sourceType: 'unambiguous',
        plugins: loader.startsWith('ts') ? ['typescript'] : [],
        allowReturnOutsideFunction: true,
        attachComment: false,
        errorRecovery: true,
      });
      syntax.errors = errors?.length ?? 0;
      syntax.visit(program);
      return syntax;
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** Whether the file would still be well formed with this text. */
  admits(text: string): boolean {
    return Syntax.of({ file: this.file, text })?.errors === this.errors;
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The innermost first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let at = this.parentOf(node); at; at = this.parentOf(at)) ancestors.push(at);
    return ancestors;
  }

  functionAround(node: Node): FunctionNode | undefined {
    return this.ancestorsOf(node).find(isFunction);
  }

  /** Within the node's own function. */
  loopAround(node: Node): Loop | undefined {
    const nearest = this.ancestorsOf(node).find((each) => isLoop(each) || isFunction(each));
    return isLoop(nearest) ? nearest : undefined;
  }

  /** The node and all below it. */
  within(outer: Node): Node[] {
    const { end } = spanOf(outer);
    const from = this.nodes.indexOf(outer);
    let until = from + 1;
    while (until < this.nodes.length && (this.nodes[until]?.start ?? end) < end) until++;
    return this.nodes.slice(from, until);
  }

  textOf(node: Node): string {
    return this.text.slice(node.start ?? 0, node.end ?? 0);
  }

  /** `low`, `this.low`, `range.low`; undefined for anything else. */
  pathOf(given: Node | null | undefined): string | undefined {
    const node = given && withoutTypes(given);
    if (node?.type === 'Identifier') return node.name;
    if (node?.type === 'ThisExpression') return 'this';
    if (node?.type !== 'MemberExpression' || node.computed) return undefined;
    const object = this.pathOf(node.object);
    return object && `${object}.${this.textOf(node.property)}`;
  }

  /** The white space that opens the line on which `node` starts. */
  indentOf(node: Node): string {
    const start = this.text.lastIndexOf('\n', (node.start ?? 0) - 1) + 1;
    return /^[ \t]*/.exec(this.text.slice(start))?.[0] ?? '';
  }

  private visit(node: Node): void {
    this.nodes.push(node);
    const children = Object.entries(node)
      .flatMap(([key, value]) => (typeof value === 'object' && !PASSED_OVER.test(key) ? value : []))
      .filter(
        (child): child is Node => typeof child?.type === 'string' && !TYPES_ONLY.test(child.type),
      )
      .sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
    for (const child of children) {
      this.parents.set(child, node);
      this.visit(child);
    }
  }
}
