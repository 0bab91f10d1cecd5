// Small questions about nodes, and short ways to make them.
import { binary, literal, type Node, type NodeKind, node, within } from '../../languages/syntax.js';

export const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
export const ROUNDINGS = ['floor', 'ceil', 'trunc', 'round'];

export function is(at: Node | undefined, kind: NodeKind, ...names: string[]): boolean {
  return at?.kind === kind && (names.length === 0 || names.includes(at.name));
}

/** The nodes that hold it, the innermost first. */
export function around({ parent }: Node): Node[] {
  return parent ? [parent, ...around(parent)] : [];
}

export function holds(outer: Node, inner: Node): boolean {
  return outer === inner || (inner.parent !== undefined && holds(outer, inner.parent));
}

export function functionAround(at: Node): Node | undefined {
  return around(at).find((each) => is(each, 'function'));
}

export function isLoop({ kind }: Node): boolean {
  return kind === 'loop' || kind === 'each';
}

export function bodyOf(outer: Node): Node {
  return outer.parts.at(isLoop(outer) ? -2 : -1) as Node;
}

/** The innermost loop of its own function that repeats it. */
export function loopAround(at: Node): Node | undefined {
  const repeats = (each: Node): boolean => isLoop(each) && !holds(each.parts[0] as Node, at);
  const found = around(at).find((each) => repeats(each) || is(each, 'function'));
  return found && isLoop(found) ? found : undefined;
}

export function statementOf(at: Node): Node {
  return !at.parent || (is(at.parent, 'block') && !is(at, 'block')) ? at : statementOf(at.parent);
}

export function isEnding({ kind }: Node): boolean {
  return kind === 'return' || kind === 'throw';
}

export function isComparison(at: Node | undefined): boolean {
  return is(at, 'binary', ...COMPARISONS);
}

/** Whether it is the whole test of a branch or a loop. */
export function isTest(at: Node): boolean {
  const place = { if: 0, conditional: 0, loop: 1 }[at.parent?.kind as string];
  return place !== undefined && at.parent?.parts[place] === at;
}

/** `x / 2`, `x // 2`, `x >> 1` or `x * 0.5`. */
export function isHalving({ kind, name, parts }: Node): boolean {
  const by = { '/': 2, '//': 2, '>>': 1, '>>>': 1, '*': 0.5 }[name];
  return kind === 'binary' && by !== undefined && parts[1]?.value === by;
}

export function contains(outer: Node, test: (at: Node) => boolean): boolean {
  return within(outer).some(test);
}

/** Equal for code that differs only in its layout. */
export function shapeOf({ kind, name, value, parts }: Node): string {
  const written = kind === 'literal' || name === 'error' ? JSON.stringify(value) : '';
  return `${kind} ${name}${written}(${parts.map(shapeOf)})`;
}

export function named(name: string): Node {
  return node('name', [], { name });
}

export function plus(base: Node, amount: number): Node {
  return amount === 0 ? base : binary(amount > 0 ? '+' : '-', base, literal(Math.abs(amount)));
}

export function half(whole: Node): Node {
  return binary('//', whole, literal(2));
}

export function assignment(target: Node, value: Node, operator: string = ''): Node {
  return node('expression', [node('assign', [target, value], { name: operator })]);
}

export function whileLoop(test: Node, body: Node): Node {
  const nothing = node('nothing');
  return node('loop', [nothing, test, nothing, body, nothing], { name: 'while' });
}

export function branch(test: Node, ...then: Node[]): Node {
  return node('if', [test, node('block', then), node('nothing')]);
}
