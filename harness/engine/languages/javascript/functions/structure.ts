import type { AnyNode, CallExpression, Function as FunctionNode, NewExpression } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { isHalving, nameOf } from './outline.js';

export type CallSite = CallExpression | NewExpression;

/** What one pass over a program's code finds. */
export interface Structure {
  /** The function that starts at a position, or a class's constructor. */
  functionAt(line: number, column: number): FunctionNode | undefined;
  /** The calls that may be of the program's own functions. */
  sites: CallSite[];
  /** What each variable starts as. */
  definitions: Map<string, AnyNode>;
  /** The names that it calls and never declares. */
  undeclared: string[];
  /** A loop that halves, in no function that has parameters. */
  looseLoop?: AnyNode;
}

function nameDefinedBy(node: AnyNode, parent: AnyNode | undefined): string | undefined {
  if (!parent) return undefined;
  if (/Function|Class/.test(node.type) && 'key' in parent) return nameOf(parent.key);
  if (/Function/.test(node.type) && 'left' in parent) return nameOf(parent.left);
  if (node.type !== 'Identifier') return undefined;
  const isParameter = 'params' in parent && parent.params.includes(node);
  return isParameter || ('id' in parent && parent.id === node) || /Pattern/.test(parent.type)
    ? node.name
    : undefined;
}

function hasParameters(node: AnyNode): boolean {
  return 'params' in node && node.params.length > 0;
}

export function structureOf(tree: AnyNode): Structure {
  const functions: FunctionNode[] = [];
  const calls: CallSite[] = [];
  const defined = new Set<string | undefined>();
  const definitions = new Map<string, AnyNode>();
  let looseLoop: AnyNode | undefined;
  fullAncestor(tree, (node, _, ancestors) => {
    // The first function around it is the bundle's own.
    if (isHalving(node) && ancestors.filter(hasParameters).length <= 1)
      looseLoop ??= ancestors.findLast(({ type }) => /^(For|While|DoWhile)/.test(type));
    if ('params' in node) functions.push(node);
    if (node.type === 'CallExpression' || node.type === 'NewExpression') calls.push(node);
    defined.add(nameDefinedBy(node, ancestors.at(-2)));
    if (node.type !== 'VariableDeclarator' || !node.init) return;
    // A name that is declared twice means what it does at the top level.
    const isTopLevel = ancestors.filter((outer) => 'params' in outer).length === 1;
    const name = nameOf(node.id) ?? '';
    if (isTopLevel || !definitions.has(name)) definitions.set(name, node.init);
  });
  defined.delete(undefined);
  const called = calls.flatMap(({ callee }) => (callee.type === 'Identifier' ? [callee.name] : []));
  return {
    functionAt(line, column) {
      const distance = ({ loc }: FunctionNode): number =>
        Math.abs((loc?.start.column ?? 0) + 1 - column);
      const onLine = functions.filter(({ loc }) => loc?.start.line === line);
      return onLine.sort((a, b) => distance(a) - distance(b))[0];
    },
    sites: calls.filter(({ callee }) => defined.has(nameOf(callee))),
    definitions,
    looseLoop,
    undeclared: [...new Set(called)].filter((name) => !defined.has(name)),
  };
}
