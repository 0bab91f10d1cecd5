import type { Function as FunctionNode, Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { isFunction, isLoop, withoutTypes } from '../source/syntax.js';
import type { Context } from './change.js';

/** The function of this file that a callee names. */
export function calledBy(callee: Node, { syntax, names }: Context): FunctionNode | undefined {
  const name = syntax.pathOf(callee)?.split('.').at(-1);
  return syntax.nodes.filter(isFunction).find((each) => {
    const own = 'key' in each ? each.key : 'id' in each ? each.id : undefined;
    const holder = syntax.parentOf(each);
    return (
      name !== undefined &&
      (syntax.pathOf(own) ?? (holder && names.settingOf(holder)?.name)) === name
    );
  });
}

/** Whether `node` is the condition of its parent. */
export function isCondition(node: Node, parent: Node | undefined): boolean {
  return parent !== undefined && 'test' in parent && parent.test === node;
}

function ofCondition(test: Node, owner: Node, { names, syntax }: Context): Mistake {
  if (isLoop(owner)) return { kind: 'loop-test' };
  if (names.looksAtAnElement(test)) return { kind: 'comparison' };
  const asksTarget = syntax
    .within(test)
    .some((part) => names.targets.has(syntax.pathOf(part) ?? ''));
  return { kind: asksTarget ? 'comparison' : 'condition' };
}

function ofArgument(
  argument: Node,
  call: Node & { callee: Node; arguments: Node[] },
  context: Context,
): Mistake | undefined {
  const { syntax, names } = context;
  const callee = syntax.textOf(call.callee);
  if (/\.(slice|splice)$/.test(callee)) return { kind: 'slice-bound' };
  if (callee.endsWith('.at')) return { kind: 'read-index' };
  if (/^Math\.|^(parseInt|Number)$/.test(callee)) return undefined;
  const parameter = calledBy(call.callee, context)?.params[call.arguments.indexOf(argument)];
  return {
    kind: 'argument',
    name: parameter && (names.settingOf(parameter)?.name ?? syntax.pathOf(parameter)),
  };
}

function ofSetting(name: string, setting: Node, { names, syntax }: Context): Mistake {
  if (names.midpoints.has(name)) return { kind: 'midpoint' };
  const isFirst = setting.type !== 'AssignmentExpression';
  const loop = syntax.loopAround(setting);
  const isInBody = loop && syntax.ancestorsOf(setting).includes(loop.body);
  if (isFirst && !isInBody && (names.reassigned.has(name) || names.bounds.has(name)))
    return { kind: 'start', name };
  return { kind: !isFirst && names.bounds.has(name) ? 'bound-move' : 'value', name };
}

/** What the expression around `node` is for, which is what a change of it shows to be wrong. */
export function roleOf(node: Node, context: Context): Mistake {
  const { syntax, names } = context;
  let child = node;
  for (const at of [node, ...syntax.ancestorsOf(node)]) {
    const setting = names.settingOf(at);
    if (setting) return ofSetting(setting.name, at, context);
    if (at.type === 'UpdateExpression')
      return { kind: 'bound-move', name: syntax.pathOf(at.argument) };
    if (at === node) continue;
    if (isCondition(child, at)) return ofCondition(child, at, context);
    if (at.type === 'MemberExpression' && at.property === child) return { kind: 'read-index' };
    if (at.type === 'ObjectProperty') return { kind: 'value', name: syntax.pathOf(at.key) };
    const isCall = at.type === 'CallExpression' || at.type === 'NewExpression';
    const asArgument = isCall && at.callee !== child && ofArgument(child, at, context);
    if (asArgument) return asArgument;
    if (at.type === 'ReturnStatement' || isFunction(at))
      return { kind: names.halves(withoutTypes(child)) ? 'midpoint' : 'answer' };
    if (at.type.endsWith('Statement')) break;
    child = at;
  }
  return { kind: 'expression' };
}
