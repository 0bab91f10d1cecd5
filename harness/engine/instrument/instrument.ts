import { type AnyNode, type Function as FunctionNode, type Node, parse } from 'acorn';
import { ancestor } from 'acorn-walk';
import MagicString from 'magic-string';
import { OBSERVER } from './hooks.js';
import { enclosing, namesIn, scopesOf, targetsOf } from './scopes.js';

const COMPARISONS = new Set(['<', '<=', '>', '>=', '==', '===', '!=', '!==', '-']);

/** The variable that holds the number of a function's running call. */
function callIn(node: FunctionNode | undefined): string {
  return node ? `${OBSERVER}${node.start}` : '0';
}

function rootOf(node: AnyNode): AnyNode {
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

/** Wrapping a link of `a?.b.c` would keep the rest from being skipped. */
function isInOptionalChain(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || isInOptionalChain(node.object);
  return node.type === 'CallExpression' && (node.optional || isInOptionalChain(node.callee));
}

/** The same script, telling the observer what it does as it runs. */
export function instrument(code: string): string {
  const program = parse(code, { ecmaVersion: 'latest', preserveParens: true });
  const scopeOf = scopesOf(program);
  const text = new MagicString(code);

  // Children are visited first, so each wrapping goes around those already made.
  const wrap = ({ start, end }: Node, before: string, after: string): void => {
    text.prependRight(start, before).appendLeft(end, after);
  };
  const pass = (node: AnyNode, hook: string, ...args: string[]): void => {
    if (node.type === 'Super' || node.type === 'PrivateIdentifier' || isInOptionalChain(node))
      return;
    wrap(node, ` ${OBSERVER}.${hook}(${[...args, '('].join(',')}`, '))');
  };
  const turn = ({ body }: { body: Node }): void => wrap(body, `{${OBSERVER}.turn();`, '}');
  const store = (node: AnyNode, target: AnyNode, ancestors: AnyNode[]): void => {
    const owner = enclosing(ancestors);
    if (!owner) return;
    const roots = targetsOf(target).map(rootOf);
    const { locals } = scopeOf(owner);
    if (roots.some(({ type }) => type === 'ThisExpression'))
      pass(node, 'store', callIn(owner), '"field"');
    else if (roots.some((root) => root.type === 'Identifier' && !locals.has(root.name)))
      pass(node, 'store', callIn(owner), '"closure"');
  };

  ancestor(program, {
    Function(node, _, ancestors) {
      const call = callIn(node);
      const isConstructor = ancestors.some(
        (outer) => outer.type === 'MethodDefinition' && outer.kind === 'constructor',
      );
      const isArrow = node.type === 'ArrowFunctionExpression';
      const ownThis = isArrow ? (isConstructor ? '0' : 'this') : 'new.target ? 0 : this';
      const self = scopeOf(node).usesThis ? ownThis : '0';
      const args = [node.start, callIn(enclosing(ancestors)), self, `[${namesIn(node.params)}]`];
      if (node.body.type !== 'BlockStatement') {
        pass(node.body, 'gives', call, '"return"');
        wrap(node.body, '{return ', '}');
      }
      wrap(
        node.body,
        `{const ${call} = ${OBSERVER}.enter(${args}); try`,
        `finally {${OBSERVER}.exit(${call})}}`,
      );
    },
    ReturnStatement({ argument }, _, ancestors) {
      if (argument) pass(argument, 'gives', callIn(enclosing(ancestors)), '"return"');
    },
    YieldExpression(node, _, ancestors) {
      const call = callIn(enclosing(ancestors));
      if (node.argument) pass(node.argument, 'gives', call, '"yield"');
      else text.appendLeft(node.end, ` ${OBSERVER}.gives(${call}, "yield")`);
      pass(node, 'resume', call);
    },
    AssignmentExpression: (node, _, ancestors) => store(node, node.left, ancestors),
    BinaryExpression({ operator, left, right }) {
      if (!COMPARISONS.has(operator)) return;
      pass(left, 'left');
      pass(right, 'right');
    },
    CallExpression({ callee }) {
      if (callee.type === 'MemberExpression') {
        const isAt = callee.property.type === 'Identifier' && callee.property.name === 'at';
        pass(callee.object, isAt ? 'index' : 'invoke');
      } else if (callee.type !== 'Identifier' || callee.name !== 'eval') pass(callee, 'invoke');
    },
    MemberExpression({ computed, object }) {
      if (computed) pass(object, 'index');
    },
    VariableDeclarator({ id, init }) {
      if (init && id.type !== 'Identifier') pass(init, 'index');
    },
    WhileStatement: turn,
    DoWhileStatement: turn,
    ForStatement: turn,
    ForInStatement: turn,
    ForOfStatement: turn,
  });
  return text.toString();
}
