import type { Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { isFunction, isLoop, spanOf } from '../source/syntax.js';
import {
  type Change,
  type Context,
  type Family,
  insertionAtTheEnd,
  insertionBefore,
  type PlacedPatch,
  removal,
  statement,
} from './change.js';

/** A shortcut, a sort, a validating pass or a stray statement, gone. */
export const deletions: Family = (node, { syntax }) => {
  const parent = syntax.parentOf(node);
  const isRemovable =
    isLoop(node) || /^(If|Expression|Return|Throw|Break|Continue)Statement$/.test(node.type);
  if (!isRemovable || parent?.type === 'LabeledStatement') return [];
  const isShortcut =
    node.type === 'IfStatement' && /\b(return|throw)\b/.test(syntax.textOf(node.consequent));
  const mistake = (): Mistake => ({ kind: isShortcut ? 'shortcut' : 'statement' });
  const blames = spanOf(node);
  if (node.type !== 'IfStatement' || !node.alternate)
    return [{ syntax, patches: [removal(node, syntax)], size: 2.5, blames, mistake }];
  const patches = [
    { start: blames.start, end: spanOf(node.alternate).start, text: '', within: node },
  ];
  return [{ syntax, patches, size: 2.9, blames, mistake }];
};

/** An `if` that lacks its `else`, and one that should be a loop. */
export const branches: Family = (node, { syntax, names }) => {
  if (node.type !== 'IfStatement' || node.alternate) return [];
  const { start, end } = spanOf(node);
  const blames = { start, end: spanOf(node.consequent).start };
  const changes: Change[] = [];
  const add = (patch: PlacedPatch, size: number, mistake: Mistake, isAlone?: true): number =>
    changes.push({ syntax, patches: [patch], size, blames, mistake: () => mistake, isAlone });
  const setsABound = syntax
    .within(node)
    .some((part) => names.bounds.has(names.settingOf(part)?.name ?? ''));
  if (!setsABound) return [];
  if (!syntax.loopAround(node))
    add({ start, end: start + 'if'.length, text: 'while' }, 1.5, { kind: 'runs-once' }, true);
  const block = syntax.parentOf(node);
  const next =
    block?.type === 'BlockStatement' ? block.body[block.body.indexOf(node) + 1] : undefined;
  if (next && next.type !== 'VariableDeclaration' && syntax.loopAround(node)) {
    const patches = [{ start: spanOf(next).start, end: spanOf(next).start, text: 'else ' }];
    changes.push({
      syntax,
      patches,
      size: 1.5,
      blames: spanOf(next),
      mistake: () => ({ kind: 'both-branches' }),
      isAlone: true,
    });
  }
  const inScope = names.indicesAt(node);
  for (const middle of inScope.filter((name) => names.midpoints.has(name))) {
    for (const bound of inScope.filter(
      (name) => names.bounds.has(name) && !names.isConstant(name, node),
    )) {
      for (const shift of [' - 1', ' + 1', '']) {
        const text = `\n${syntax.indentOf(node)}else ${statement(`${bound} = ${middle}${shift}`, syntax)}`;
        add({ start: end, end, text, within: node }, 2.8, { kind: 'missing-branch' });
      }
    }
  }
  return changes;
};

function keywordOf(declaration: Node & { kind: string }, text: string): PlacedPatch {
  const { start } = spanOf(declaration);
  return { start, end: start + declaration.kind.length + 1, text };
}

function alone(node: Node, patches: PlacedPatch[], mistake: Mistake, { syntax }: Context): Change {
  return { syntax, patches, size: 1, blames: spanOf(node), mistake: () => mistake, isAlone: true };
}

/** A `let` that hides a variable, and a declaration on the wrong side of a loop or a function. */
export const declarations: Family = (node, context) => {
  const { syntax, names, symptoms } = context;
  const [declarator, ...others] = node.type === 'VariableDeclaration' ? node.declarations : [];
  const name = declarator && names.settingOf(declarator)?.name;
  const block = syntax.parentOf(node);
  if (node.type !== 'VariableDeclaration' || !name || !block) return [];
  const owner = syntax.functionAround(node);
  const text = syntax.textOf(node);
  if (!owner) {
    if (!symptoms.includes('leftover-state') || !names.reassigned.has(name)) return [];
    const users = syntax.nodes
      .filter(isFunction)
      .filter((each) => syntax.within(each).some((part) => syntax.pathOf(part) === name));
    const first = users[0]?.body.type === 'BlockStatement' ? users[0].body.body[0] : undefined;
    if (!first || block.type !== 'Program') return [];
    return [
      alone(
        node,
        [removal(node, syntax), insertionBefore(first, text, syntax)],
        { kind: 'leftover-state', name },
        context,
      ),
    ];
  }
  if (others.length > 0 || block.type !== 'BlockStatement') return [];
  if (
    node.kind !== 'var' &&
    block !== owner.body &&
    names.isDeclared(name, node) &&
    !names.isConstant(name, node)
  )
    return [
      {
        ...alone(node, [keywordOf(node, '')], { kind: 'shadowed', name }, context),
        habits: ['shadows'],
      },
    ];

  const loop = syntax.loopAround(node);
  if (
    loop &&
    names.reassigned.has(name) &&
    !names.midpoints.has(name) &&
    syntax.parentOf(loop)?.type === 'BlockStatement'
  )
    return [
      alone(
        node,
        [insertionBefore(loop, text, syntax), removal(node, syntax)],
        { kind: 'reset-each-pass', name },
        context,
      ),
    ];
  const later = block.body.slice(block.body.indexOf(node)).find(isLoop)?.body;
  const isStale = names.midpoints.has(name) && !names.reassigned.has(name);
  const last = later?.type === 'BlockStatement' ? later.body.at(-1) : undefined;
  if (!isStale || !later || !last || !declarator.init) return [];
  const again = statement(`${name} = ${syntax.textOf(declarator.init)}`, syntax);
  const patches = [
    keywordOf(node, node.kind === 'var' ? 'var ' : 'let '),
    insertionAtTheEnd(later, last, again, syntax),
  ];
  return [alone(node, patches, { kind: 'stale-midpoint', name }, context)];
};

/** The head of a function: `async`, and the order of its parameters. */
export const signatures: Family = (node, context) => {
  const { syntax, symptoms } = context;
  if (!isFunction(node)) return [];
  const head = { start: spanOf(node).start, end: spanOf(node.body).start };
  const [a, b] = node.params;
  if (node.async && symptoms.includes('async')) {
    const start = syntax.text.indexOf('async ', head.start);
    const patch = { start, end: start + 'async '.length, text: '' };
    return [{ ...alone(node, [patch], { kind: 'async' }, context), blames: patch }];
  }
  if (!a || !b || !symptoms.includes('swapped-arguments')) return [];
  const swap = (x: Node, y: Node): PlacedPatch[] => [
    { ...spanOf(x), text: syntax.textOf(y) },
    { ...spanOf(y), text: syntax.textOf(x) },
  ];
  const ownName =
    'id' in node ? node.id?.name : context.names.settingOf(syntax.parentOf(node) as Node)?.name;
  const calls = syntax.nodes.flatMap((each) => {
    const [x, y] =
      each.type === 'CallExpression' && syntax.pathOf(each.callee) === ownName
        ? each.arguments
        : [];
    return x && y ? swap(x, y) : [];
  });
  const blames = { start: spanOf(a).start, end: spanOf(b).end };
  return [
    { ...alone(node, [...swap(a, b), ...calls], { kind: 'swapped-arguments' }, context), blames },
  ];
};
