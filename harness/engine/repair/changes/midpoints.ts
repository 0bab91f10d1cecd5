import type { Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { isFunction } from '../source/syntax.js';
import { type Context, type Family, replacement } from './change.js';
import { roleOf } from './role.js';

const ROUNDINGS = /^(Math\.(floor|ceil|round|trunc)|parseInt)$/;
const MOST_BOUNDS = 4;

function isRounded(node: Node, { syntax }: Context): boolean {
  return syntax
    .ancestorsOf(node)
    .some(
      (each) =>
        (each.type === 'CallExpression' && ROUNDINGS.test(syntax.textOf(each.callee))) ||
        (each.type === 'BinaryExpression' && /^(\||>>>?)$/.test(each.operator)),
    );
}

/** Rounding that is missing, or goes the other way. */
export const roundings: Family = (node, context) => {
  const { syntax } = context;
  if (node.type === 'BinaryExpression' && node.operator === '/' && !isRounded(node, context)) {
    const mistake = (): Mistake => ({ kind: 'unrounded' });
    return ['floor', 'ceil'].map((way, nth) =>
      replacement(node, `Math.${way}(${syntax.textOf(node)})`, 1 + nth / 10, syntax, mistake),
    );
  }
  if (node.type !== 'CallExpression' || !/^math\.|^parseInt$/i.test(syntax.textOf(node.callee)))
    return [];
  const own = syntax.textOf(node.callee);
  const others = /\.(min|max)$/.test(own) ? ['Math.min', 'Math.max'] : ['Math.floor', 'Math.ceil'];
  const mistake = (): Mistake =>
    ROUNDINGS.test(own)
      ? { kind: 'rounding' }
      : own.startsWith('Math.') && own.slice('Math.'.length) in Math
        ? roleOf(node, context)
        : { kind: 'misspelt', name: own };
  return others
    .filter((other) => other !== own)
    .map((other, nth) =>
      replacement(
        node.callee,
        other,
        own === 'Math.round' ? 0.9 + nth : 1.6 + nth / 5,
        syntax,
        mistake,
      ),
    );
};

function isMidpoint(node: Node, { syntax, names, contract }: Context): boolean {
  const parent = syntax.parentOf(node);
  const setting = parent && names.settingOf(parent);
  if (setting) return setting.value === node && names.midpoints.has(setting.name);
  const isGiven =
    parent?.type === 'ReturnStatement' || (isFunction(parent) && parent.body === node);
  if (!isGiven && !(parent && names.indexReadBy(parent) === node)) return false;
  return (
    node.type.endsWith('Expression') &&
    (names.halves(node) || contract.search?.seeks === 'midpoint')
  );
}

/** A proper midpoint of the solution's own bounds, in the place of whatever it has. */
export const midpoints: Family = (node, context) => {
  if (!isMidpoint(node, context)) return [];
  const { syntax, names } = context;
  const indices = names.indicesAt(node).filter((name) => !names.midpoints.has(name));
  const rank = (name: string): number =>
    Number(names.bounds.has(name)) + Number(names.reassigned.has(name));
  const likely = indices.toSorted((a, b) => rank(b) - rank(a)).slice(0, MOST_BOUNDS);
  const bounds = indices.filter((name) => likely.includes(name));
  const sums = [
    ...bounds.flatMap((low, nth) => bounds.slice(nth + 1).map((high) => `(${low} + ${high})`)),
    ...names.arraysAt(node).map((array) => `${array}.length`),
  ];
  return sums.flatMap((sum) =>
    ['floor', 'ceil'].map((way, nth) =>
      replacement(node, `Math.${way}(${sum} / 2)`, 1.9 + nth / 10, syntax, () => ({
        kind: 'midpoint',
      })),
    ),
  );
};
