import type { Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { spanOf } from '../source/syntax.js';
import { type Change, type Context, type Family, replacement, statement } from './change.js';
import { calledBy } from './role.js';

/** A search of the upper slice that may come back with −1, to which no offset may be added. */
function offsetsOnlyWhatWasFound(
  answer: Node,
  instead: (text: string, size: number, mistake: Mistake) => void,
  context: Context,
): void {
  const { syntax, names } = context;
  const call = syntax
    .within(answer)
    .find((part) => part.type === 'CallExpression' && calledBy(part.callee, context));
  if (!syntax.text.includes('.slice(') || /\binner\b/.test(syntax.text)) return;
  const whole = syntax.textOf(answer);
  const terms = answer.type === 'BinaryExpression' ? syntax.within(answer) : [];
  for (const term of terms.filter(({ type }) => type === 'Identifier' && !call)) {
    const text = statement(`return ${syntax.textOf(term)} === -1 ? -1 : ${whole}`, syntax);
    instead(text, 2.6, { kind: 'offset-added-to-missing' });
  }
  if (!call) return;
  const sums =
    call === answer
      ? names
          .indicesAt(answer)
          .filter((name) => names.midpoints.has(name))
          .flatMap((name) => [`${name} + 1 + inner`, `${name} + inner`])
      : [whole.replace(syntax.textOf(call), 'inner')];
  for (const sum of sums) {
    const lines = [`const inner = ${syntax.textOf(call)}`, `return inner === -1 ? -1 : ${sum}`];
    const isInBlock = syntax.parentOf(syntax.parentOf(answer) as Node)?.type === 'BlockStatement';
    const text = isInBlock
      ? lines.map((line) => statement(line, syntax)).join(`\n${syntax.indentOf(answer)}`)
      : `{ ${lines.join('; ')}; }`;
    instead(text, 2.6, { kind: call === answer ? 'slice-offset' : 'offset-added-to-missing' });
  }
}

/** The same, for a call that is one branch of a `?:`, where no statement can stand. */
function offsetsOneBranch(call: Node, context: Context): Change[] {
  const { syntax, names } = context;
  const text = syntax.textOf(call);
  if (
    call.type !== 'CallExpression' ||
    !text.includes('.slice(') ||
    !calledBy(call.callee, context)
  )
    return [];
  return names
    .indicesAt(call)
    .filter((name) => names.midpoints.has(name))
    .map((middle) =>
      replacement(
        call,
        `((inner) => (inner === -1 ? -1 : ${middle} + 1 + inner))(${text})`,
        2.7,
        syntax,
        () => ({ kind: 'slice-offset' }),
      ),
    );
}

export const guardedOffsets: Family = (node, context) => {
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((branch) => offsetsOneBranch(branch, context));
  if (node.type !== 'ReturnStatement' || !node.argument) return [];
  const [blames, changes] = [spanOf(node), [] as Change[]];
  const instead = (text: string, size: number, mistake: Mistake): void =>
    void changes.push({
      syntax: context.syntax,
      patches: [{ ...blames, text, within: node }],
      size,
      blames,
      mistake: () => mistake,
    });
  offsetsOnlyWhatWasFound(node.argument, instead, context);
  return changes;
};
