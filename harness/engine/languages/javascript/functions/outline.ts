import type { AnyNode, Function as FunctionNode } from 'acorn';
import { full } from 'acorn-walk';
import type { Outline } from '../../functions.js';

export function nameOf(node: AnyNode): string | undefined {
  if (node.type === 'AssignmentPattern') return nameOf(node.left);
  if (node.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : undefined;
}

export function isHalving(node: AnyNode): boolean {
  if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression') return false;
  const operand = { '/': 2, '>>': 1, '>>>': 1, '*': 0.5 }[node.operator.replace('=', '')];
  return operand !== undefined && node.right.type === 'Literal' && node.right.value === operand;
}

function isStub({ body }: FunctionNode): boolean {
  const [only, ...others] = body.type === 'BlockStatement' ? body.body : [body];
  const result = only?.type === 'ReturnStatement' ? only.argument : only;
  const bare = result?.type === 'UnaryExpression' ? result.argument : result;
  return others.length === 0 && (!bare || /^(ThrowStatement|Literal)$/.test(bare.type));
}

/** `id` in `user.id`, `user['id']` and `{ id } = user`, and `0` in `pairs[middle][0]`. */
function fieldsTakenBy(node: AnyNode): (string | undefined)[] {
  if (node.type === 'ObjectPattern')
    return node.properties.map((each) => ('key' in each ? nameOf(each.key) : undefined));
  if (node.type === 'VariableDeclarator' && node.id.type === 'ArrayPattern')
    return node.init?.type === 'MemberExpression' ? node.id.elements.map((_, nth) => `${nth}`) : [];
  if (node.type !== 'MemberExpression' || node.object.type === 'ThisExpression') return [];
  const { object, property } = node;
  // `Number.EPSILON` is no field of an element's.
  if (/^[A-Z]/.test(object.type === 'Identifier' ? object.name : '')) return [];
  if (property.type !== 'Literal') return [nameOf(node)];
  const isOfElement = object.type === 'MemberExpression' && object.computed;
  return isOfElement || typeof property.value === 'string' ? [`${property.value}`] : [];
}

/** What the function does with elements, whether it indexes for them or holds them in variables. */
function elementUses(parts: AnyNode[]): Pick<Outline, 'comparesElements' | 'indexesTwice'> {
  const isIndexing = (node?: AnyNode | null): boolean =>
    node?.type === 'MemberExpression' && node.computed;
  const held = parts.flatMap((node) => {
    if (node.type === 'VariableDeclarator' && isIndexing(node.init)) return nameOf(node.id) ?? [];
    const isSet = node.type === 'AssignmentExpression' && isIndexing(node.right);
    return (isSet && nameOf(node.left)) || [];
  });
  const isElement = (node: AnyNode): boolean =>
    isIndexing(node) || (node.type === 'Identifier' && held.includes(node.name));
  return {
    comparesElements: parts.some(
      (node) =>
        node.type === 'BinaryExpression' &&
        /^[<>]=?$/.test(node.operator) &&
        [node.left, node.right].every(isElement) &&
        ![node.left, node.right].every(
          (side) => 'property' in side && side.property.type === 'Literal',
        ),
    ),
    indexesTwice: parts.some(
      (node) =>
        node.type === 'MemberExpression' &&
        isElement(node.object) &&
        (node.computed ? node.property.type !== 'Literal' : nameOf(node) === 'length'),
    ),
  };
}

function returnsBoolean(parts: AnyNode[]): boolean {
  const isTruth = (node?: AnyNode | null): boolean =>
    node?.type === 'Literal'
      ? typeof node.value === 'boolean'
      : !!node && /^(True|False)$/.test(nameOf(node) ?? '');
  const settings = parts.flatMap((node) => {
    if (node.type === 'VariableDeclarator') return { name: nameOf(node.id), value: node.init };
    return node.type === 'AssignmentExpression'
      ? { name: nameOf(node.left), value: node.right }
      : [];
  });
  const isFlag = (node: AnyNode): boolean => {
    const own = settings.filter(({ name, value }) => value && name && name === nameOf(node));
    return own.length > 0 && own.every(({ value }) => isTruth(value));
  };
  return parts
    .flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || [])
    .some(
      (node) =>
        (node.type === 'Literal' && node.value === true) ||
        (node.type === 'BinaryExpression' && node.operator.startsWith('==')) ||
        nameOf(node) === 'True' ||
        isFlag(node),
    );
}

/** `asWritten` undoes esbuild's renaming. */
export function outlineOf(node: FunctionNode, asWritten: (name: string) => string): Outline {
  const mentions = new Set<string>();
  const indexed = new Set<string | undefined>();
  const called = new Set<string>();
  const fields = new Set<string>();
  const parts: AnyNode[] = [];
  let halves = false;
  let loops = false;
  let returns = node.expression;
  full(node as AnyNode, (inner) => {
    parts.push(inner);
    const name = nameOf(inner);
    if (name !== undefined) mentions.add(name);
    if (inner.type === 'MemberExpression' && (inner.computed || name === 'length'))
      indexed.add(nameOf(inner.object));
    for (const field of fieldsTakenBy(inner)) if (field !== undefined) fields.add(field);
    // A method is no field. Its call is visited after it.
    if (inner.type === 'CallExpression') fields.delete(nameOf(inner.callee) ?? '');
    if (inner.type === 'CallExpression' && inner.callee.type === 'Identifier')
      called.add(inner.callee.name);
    returns ||= inner.type === 'ReturnStatement' && !!inner.argument;
    halves ||= isHalving(inner);
    loops ||= /^(For|While|DoWhile)/.test(inner.type);
  });
  const params = node.params.filter(({ type }) => type !== 'RestElement');
  return {
    parameters: params
      .map((param) => nameOf(param) ?? '…')
      .map((name) => ({
        name: asWritten(name),
        isIndexed: indexed.has(name),
        isCalled: called.has(name),
      })),
    required: params.findLastIndex(({ type }) => type !== 'AssignmentPattern') + 1,
    isVariadic: params.length < node.params.length || mentions.has('arguments'),
    mentions,
    fields: [...fields].filter((field) => field !== 'length'),
    ...elementUses(parts),
    halves,
    loops,
    returns,
    returnsBoolean: returnsBoolean(parts),
    isStub: isStub(node),
  };
}
