import type { Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { isLoop, spanOf, withoutTypes } from '../source/syntax.js';
import {
  type Change,
  type Context,
  type Family,
  operatorPatch,
  replacement,
  summand,
} from './change.js';
import { calledBy, isCondition, roleOf } from './role.js';

/** For each operator, those that it is mistaken for, the likeliest first. */
const OTHERS: Record<string, string[]> = {
  '<': ['<=', '>', '>=', '===', '!=='],
  '<=': ['<', '>=', '>', '===', '!=='],
  '>': ['>=', '<', '<=', '===', '!=='],
  '>=': ['>', '<=', '<', '===', '!=='],
  '===': ['!==', '<=', '>=', '<', '>'],
  '==': ['!=', '<=', '>=', '<', '>'],
  '!==': ['===', '<', '<=', '>', '>='],
  '!=': ['==', '<', '<=', '>', '>='],
  '+': ['-'],
  '-': ['+'],
  '*': ['/', '+'],
  '/': ['*'],
  '%': ['/'],
  '<<': ['>>'],
  '>>': ['<<'],
  '&&': ['||'],
  '||': ['&&'],
  '=': ['+=', '-='],
  '+=': ['=', '-='],
  '-=': ['=', '+='],
};

function comparisonMistake(node: Node, from: string, to: string, context: Context): Mistake {
  const role = roleOf(node, context);
  if (!/^[<>]/.test(from) || !/^[<>]/.test(to) || !context.names.looksAtAnElement(node))
    return role;
  return { kind: from[0] === to[0] ? 'equal-element' : 'wrong-half' };
}

function isTested(node: Node, { syntax }: Context): boolean {
  const parent = syntax.parentOf(node);
  return isCondition(node, parent) || parent?.type === 'LogicalExpression';
}

/** Another operator, the operands the other way round, or one of them alone. */
export const operators: Family = (node, context) => {
  const { syntax, names } = context;
  if (
    !/^(Binary|Logical|Assignment)Expression$/.test(node.type) ||
    !('operator' in node) ||
    !('left' in node)
  )
    return [];
  const { operator, left, right } = node;
  if (
    left.type.endsWith('Pattern') ||
    // Adding to an array makes a string of it, which may double on every pass.
    names.isArray(left) ||
    (node.type === 'LogicalExpression' && syntax.textOf(node).includes('??'))
  )
    return [];
  const blames = spanOf(node);
  const role = (): Mistake => roleOf(node, context);
  const another = (other: string, size: number, mistake: () => Mistake): Change => ({
    syntax,
    patches: [operatorPatch(node, other, syntax)],
    size,
    blames,
    mistake,
  });
  const isOffset = /^[+-]$/.test(operator) && right.type === 'NumericLiteral';
  const changes = (isOffset ? [] : (OTHERS[operator] ?? [])).map((other, nth) =>
    another(other, 1 + 0.3 * nth, () => comparisonMistake(node, operator, other, context)),
  );
  const [nearest] = changes;
  if (nearest && /^<=?$/.test(operator) && isLoop(syntax.parentOf(node)))
    nearest.leads = 'the other style of bounds';
  const instead = (text: string, size: number, mistake: () => Mistake = role): number =>
    changes.push(replacement(node, text, size, syntax, mistake));
  const isStatement = syntax.parentOf(node)?.type === 'ExpressionStatement';
  const [a, b] = [left, right].map((side) => summand(side, syntax)) as [string, string];
  const isVariable = (side: Node): boolean =>
    syntax.pathOf(side) !== undefined && !names.isConstant(syntax.textOf(side), node);

  if (operator === '=' && isTested(node, context))
    changes.push(another('===', 0.5, () => ({ kind: 'assigns-in-test' })));
  if (/^===?$/.test(operator) && isStatement && isVariable(left))
    changes.push(another('=', 0.5, () => ({ kind: 'compares-not-assigns' })));
  if (operator === '=' && isStatement && isVariable(right))
    instead(`${b} = ${a}`, 1.5, () => ({ kind: 'assignment-reversed' }));
  const sign = /^===?$/.test(operator) && { '-1': '<', '1': '>' }[syntax.textOf(right)];
  if (sign && names.looksAtAnElement(left)) instead(`${a} ${sign} 0`, 1.5);
  if (/^(===?|[<>])$/.test(operator) && names.looksAtAnElement(left)) {
    const comparators =
      syntax.functionAround(node)?.params.map((each) => syntax.pathOf(each) ?? '') ?? [];
    for (const compare of comparators.filter(() => context.contract.search?.inputs.order).slice(2))
      instead(`${compare}(${a}, ${b}) ${operator} 0`, 1.8);
  }
  if (operator === '&&') instead(`${syntax.textOf(right)} && ${syntax.textOf(left)}`, 1.6);
  if (operator === '-') instead(`${b} - ${a}`, 1.6);
  if (operator === '||' && !isTested(node, context) && node.type === 'LogicalExpression') {
    if (left.type !== 'LogicalExpression' && right.type !== 'LogicalExpression')
      changes.push(another('??', 1, () => ({ kind: 'falsy' })));
  }
  if (/^(&&|\|\|)$/.test(operator))
    for (const side of [left, right]) instead(syntax.textOf(side), 2.4);
  if (/^[+-]$/.test(operator) && right.type !== 'NumericLiteral')
    for (const side of [a, b]) instead(side, 2);
  return changes;
};

/** A number that is tested for truth, where 0 is as good as any other; and tests that are inside out. */
export const truthTests: Family = (node, context) => {
  const { syntax, names } = context;
  const isNegated = node.type === 'UnaryExpression' && node.operator === '!';
  // `low => high` is a function, and so always true.
  if (node.type === 'ArrowFunctionExpression' && isTested(node, context)) {
    const text = syntax.textOf(node).replace('=>', '>=');
    return [replacement(node, text, 0.5, syntax, () => roleOf(node, context))];
  }
  if (!isNegated && !isTested(node, context)) return [];
  const tested = withoutTypes(isNegated ? node.argument : node);
  const text = syntax.textOf(tested);
  const role = (): Mistake => roleOf(node, context);
  const inverse = isNegated ? [replacement(node, text, 1.5, syntax, role)] : [];
  if (
    !syntax.pathOf(tested) &&
    !names.indexReadBy(tested) &&
    !(tested.type === 'CallExpression' && calledBy(tested.callee, context))
  )
    return inverse;
  const tests = ['undefined', '-1', 'null', 'false'].map(
    (none) => `${isNegated ? '===' : '!=='} ${none}`,
  );
  return [
    ...(isNegated ? inverse : [replacement(node, `!${text}`, 1.5, syntax, role)]),
    ...tests.map((test) =>
      replacement(node, `${text} ${test}`, 1.2, syntax, () => ({ kind: 'falsy' })),
    ),
    ...(isNegated ? [] : ['< 0', '> 0', '=== 0']).map((test) =>
      replacement(node, `${text} ${test}`, 1.8, syntax, role),
    ),
  ];
};
