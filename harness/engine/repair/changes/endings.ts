// Changes to how a search ends: what it returns or throws, and whether it does at all.
import type { Node } from '@babel/types';
import { sourceOf } from '../../spec/source-of.js';
import type { Mistake } from '../mistakes.js';
import { isFunction, isLoop, type Span, spanOf } from '../source/syntax.js';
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

const EXITS = /^(Return|Throw|Break|Continue)Statement$/;

/** The statements that could say "not found" here: the exercise's way, and the file's own. */
function notFoundAt(node: Node, { contract, syntax, names }: Context): string[] {
  const missing = contract.search?.missing;
  const quote = (text: string): string =>
    !syntax.text.includes('"') && !text.includes("'") ? text.replaceAll('"', "'") : text;
  const asked =
    missing === undefined
      ? []
      : missing === 'insertion-point'
        ? names.indicesAt(node).map((name) => `return -${name} - 1`)
        : typeof missing === 'object' && 'throws' in missing
          ? [`throw new Error(${quote(sourceOf(missing.throws))})`]
          : typeof missing === 'object' && 'returns' in missing
            ? [`return ${quote(sourceOf(missing.returns))}`]
            : [];
  const own = /return (-1|null|false)\b/.exec(syntax.text)?.[0];
  return [...new Set([...asked, own ?? 'return -1'])].map((text) => statement(text, syntax));
}

function changer(node: Node, { syntax }: Context, changes: Change[]) {
  return (patches: PlacedPatch[], size: number, mistake: Mistake, blames = spanOf(node)): void =>
    void changes.push({ syntax, patches, size, blames, mistake: () => mistake });
}

function breakAfter(node: Node, { syntax }: Context): PlacedPatch {
  const { end } = spanOf(node);
  return { start: end, end, text: `\n${syntax.indentOf(node)}${statement('break', syntax)}` };
}

/** A `return`, `throw` or `break` that is another, and a value that is worked out and dropped. */
export const exits: Family = (node, context) => {
  const { syntax, names } = context;
  const changes: Change[] = [];
  const add = changer(node, context, changes);
  const instead = (text: string, size: number, mistake: Mistake): void =>
    add([{ ...spanOf(node), text, within: node }], size, mistake);
  const text = syntax.textOf(node);
  const isLog = node.type === 'ExpressionStatement' && text.startsWith('console.');
  if (EXITS.test(node.type) || isLog) {
    for (const [nth, ending] of notFoundAt(node, context).entries())
      instead(ending, 1.4 + nth / 10, { kind: isLog ? 'prints-the-answer' : 'not-found' });
    const isBare =
      node.type !== 'ReturnStatement' || !node.argument || /Literal$/.test(node.argument.type);
    for (const name of isBare ? names.indicesAt(node) : [])
      instead(statement(`return ${name}`, syntax), 2.2, {
        kind: isLog ? 'prints-the-answer' : 'answer',
      });
    if (node.type === 'ContinueStatement')
      instead(text.replace('continue', 'break'), 1.5, { kind: 'statement' });
  }
  if (node.type === 'ReturnStatement' && /^return\s+(new )?\w*Error\b/.test(text))
    instead(text.replace('return', 'throw'), 1, { kind: 'not-found' });
  const fallsThrough = node.type === 'SwitchCase' && node.consequent.at(-1);
  if (fallsThrough && !EXITS.test(fallsThrough.type))
    add([breakAfter(fallsThrough, context)], 1, { kind: 'falls-through' });
  if (node.type !== 'ExpressionStatement' || isLog) return changes;

  const { expression } = node;
  if (/^(new )?\w*Error\b|^['"`]/.test(text))
    instead(`throw ${text}`, 1, { kind: 'error-not-thrown' });
  else if (!/^(Assignment|Update|Yield)/.test(expression.type)) {
    const mistake: Mistake = { kind: 'result-dropped' };
    const holders = names.isArray(expression) ? names.arraysAt(node) : names.indicesAt(node);
    for (const name of holders.filter(
      (each) => names.reassigned.has(each) || names.arrays.has(each),
    ))
      if (!names.isConstant(name, node)) instead(`${name} = ${text}`, 1.1, mistake);
    instead(`return ${text}`, 1.2, mistake);
  } else if (syntax.loopAround(node) && syntax.parentOf(node)?.type === 'BlockStatement') {
    add([breakAfter(node, context)], 2.5, { kind: 'does-not-stop' });
  }
  return changes;
};

/** A function that runs off its end, or has no case for an empty window. */
export const missingEndings: Family = (node, context) => {
  const { syntax, names } = context;
  if (!isFunction(node) || node.body.type !== 'BlockStatement') return [];
  const { body } = node;
  const [first, last] = [body.body[0], body.body.at(-1)];
  if (!first || !last) return [];
  const changes: Change[] = [];
  const add = changer(node, context, changes);
  const closing = { start: spanOf(body).end - 1, end: spanOf(body).end };
  const atTheEnd = { ...last, start: closing.start } as Node;
  const inside = syntax.within(last).findLast((part) => syntax.parentOf(part) === body) ?? last;
  const endings = notFoundAt(inside, context);
  if (!EXITS.test(last.type)) {
    const answers = names.indicesAt(atTheEnd).map((name) => statement(`return ${name}`, syntax));
    for (const ending of [...endings, ...answers])
      add(
        [insertionAtTheEnd(body, last, ending, syntax)],
        1.5,
        { kind: 'runs-off-the-end' },
        closing,
      );
    const early =
      isLoop(last) && last.body.type === 'BlockStatement' ? last.body.body.at(-1) : undefined;
    if (early && EXITS.test(early.type)) {
      const moved = [
        removal(early, syntax),
        insertionAtTheEnd(body, last, syntax.textOf(early), syntax),
      ];
      add(moved, 1.5, { kind: 'ends-inside-the-loop' }, spanOf(early));
    }
  }

  const start =
    body.body.find((each) => each.type !== 'VariableDeclaration' || names.looksAtAnElement(each)) ??
    first;
  const [low, high] = names.indicesAt(start).filter((name) => names.bounds.has(name));
  const empties = [
    ...(low && high ? [`${low} > ${high}`, `${low} >= ${high}`] : []),
    ...names.arraysAt(start).map((array) => `${array}.length === 0`),
  ];
  const head = { start: spanOf(node).start, end: spanOf(body).start };
  // A test of the bounds that is there already is what misses the case.
  const own = body.body.find(
    (each) =>
      each.type === 'IfStatement' &&
      !names.looksAtAnElement(each.test) &&
      syntax.within(each.test).some((part) => syntax.pathOf(part) === low),
  );
  const [mistake, blames]: [Mistake, Span] =
    own?.type === 'IfStatement'
      ? [{ kind: 'condition' }, spanOf(own.test)]
      : [{ kind: 'no-base-case' }, head];
  for (const empty of empties)
    for (const ending of notFoundAt(start, context))
      add(
        [insertionBefore(start, `if (${empty}) ${ending}`, syntax)],
        own ? 3.8 : 2.8,
        mistake,
        blames,
      );
  return changes;
};

/** A loop whose test has nothing to do with the window, and so goes on when that is empty. */
export const missingExits: Family = (node, context) => {
  const { syntax, names } = context;
  const isPlainLoop = node.type === 'WhileStatement' || node.type === 'ForStatement';
  const first = isPlainLoop && node.body.type === 'BlockStatement' && node.body.body[0];
  if (!first) return [];
  const [low, high] = names.indicesAt(first).filter((name) => names.bounds.has(name));
  const tested = node.test ? syntax.within(node.test).map((part) => syntax.pathOf(part)) : [];
  if (!low || !high || tested.includes(low)) return [];
  const changes: Change[] = [];
  const head = { start: spanOf(node).start, end: spanOf(node.body).start };
  for (const empty of ['>', '>='])
    for (const ending of notFoundAt(first, context)) {
      const exit = insertionBefore(first, `if (${low} ${empty} ${high}) ${ending}`, syntax);
      changer(node, context, changes)([exit], 2.8, { kind: 'no-way-out' }, head);
    }
  return changes;
};

/** An answer that is given without a look at whether the target is there. */
export const uncheckedAnswers: Family = (node, context) => {
  const { syntax, names } = context;
  const index = node.type === 'ReturnStatement' && syntax.pathOf(node.argument);
  const [array] = index ? names.arraysAt(node) : [];
  const sought = index ? names.numbersAt(node).find((name) => names.targets.has(name)) : undefined;
  if (!array || !sought || syntax.parentOf(node)?.type !== 'BlockStatement') return [];
  const changes: Change[] = [];
  for (const ending of notFoundAt(node, context)) {
    const check = insertionBefore(node, `if (${array}[${index}] !== ${sought}) ${ending}`, syntax);
    changer(node, context, changes)([check], 2.7, { kind: 'unchecked-answer' });
  }
  return changes;
};
