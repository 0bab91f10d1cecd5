import type { Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { isFunction, withoutTypes } from '../source/syntax.js';
import { type Change, type Context, type Family, replacement, summand } from './change.js';
import { isCondition, roleOf } from './role.js';

const ARITHMETIC = /^([-+*/%|]|>>>?|<<)$/;

/** Whether `node` stands where its value is used, and so could be replaced by another. */
export function isValue(node: Node, { syntax }: Context): boolean {
  const parent = syntax.parentOf(node);
  if (!parent || parent.type.startsWith('TS')) return false;
  const field = Object.entries(parent).findLast(([, value]) => [value].flat().includes(node))?.[0];
  if (parent.type === 'MemberExpression') return field === 'property' && parent.computed;
  if (parent.type === 'BinaryExpression') return true;
  if (parent.type === 'ObjectProperty')
    return field === 'value' && syntax.parentOf(parent)?.type === 'ObjectExpression';
  if (isFunction(parent)) return field === 'body';
  if (/^(Update|Template|Throw|Spread|Rest|ArrayPattern|ForOf)/.test(parent.type)) return false;
  return /^(right|init|arguments?|elements|consequent|alternate|value)$/.test(field ?? '');
}

export function isNumeric(given: Node, context: Context): boolean {
  const node = withoutTypes(given);
  const { syntax, names } = context;
  const path = syntax.pathOf(node);
  if (path) return names.isNumber(path);
  if (node.type === 'BinaryExpression') return ARITHMETIC.test(node.operator);
  if (node.type === 'UnaryExpression') return /^[-+~]$/.test(node.operator);
  return node.type === 'NumericLiteral' || (node.type === 'CallExpression' && !names.isArray(node));
}

/** `x + 1` as `x` and 1, `x` as `x` and 0, and `-1` as nothing and −1. */
function splitOffset(node: Node, { syntax }: Context): [base: Node | undefined, offset: number] {
  if (/^-?\d+$/.test(syntax.textOf(node))) return [undefined, Number(syntax.textOf(node))];
  if (node.type !== 'BinaryExpression' || node.right.type !== 'NumericLiteral') return [node, 0];
  const sign = { '+': 1, '-': -1 }[node.operator as string];
  return sign ? [node.left, sign * node.right.value] : [node, 0];
}

function offsetMistake(
  node: Node,
  base: Node | undefined,
  from: number,
  to: number,
  context: Context,
): Mistake {
  const { names, syntax } = context;
  const role = roleOf(node, context);
  if (role.kind === 'answer') return { kind: 'answer-off-by-one' };
  const isBound = role.kind === 'slice-bound' || names.bounds.has(role.name ?? '');
  if (!isBound || !names.midpoints.has(syntax.pathOf(base) ?? '') || from * to < 0) return role;
  if (from === 0) return { kind: 'keeps-the-middle', name: role.name };
  return Math.abs(to) < Math.abs(from) ? { kind: 'steps-over', name: role.name } : role;
}

/** One more, or one less. */
export const offByOne: Family = (node, context) => {
  const { syntax, names } = context;
  if (!isValue(node, context) || !isNumeric(node, context)) return [];
  const parent = syntax.parentOf(node) as Node;
  const path = syntax.pathOf(node) ?? '';
  const isOperand = parent.type === 'BinaryExpression' || parent.type === 'UnaryExpression';
  const isCompared = parent.type === 'BinaryExpression' && !ARITHMETIC.test(parent.operator);
  const isSummed = parent.type === 'BinaryExpression' && /^[+-]$/.test(parent.operator);
  // The whole sum is shifted instead.
  if (isSummed || (parent.type === 'UnaryExpression' && parent.operator === '-')) return [];
  if (names.targets.has(path) || names.elements.has(path)) return [];
  const [base, offset] = splitOffset(node, context);
  const offsets = new Set([
    offset - 1,
    offset + 1,
    ...(base || isOperand ? [-offset, 0] : [0, -1]),
  ]);
  if (!base && isOperand && !isCompared) offsets.add(2).add(1);
  offsets.delete(offset);
  return [...offsets].map((to) => {
    const shift = to === 0 ? '' : ` ${to < 0 ? '-' : '+'} ${Math.abs(to)}`;
    const text = base ? (shift ? summand(base, syntax) : syntax.textOf(base)) + shift : `${to}`;
    const ofMiddle = [...names.midpoints].find(
      (name) => base && syntax.textOf(base).endsWith(name),
    );
    // Where no answer is wrong, no candidate was lost: keeping the middle would only be another style.
    const restyles = ofMiddle && to === 0 && !context.symptoms.includes('wrong-answer');
    const size =
      (to === 0 ? 1.25 : 1.3) +
      (isCompared && base && to !== 0 ? 0.7 : 0) +
      (Math.abs(to) > 1 && base ? 0.6 : 0) +
      (restyles ? 2.5 : 0);
    const mistake = (): Mistake =>
      restyles ? roleOf(node, context) : offsetMistake(node, base, offset, to, context);
    const change = replacement(node, text, size, syntax, mistake);
    const terms = syntax.within(node).map((part) => syntax.pathOf(part) ?? '');
    if (isOperand || names.indexReadBy(parent) || !terms.some((term) => names.midpoints.has(term)))
      return change;
    const { kind, name = '' } = roleOf(node, context);
    // Where a slice starts and what is added to its indices must move together.
    const ofSlice = `a slice moves by ${to - offset}`;
    if (kind === 'slice-bound') return { ...change, leads: ofSlice };
    const isInward = offset === 0 && to === (names.isUpper(name) ? -1 : 1);
    if (!names.bounds.has(name)) return { ...change, follows: [ofSlice] };
    return {
      ...change,
      follows: ['the other style of bounds'],
      ...(isInward && { habits: ['keeps the middle'] }),
    };
  });
};

/** A bound that creeps, where it should jump to the middle; and `middle++` as a value. */
export const creepingBounds: Family = (node, context) => {
  const { syntax, names } = context;
  const isStep = node.type === 'AssignmentExpression' && /^[+-]=$/.test(node.operator);
  const moved = node.type === 'UpdateExpression' ? node.argument : isStep ? node.left : undefined;
  const name = syntax.pathOf(moved);
  if (!name || !('operator' in node)) return [];
  const sign = node.operator.charAt(0);
  const changes: Change[] = [];
  const instead = (text: string, size: number, mistake: () => Mistake): number =>
    changes.push(replacement(node, text, size, syntax, mistake));
  const role = (): Mistake => roleOf(node, context);
  if (node.type === 'UpdateExpression') {
    if (names.bounds.has(name) || names.midpoints.has(name))
      instead(name + (sign === '+' ? '--' : '++'), 1.2, role);
    if (isValue(node, context))
      instead(`${name} ${sign} 1`, 1, () => ({ kind: 'update-as-value', name }));
  }
  if (isValue(node, context)) return changes;
  for (const middle of names.indicesAt(node).filter((each) => names.midpoints.has(each))) {
    for (const shift of [` ${sign} 1`, '']) {
      if (middle !== name)
        instead(`${name} = ${middle}${shift}`, 2, () => ({ kind: 'bound-move', name }));
      else
        for (const bound of names.bounds)
          if (names.isDeclared(bound, node) && !names.isConstant(bound, node))
            instead(`${bound} = ${middle}${shift}`, 2.6, () => ({ kind: 'wrong-variable', name }));
    }
  }
  return changes;
};

/** An answer or an offset that leaves out what a slice dropped, or is encoded wrongly. */
export const missingTerms: Family = (node, context) => {
  const { syntax, names, contract } = context;
  const parent = syntax.parentOf(node);
  if (!parent || !isValue(node, context) || !isNumeric(node, context) || isCondition(node, parent))
    return [];
  if (parent.type === 'BinaryExpression' || parent.type === 'UnaryExpression') return [];
  const { kind } = roleOf(node, context);
  const text = summand(node, syntax);
  const changes: Change[] = [];
  const instead = (other: string, size: number, mistake: Mistake): number =>
    changes.push(replacement(node, other, size, syntax, () => mistake));
  if (kind === 'answer' && contract.search?.missing === 'insertion-point') {
    for (const name of names.indicesAt(node)) instead(`-${name} - 1`, 2.2, { kind: 'not-found' });
  }
  const slices = /\.(slice|splice)\(/.test(syntax.text);
  if (!['answer', 'argument', 'value', 'midpoint'].includes(kind)) return changes;
  if (!slices && kind !== 'answer' && kind !== 'midpoint') return changes;
  const mistake: Mistake =
    slices && kind !== 'midpoint' ? { kind: 'slice-offset' } : roleOf(node, context);
  const isZero = text === '0';
  for (const name of names.indicesAt(node)) {
    instead(isZero ? name : `${name} + ${text}`, 2, mistake);
    if (slices && names.midpoints.has(name))
      instead(isZero ? `${name} + 1` : `${name} + 1 + ${text}`, 2.1, mistake);
  }
  return changes;
};
