import type { AnyNode, CallExpression, Function as FunctionNode } from 'acorn';
import { full, fullAncestor } from 'acorn-walk';
import type { Outline, OwnCall } from '../../functions.js';
import { parseProgram } from './expose.js';

type Definitions = Map<string, AnyNode>;

function nameOf(node: AnyNode): string | undefined {
  if (node.type === 'AssignmentPattern') return nameOf(node.left);
  if (node.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : undefined;
}

function isLiteral(node: AnyNode, value: number): boolean {
  return node.type === 'Literal' && node.value === value;
}

function isHalving(node: AnyNode): boolean {
  if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression') return false;
  const operand = { '/': 2, '>>': 1, '>>>': 1, '*': 0.5 }[node.operator.replace('=', '')];
  return operand !== undefined && isLiteral(node.right, operand);
}

function isStub({ body }: FunctionNode): boolean {
  const [only, ...others] = body.type === 'BlockStatement' ? body.body : [body];
  const result = only?.type === 'ReturnStatement' ? only.argument : only;
  const bare = result?.type === 'UnaryExpression' ? result.argument : result;
  return others.length === 0 && (!bare || /^(ThrowStatement|Literal)$/.test(bare.type));
}

function ownCallOf(call: CallExpression, definitions: Definitions): OwnCall {
  const resolved = (node: AnyNode): AnyNode =>
    (node.type === 'Identifier' && definitions.get(node.name)) || node;
  const args = call.arguments.map(resolved);
  const listed = args.find((argument) => argument.type === 'ArrayExpression')?.elements.length;
  const isLength = (node: AnyNode): boolean => nameOf(resolved(node)) === 'length';
  const isLast = (node: AnyNode): boolean =>
    node.type === 'BinaryExpression' &&
    node.operator === '-' &&
    isLength(node.left) &&
    isLiteral(node.right, 1);
  // A bare number is the end only where it follows a start of 0.
  const bare = args[args.findLastIndex((argument) => isLiteral(argument, 0)) + 1];
  const isBare = (less: number): boolean =>
    listed !== undefined &&
    bare !== undefined &&
    bare !== args[0] &&
    isLiteral(bare, listed - less);
  const end = args.some(isLast) ? 'last' : args.some(isLength) ? 'length' : undefined;
  return {
    count: args.length,
    end: end ?? (isBare(1) ? 'last' : isBare(0) ? 'length' : undefined),
  };
}

function outlineOf(node: FunctionNode, calls: CallExpression[], definitions: Definitions): Outline {
  const mentions = new Set<string>();
  const indexed = new Set<string | undefined>();
  let elementField: string | undefined;
  let halves = false;
  let loops = false;
  let returns = node.expression;
  full(node as AnyNode, (inner) => {
    const name = nameOf(inner);
    if (name !== undefined) mentions.add(name);
    if (inner.type === 'MemberExpression' && (inner.computed || name === 'length'))
      indexed.add(nameOf(inner.object));
    if (
      inner.type === 'MemberExpression' &&
      inner.object.type === 'MemberExpression' &&
      inner.object.computed
    )
      elementField ??= name;
    returns ||= inner.type === 'ReturnStatement' && !!inner.argument;
    halves ||= isHalving(inner);
    loops ||= /^(For|While|DoWhile)/.test(inner.type);
  });
  const params = node.params.filter(({ type }) => type !== 'RestElement');
  const isOutside = ({ start }: AnyNode): boolean => start < node.start || start >= node.end;
  return {
    parameters: params
      .map((param) => nameOf(param) ?? '…')
      .map((name) => ({ name, isIndexed: indexed.has(name) })),
    required: params.findLastIndex(({ type }) => type !== 'AssignmentPattern') + 1,
    isVariadic: params.length < node.params.length || mentions.has('arguments'),
    mentions,
    elementField,
    halves,
    loops,
    returns,
    isStub: isStub(node),
    callsOf: (name) =>
      calls
        .filter((call) => nameOf(call.callee) === name && isOutside(call))
        .map((call) => ownCallOf(call, definitions)),
  };
}

/** Gives the outline of the function that starts at a position in `code`. */
export function outlinesIn(code: string): (line: number, column: number) => Outline | undefined {
  const functions: FunctionNode[] = [];
  const calls: CallExpression[] = [];
  const definitions: Definitions = new Map();
  fullAncestor(parseProgram(code), (node, _, ancestors) => {
    if ('params' in node) functions.push(node);
    if (node.type === 'CallExpression') calls.push(node);
    if (node.type !== 'VariableDeclarator' || !node.init) return;
    // A name that is declared twice means what it does at the top level.
    const isTopLevel = ancestors.filter((outer) => 'params' in outer).length === 1;
    const name = nameOf(node.id) ?? '';
    if (isTopLevel || !definitions.has(name)) definitions.set(name, node.init);
  });
  return (line, column) => {
    const distance = ({ loc }: FunctionNode): number =>
      Math.abs((loc?.start.column ?? 0) + 1 - column);
    const [nearest] = functions
      .filter(({ loc }) => loc?.start.line === line)
      .sort((a, b) => distance(a) - distance(b));
    return nearest && outlineOf(nearest, calls, definitions);
  };
}
