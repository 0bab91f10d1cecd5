import {
  type AnyNode,
  type ForInStatement,
  type ForOfStatement,
  type Function as FunctionNode,
  type Node,
  parse,
} from 'acorn';
import { ancestor } from 'acorn-walk';
import MagicString from 'magic-string';
import type { Site } from '../../site.js';
import type { Script } from '../script.js';
import { type Hooks, OBSERVER } from './hooks.js';
import { enclosing, scopesOf, targetsOf } from './scopes.js';
import { pathOf, Sites } from './sites.js';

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

function namedTargets(...patterns: AnyNode[]): AnyNode[] {
  return patterns.flatMap(targetsOf).filter((target) => pathOf(target) !== undefined);
}

function listOf(targets: AnyNode[]): string {
  return `[${targets.map(pathOf)}]`;
}

/**
 * The program's script, calling those of an observer's hooks that are `wanted` as it runs. It
 * always calls `enter`, `exit` and `turn`. No line moves.
 */
export function instrument(
  program: Script,
  wanted: readonly (keyof Hooks)[],
): { code: string; sites: Site[] } {
  const tree = parse(program.code, {
    ecmaVersion: 'latest',
    preserveParens: true,
    locations: true,
  });
  const scopeOf = scopesOf(tree);
  const text = new MagicString(program.code);
  const sites = new Sites(program);

  // Children are visited first, so each wrapping goes around those already made.
  const wrap = ({ start, end }: Node, before: string, after: string): void => {
    text.prependRight(start, before).appendLeft(end, after);
  };
  const pass = (node: AnyNode, hook: keyof Hooks, ...args: (string | number)[]): void => {
    if (node.type === 'Super' || node.type === 'PrivateIdentifier' || !wanted.includes(hook))
      return;
    const isLink = (hook === 'index' || hook === 'invoke') && isInOptionalChain(node);
    if (!isLink) wrap(node, ` ${OBSERVER}.${hook}(${[...args, '('].join(',')}`, '))');
  };
  const branch = ({ test }: { test: AnyNode }): void => pass(test, 'test', sites.add(test));
  const loop = ({ test, body }: { test?: AnyNode | null; body: Node }): void => {
    if (test) pass(test, 'test', sites.add(test, [], { loops: true }));
    wrap(body, `{${OBSERVER}.turn(${sites.add(body)});`, '}');
  };
  const loopOver = (node: ForInStatement | ForOfStatement): void => {
    const { left, body } = node;
    const isDeclared = left.type === 'VariableDeclaration';
    const targets = namedTargets(...(isDeclared ? left.declarations.map(({ id }) => id) : [left]));
    if (wanted.includes('set')) {
      const site = sites.add(left, targets, isDeclared ? { declares: 'in-function' } : {});
      wrap(body, `{${OBSERVER}.set(${site},0,${listOf(targets)});`, '}');
    }
    loop(node);
  };
  const jump = (node: Node): void => {
    if (wanted.includes('ran')) wrap(node, `{${OBSERVER}.ran(${sites.add(node)});`, '}');
  };
  const gives = (value: AnyNode, call: string, statement: Node): void => {
    pass(value, 'gives', call, '"return"', sites.add(statement));
  };
  const set = (node: AnyNode, pattern: AnyNode): void => {
    const targets = namedTargets(pattern);
    if (targets.length > 0 && wanted.includes('set'))
      wrap(node, ` ${OBSERVER}.set(${sites.add(node, targets)},(`, `),${listOf(targets)})`);
  };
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

  ancestor(tree, {
    Function(node, _, ancestors) {
      const call = callIn(node);
      const isConstructor = ancestors.some(
        (outer) => outer.type === 'MethodDefinition' && outer.kind === 'constructor',
      );
      const isArrow = node.type === 'ArrowFunctionExpression';
      const ownThis = isArrow ? (isConstructor ? '0' : 'this') : 'new.target ? 0 : this';
      const self = scopeOf(node).usesThis ? ownThis : '0';
      const parameters = namedTargets(...node.params);
      const site = sites.add(node, parameters, { closing: sites.closingOf(node) });
      const args = [site, callIn(enclosing(ancestors)), self, listOf(parameters)];
      if (node.body.type !== 'BlockStatement') {
        gives(node.body, call, node.body);
        wrap(node.body, '{return ', '}');
      }
      wrap(
        node.body,
        `{const ${call} = ${OBSERVER}.enter(${args}); try`,
        `finally {${OBSERVER}.exit(${call})}}`,
      );
    },
    ReturnStatement(node, _, ancestors) {
      const call = callIn(enclosing(ancestors));
      if (node.argument) return gives(node.argument, call, node);
      const report = ` ${OBSERVER}.gives(${call},"return",${sites.add(node)})`;
      text.appendLeft(node.start + 'return'.length, report);
    },
    ThrowStatement(node) {
      pass(node.argument, 'throws', sites.add(node));
    },
    YieldExpression(node, _, ancestors) {
      const [call, site] = [callIn(enclosing(ancestors)), sites.add(node)];
      if (node.argument) pass(node.argument, 'gives', call, '"yield"', site);
      else text.appendLeft(node.end, ` ${OBSERVER}.gives(${call},"yield",${site})`);
      pass(node, 'resume', call);
    },
    AssignmentExpression(node, _, ancestors) {
      store(node, node.left, ancestors);
      set(node, node.left);
    },
    UpdateExpression: (node) => set(node, node.argument),
    BinaryExpression({ operator, left, right }) {
      if (!COMPARISONS.has(operator)) return;
      pass(left, 'left');
      pass(right, 'right');
    },
    CallExpression(node) {
      const { callee } = node;
      const last = node.arguments.at(-1);
      if (last && last.type !== 'SpreadElement') pass(last, 'hand', sites.add(node));
      if (callee.type === 'MemberExpression') {
        const isAt = callee.property.type === 'Identifier' && callee.property.name === 'at';
        pass(callee.object, isAt ? 'index' : 'invoke');
      } else if (callee.type !== 'Identifier' || callee.name !== 'eval') pass(callee, 'invoke');
    },
    MemberExpression({ computed, object }) {
      if (computed) pass(object, 'index');
    },
    VariableDeclarator(node, _, ancestors) {
      const { id, init } = node;
      if (init && id.type !== 'Identifier') pass(init, 'index');
      const [holder, declaration] = ancestors.slice(-3);
      if (!wanted.includes('set') || (holder && 'left' in holder && holder.left === declaration))
        return;
      const isVar = declaration?.type === 'VariableDeclaration' && declaration.kind === 'var';
      const targets = namedTargets(id);
      const site = sites.add(node, targets, { declares: isVar ? 'in-function' : 'in-block' });
      text.appendLeft(
        node.end,
        `,${OBSERVER}_${site} = ${OBSERVER}.set(${site},0,${listOf(targets)})`,
      );
    },
    ExpressionStatement({ expression }) {
      if (expression.type === 'CallExpression') pass(expression, 'ran', sites.add(expression));
    },
    SwitchStatement: ({ discriminant }) => pass(discriminant, 'ran', sites.add(discriminant)),
    BreakStatement: jump,
    ContinueStatement: jump,
    IfStatement: branch,
    ConditionalExpression: branch,
    WhileStatement: loop,
    DoWhileStatement: loop,
    ForStatement: loop,
    ForInStatement: loopOver,
    ForOfStatement: loopOver,
  });
  return { code: text.toString(), sites: sites.all };
}
