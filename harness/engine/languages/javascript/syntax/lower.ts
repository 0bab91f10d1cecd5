// From acorn's tree to the neutral one.
import type { AnyNode, CallExpression, Class, Function as FunctionNode, Program } from 'acorn';
import { BUILT_INS, type Node, type NodeKind, node, within } from '../../syntax.js';

type Given = AnyNode | null | undefined;
/** What the TypeScript plugin adds around an expression or a parameter. */
type Typed = { type: string; expression?: AnyNode; parameter?: AnyNode };

const OPERATORS: Record<string, string> = {
  '===': '==',
  '!==': '!=',
  '&&': 'and',
  '||': 'or',
  '!': 'not',
};
const CONSTANTS = new Map([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
]);
const FUNCTIONS = new Map([
  ['parseInt', 'trunc'],
  ['Number.parseInt', 'trunc'],
  ['Number', 'number'],
  ['Number.isInteger', 'isInteger'],
  ['Array.isArray', 'isList'],
  ['Array.from', 'copy'],
  ['structuredClone', 'copy'],
  ['String', 'text'],
  ['JSON.stringify', 'text'],
]);
const METHODS = new Map([
  ['toSorted', 'sorted'],
  ['lastIndexOf', 'indexOf'],
  ['join', 'text'],
  ['toString', 'text'],
  ['toLowerCase', 'text'],
]);

function isBuiltIn(name: string): boolean {
  return BUILT_INS.some((each) => each === name);
}

function nameOf(key: Given): string {
  return key && 'name' in key ? key.name : key?.type === 'Literal' ? `${key.value}` : '';
}

/** The variables that `var` declares in a body, outside its inner functions. */
function varsIn(body: Node): string[] {
  if (body.kind === 'function') return [];
  if (body.kind !== 'declare' || body.name !== 'var') return body.parts.flatMap(varsIn);
  return body.parts
    .flatMap((part) => within(part.kind === 'assign' ? (part.parts[0] as Node) : part))
    .flatMap(({ kind, name }) => (kind === 'name' ? name : []));
}

export function lower(program: Program, text: string): Node {
  const made = (kind: NodeKind, at: AnyNode, parts: Node[], facts: Partial<Node> = {}): Node =>
    node(kind, parts, { start: at.start, end: at.end, ...facts });
  const all = (list: Given[]): Node[] => list.map(one);
  const block = (body: Given): Node =>
    !body
      ? node('nothing')
      : body.type === 'BlockStatement'
        ? one(body)
        : made('block', body, [one(body)], { value: 'bare' });

  function ofFunction(given: FunctionNode, at: AnyNode, name: string, value?: string): Node {
    const body = one(given.body);
    // TypeScript's `constructor(private low)` sets a field.
    for (const { parameter } of given.params as Typed[]) {
      const field = nameOf(parameter?.type === 'AssignmentPattern' ? parameter.left : parameter);
      const target = node('field', [node('name', [], { name: 'this' })], { name: field });
      const setting = node('assign', [target, node('name', [], { name: field })]);
      if (field) body.parts.unshift(node('expression', [setting]));
    }
    if (given.generator) return made('unknown', at, []);
    const facts = { name, value: given.async ? 'async' : value, locals: varsIn(body) };
    return made('function', at, [...all(given.params), body], facts);
  }

  function ofClass(given: Class & AnyNode): Node {
    const members = given.body.body.flatMap((member) => {
      if (member.type === 'PropertyDefinition')
        return made('entry', member, [one(member.value)], { name: nameOf(member.key) });
      if (member.type !== 'MethodDefinition' || !member.value.body) return [];
      const sort = member.static ? 'static' : member.kind === 'get' ? 'getter' : undefined;
      return ofFunction(member.value, member, nameOf(member.key), sort);
    });
    return made('class', given, members, { name: nameOf(given.id) });
  }

  function ofCall(call: Pick<CallExpression, 'callee' | 'arguments'> & AnyNode): Node {
    const { callee } = call;
    const path = text.slice(callee.start, callee.end);
    const args = all(call.arguments);
    const builtIn = (name: string, parts: Node[], value?: string): Node =>
      made('built-in', call, parts, { name, value });
    if (/^(Range|Type)?Error$/.test(path)) return builtIn('error', args, path);
    if (path.startsWith('console.')) return builtIn('print', args);
    if (path === 'Math.pow') return made('binary', call, args, { name: '**' });
    const free = FUNCTIONS.get(path) ?? /^Math\.(\w+)$/.exec(path)?.[1];
    if (free && isBuiltIn(free)) return builtIn(free, args);

    const borrowed = /^Array\.prototype\.(\w+)\.call$/.exec(path)?.[1];
    const isMethod = callee.type === 'MemberExpression' && !callee.computed;
    const method = borrowed ?? (isMethod ? nameOf(callee.property) : '');
    const known = METHODS.get(method) ?? method;
    const isOwn = /^\w+$/.test(method) && new RegExp(`[^.\\w]${method}\\s*[(:=]`).test(text);
    if (
      !isMethod ||
      isOwn ||
      known in Math ||
      !(isBuiltIn(known) || known === 'slice' || known === 'at')
    )
      return made('call', call, [one(callee), ...args], { name: call.type });
    const parts = borrowed ? args : [one(callee.object), ...args];
    if (known === 'at') return made('index', call, parts, { value: 'from-end' });
    if (known !== 'slice') return builtIn(known, parts);
    return made('slice', call, [...parts, node('nothing'), node('nothing')].slice(0, 3));
  }

  function one(given: Given): Node {
    if (!given) return node('nothing');
    const as = (kind: NodeKind, parts: Given[], facts?: Partial<Node>): Node =>
      made(kind, given, all(parts), facts);
    switch (given.type) {
      case 'Literal':
        return 'regex' in given
          ? as('unknown', [])
          : as('literal', [], {
              value: typeof given.value === 'bigint' ? Number(given.value) : (given.value as null),
            });
      case 'TemplateLiteral': {
        const texts = given.quasis.map(({ value }) => node('literal', [], { value: value.cooked }));
        if (given.expressions.length === 0) return as('literal', [], { value: texts[0]?.value });
        const parts = texts.flatMap((part, nth) => [
          part,
          ...all(given.expressions.slice(nth, nth + 1)),
        ]);
        return made('built-in', given, parts, { name: 'text' });
      }
      case 'Identifier':
        return CONSTANTS.has(given.name)
          ? as('literal', [], { value: CONSTANTS.get(given.name) })
          : as('name', [], { name: given.name });
      case 'ThisExpression':
        return as('name', [], { name: 'this' });
      case 'MemberExpression': {
        const value = given.optional ? 'optional' : undefined;
        if (given.computed) return as('index', [given.object, given.property], { value });
        const name = nameOf(given.property);
        return as(name === 'length' ? 'length' : 'field', [given.object], { name, value });
      }
      case 'CallExpression':
      case 'NewExpression':
        return ofCall(given);
      case 'BinaryExpression':
      case 'LogicalExpression': {
        const { operator } = given;
        const value = operator === '==' || operator === '!=' ? 'loose' : undefined;
        const name = OPERATORS[operator] ?? operator;
        return as('binary', [given.left, given.right], { name, value });
      }
      case 'SequenceExpression':
        return all(given.expressions).reduce((left, right) =>
          node('binary', [left, right], { name: ',', start: given.start, end: right.end }),
        );
      case 'UnaryExpression': {
        const { operator, argument } = given;
        if (operator === '-' && argument.type === 'Literal' && typeof argument.value === 'number')
          return as('literal', [], { value: -argument.value });
        return as('unary', [argument], { name: OPERATORS[operator] ?? operator });
      }
      case 'ConditionalExpression':
        return as('conditional', [given.test, given.consequent, given.alternate]);
      case 'AssignmentExpression': {
        const operator = given.operator.slice(0, -1);
        return as('assign', [given.left, given.right], { name: OPERATORS[operator] ?? operator });
      }
      case 'AssignmentPattern':
        return as('assign', [given.left, given.right]);
      case 'UpdateExpression':
        return as('update', [given.argument], { name: given.operator[0], value: !given.prefix });
      case 'ArrayExpression':
      case 'ArrayPattern':
        return as('list', given.elements);
      case 'ObjectExpression':
      case 'ObjectPattern':
        return as('record', given.properties);
      case 'Property': {
        const name = nameOf(given.key);
        if (given.kind !== 'get') return as('entry', [given.value], { name });
        const getter = ofFunction(given.value as FunctionNode, given.value, name, 'getter');
        return made('entry', given, [getter], { name });
      }
      case 'SpreadElement':
      case 'RestElement':
        return as('spread', [given.argument]);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return ofFunction(given, given, nameOf(given.id));
      case 'ArrowFunctionExpression':
        return ofFunction(given, given, '', 'arrow');
      case 'ClassDeclaration':
      case 'ClassExpression':
        return ofClass(given);
      case 'ChainExpression':
        return one(given.expression);
      case 'AwaitExpression':
        return one(given.argument);

      case 'BlockStatement':
        return as('block', given.body);
      case 'ExpressionStatement':
        return as('expression', [given.expression]);
      case 'VariableDeclaration':
        return as('declare', given.declarations, { name: given.kind });
      case 'VariableDeclarator':
        return given.init ? as('assign', [given.id, given.init]) : one(given.id);
      case 'IfStatement':
        return made('if', given, [
          one(given.test),
          block(given.consequent),
          block(given.alternate),
        ]);
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement': {
        const [start, step] = given.type === 'ForStatement' ? [given.init, given.update] : [];
        const name = { WhileStatement: 'while', DoWhileStatement: 'do', ForStatement: 'for' };
        const parts = [...all([start, given.test, step]), block(given.body), node('nothing')];
        return made('loop', given, parts, { name: name[given.type] });
      }
      case 'ForOfStatement':
        return made('each', given, [
          ...all([given.left, given.right]),
          block(given.body),
          one(null),
        ]);
      case 'ReturnStatement':
        return as('return', [given.argument]);
      case 'ThrowStatement':
        return as('throw', [given.argument]);
      case 'BreakStatement':
        return as('break', []);
      case 'ContinueStatement':
        return as('continue', []);
      case 'LabeledStatement':
        return one(given.body);
      case 'TryStatement':
        return as('try', [given.block, given.handler?.param, given.handler?.body, given.finalizer]);
      case 'SwitchStatement':
        return as('switch', [given.discriminant, ...given.cases]);
      case 'SwitchCase': {
        const span = { start: given.consequent[0]?.start ?? given.end, end: given.end };
        return made('case', given, [one(given.test), node('block', all(given.consequent), span)]);
      }
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return one(given.declaration);
      case 'EmptyStatement':
      case 'ImportDeclaration':
        return as('nothing', []);
      default: {
        const { expression, parameter } = given as Typed;
        const inner = expression ?? parameter;
        return typeof inner === 'object' ? one(inner) : as('unknown', []);
      }
    }
  }

  const root = node('block', all(program.body), { start: 0, end: text.length });
  root.locals = varsIn(root);
  return root;
}
