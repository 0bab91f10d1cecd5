import { type AnyNode, type BlockStatement, parse, type Statement } from 'acorn';
import { recursive, simple } from 'acorn-walk';
import type MagicString from 'magic-string';
import type { Script } from '../script.js';

/** An object with a function for each top-level name of the program, which gets it or, given a value and true, sets it. */
export const SCOPE = '$probemarkScope';

/** Whether top-level code that only tries the search out is run. It is skipped if it never ends. */
export type Demo = 'run' | 'skip';

export function parseProgram(code: string): AnyNode {
  return parse(code, { ecmaVersion: 'latest', locations: true });
}

/** The body of `(function () {…})`, or of one that is called at once. */
function bodyOf(node: AnyNode | null | undefined): BlockStatement | undefined {
  if (node?.type === 'ExpressionStatement') return bodyOf(node.expression);
  if (node?.type === 'UnaryExpression') return bodyOf(node.argument);
  if (node?.type === 'CallExpression') return bodyOf(node.callee);
  const isFunction =
    node?.type === 'FunctionExpression' || node?.type === 'ArrowFunctionExpression';
  return isFunction && node.body.type === 'BlockStatement' ? node.body : undefined;
}

function namesDeclaredBy(statement: Statement): string[] {
  if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration')
    return [statement.id.name];
  // A script may assign a function to a name that it never declares.
  const isAssignment =
    statement.type === 'ExpressionStatement' &&
    statement.expression.type === 'AssignmentExpression';
  const targets =
    statement.type === 'VariableDeclaration'
      ? statement.declarations.map(({ id }) => id)
      : isAssignment
        ? [(statement.expression as AnyNode & { left: AnyNode }).left]
        : [];
  return targets.flatMap((target) => (target.type === 'Identifier' ? [target.name] : []));
}

/** Whether running the statement calls code of the file's own, or loops, and defines no function. */
function isDemo(statement: AnyNode, own: Set<string>): boolean {
  let runs = false;
  let defines = false;
  const mentions = (node: AnyNode): void =>
    simple(node, {
      Identifier({ name }) {
        runs ||= own.has(name);
      },
    });
  recursive(statement, undefined, {
    Function() {
      defines = true;
    },
    Class() {
      defines = true;
    },
    CallExpression(node) {
      const { callee } = node;
      const root = callee.type === 'MemberExpression' ? callee.object : callee;
      const isSetUp = root.type === 'Identifier' && /^(__|require_|init_|Object$)/.test(root.name);
      if (isSetUp) return;
      // A method of a literal may be one that the file put on a prototype.
      runs ||= root.type === 'ArrayExpression';
      mentions(node);
    },
  });
  return /^(For|While|DoWhile)/.test(statement.type) || (runs && !defines);
}

/** The body of a function that holds a file's code for it: one called at once, or a `main()`. */
function innerScopeOf(statement: Statement): BlockStatement | undefined {
  const isMain = statement.type === 'FunctionDeclaration' && statement.params.length === 0;
  const block = isMain ? statement.body : bodyOf(statement);
  const defines = (inner: Statement): boolean =>
    /^(Function|Class)Declaration$/.test(inner.type) ||
    (inner.type === 'VariableDeclaration' &&
      inner.declarations.some(({ init }) => /Function|Class/.test(init?.type ?? '')));
  return block?.body.some(defines) ? block : undefined;
}

function accessorOf(name: string): string {
  return `${SCOPE}.${name} ??= ($to, $sets) => ($sets ? (${name} = $to) : ${name});`;
}

/** Text goes only at the ends of lines and into code that is skipped, so the source map stays true. */
export function exposedCode(text: MagicString, tree: AnyNode, demo: Demo): string {
  const exposeIn = (block: BlockStatement, outer: string[], isTop: boolean): void => {
    const names = block.body.flatMap(namesDeclaredBy);
    const holders = isTop ? block.body.filter(innerScopeOf).flatMap(namesDeclaredBy) : [];
    const own = new Set([...outer, ...names].filter((name) => !holders.includes(name)));
    const isSkipped = (node: AnyNode): boolean => demo === 'skip' && isDemo(node, own);
    let end = block.body.findLast((statement) => 'directive' in statement)?.end ?? block.start + 1;
    text.appendLeft(end, names.map(accessorOf).join(''));

    for (const statement of block.body.filter((each) => !('directive' in each))) {
      const inner = isTop && innerScopeOf(statement);
      if (inner) exposeIn(inner, [...own], false);
      if (statement.type === 'VariableDeclaration' && statement.kind !== 'var') {
        // So that it can be set from outside. esbuild has already refused any assignment of the file's.
        if (statement.kind === 'const') text.update(statement.start, statement.start + 5, 'let  ');
        for (const { init } of statement.declarations)
          if (init && isSkipped(init))
            text.prependRight(init.start, 'void 0 && (').appendLeft(init.end, ')');
      } else if (!/^(Function|Class)Declaration$/.test(statement.type)) {
        // A demo that throws, or that wants input, takes nothing else with it.
        const [before, after] =
          !inner && isSkipped(statement) ? ['if (false) {', '}'] : ['try {', '} catch {}'];
        text.appendLeft(end, before).appendLeft(statement.end, after);
      }
      end = statement.end;
    }
  };
  const [wrapper] = (tree as AnyNode & { body: AnyNode[] }).body;
  exposeIn(bodyOf(wrapper) as BlockStatement, [], true);
  return text.toString();
}

/** `program` has been through `exposedCode`. Its exports may be made of anything in `SCOPE` or in `exported`. */
export function exporting(program: Script, exports: string): Script {
  return program.wrapped(`const ${SCOPE} = {__proto__: null};`, exports);
}
