// Small edits to one expression: its operator, its number, its brackets.
import { binary, copy, literal, type Node, node } from '../../languages/syntax.js';
import {
  around,
  COMPARISONS,
  half,
  is,
  isComparison,
  isHalving,
  isTest,
  plus,
  ROUNDINGS,
} from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { use } from '../parts/variables.js';
import { placeProbedBy } from '../parts/windows.js';
import { type Edits, type Facts, partOf } from './edit.js';

export type Family = (at: Node, edits: Edits, outline: Outline) => void;

/** The other operators, the likeliest first. */
const OTHER_OPERATORS: Record<string, string[]> = {
  '<': ['<=', '>', '>=', '==', '!='],
  '<=': ['<', '>=', '>', '==', '!='],
  '>': ['>=', '<', '<=', '==', '!='],
  '>=': ['>', '<=', '<', '==', '!='],
  '==': ['!=', '<=', '>=', '<', '>'],
  '!=': ['==', '<', '>', '<=', '>='],
  '+': ['-', '*'],
  '-': ['+'],
  '*': ['//', '+'],
  '/': ['%', '*'],
  '//': ['%'],
  '%': ['//'],
  '<<': ['>>'],
  '>>': ['<<'],
  and: ['or'],
  or: ['and'],
};
export function isTarget(at: Node): boolean {
  return (is(at.parent, 'assign') || is(at.parent, 'update')) && at.parent?.parts[0] === at;
}

export function isDeclared(at: Node): boolean {
  if (is(at.parent, 'list') && isTarget(at.parent as Node)) return true;
  const { parent } = isTarget(at) ? (at.parent as Node) : at;
  return is(parent, 'declare') || (is(parent, 'function') && parent?.parts.at(-1) !== at);
}

export function inIndex(at: Node): Facts {
  const read = around(at).find((each) => is(each, 'index'));
  const isIndex = read && (read.parts[1] as Node).start <= at.start && partOf(read) === partOf(at);
  return isIndex ? { mistake: 'read-index' } : {};
}

const operators: Family = (at, edits, { variables }) => {
  const [left, right] = at.parts as [Node, Node];
  if (is(at, 'unary', 'not', '-', '~')) edits.replace(at, left, 1.2);
  if (is(at, 'unary', 'not') && !isComparison(left) && variables.sortOf(left) !== 'list')
    for (const absent of [undefined, null, -1])
      edits.replace(at, binary('==', left, literal(absent)), 1.3, { mistake: 'falsy' });
  if (is(at, 'binary', '+', '-') && is(left, 'index') && is(right, 'literal')) {
    const [list, index] = left.parts as [Node, Node];
    edits.replace(at, node('index', [list, binary(at.name, index, right)]), 1, {
      mistake: 'read-index',
      isEvident: isComparison(at.parent),
    });
  }
  if (is(at, 'built-in', 'min', 'max'))
    edits.replace(at, node('built-in', at.parts, { name: at.name === 'min' ? 'max' : 'min' }), 1.2);
  if (is(at, 'update'))
    edits.replace(
      at,
      node('update', at.parts, { name: at.name === '+' ? '-' : '+', value: at.value }),
      1.2,
    );
  if (is(at, 'assign') && !isDeclared(left))
    for (const name of ['', '+', '-']) edits.replace(at, node('assign', at.parts, { name }), 1.3);
  const isTested = isTest(at) || is(at.parent, 'binary', 'and', 'or');
  if (isTested && is(at, 'name') && variables.sortOf(at) !== 'list')
    for (const absent of [undefined, null, -1])
      edits.replace(at, binary('!=', copy(at), literal(absent)), 1.3, { mistake: 'falsy' });
  if (isTested && !is(at, 'binary') && !is(at, 'unary') && !is(at, 'nothing'))
    edits.replace(at, node('unary', [copy(at)], { name: 'not' }), 1.25);
  if (is(at, 'binary', 'and', 'or') && !is(at.parent, 'binary') && !is(at.parent, 'unary'))
    edits.replace(at, node('unary', [copy(at)], { name: 'not' }), 1.6);
  if (!is(at, 'binary')) return;
  const value = at.value === 'chained' ? at.value : undefined;
  const isStep = is(at, 'binary', '+', '-') && is(right, 'literal');
  for (const [nth, name] of (OTHER_OPERATORS[at.name] ?? []).entries())
    if (!isStep || nth === 0)
      edits.replace(at, node('binary', at.parts, { name, value }), 1 + nth * 0.08, inIndex(at));
  if (COMPARISONS.includes(at.name)) return;
  const toDrop = is(at, 'binary', 'and', 'or') ? 1.8 : 2.2;
  edits.replace(at, left, isStep ? 0.98 : toDrop, inIndex(at));
  if (!isStep) edits.replace(at, right, toDrop);
  if (at.name === ',' && !is(at.parent, 'index'))
    edits.replace(at, node('list', at.parts), 1, { isEvident: true });
  if (at.name === '-' && !isStep) edits.replace(at, binary('-', right, left), 1.4);
};

const numbers: Family = (at, edits, { variables, windows, code, seeksMatch }) => {
  const { value, parent } = at;
  if (is(at, 'literal') && typeof value === 'boolean') edits.replace(at, literal(!value), 1.2);
  if (is(at, 'literal') && typeof value === 'string' && /^(true|false)$/i.test(value))
    edits.replace(at, literal(/^t/i.test(value)), 1, { isEvident: isComparison(parent) });
  if (is(at, 'literal') && typeof value === 'number') {
    const isStep = is(parent, 'binary', '+', '-');
    // In a search for a match, a lower bound of 0 is seldom a slip for -1.
    const isStart =
      seeksMatch &&
      value === 0 &&
      windows.some(({ bounds }) => bounds?.starts.some((each) => each.value === at));
    // A step of 2 and a start of 1 are likely slips, and a step of 1 is not.
    const costOf = (other: number): number => {
      if (isStep) return value === 1 ? 1.7 : other === 1 ? 0.95 : 1.12;
      return value === 1 && other === 0 && is(parent, 'assign') ? 1 : 1.12;
    };
    for (const other of [value - 1, value + 1, 0, 1, -1])
      if (other > 0 || !(isStep || isStart))
        edits.replace(at, literal(other), costOf(other), inIndex(at));
    if (!is(parent, 'binary') || isComparison(parent))
      for (const each of variables.visibleAt(at, 'number')) edits.replace(at, use(each), 1.7);
    return;
  }
  if (is(at, 'length') && variables.sortOf(at.parts[0]) === 'matrix')
    edits.replace(
      at,
      node('length', [node('index', [at.parts[0] as Node, literal(0)])]),
      1.4,
      inIndex(at),
    );
  const sort = variables.sortOf(at) ?? (is(at, 'call') || is(at, 'name') ? 'number' : undefined);
  if (sort !== 'number' || isTarget(at) || isDeclared(at) || is(parent, 'expression')) return;
  if (parent?.parts[0] === at && /^(call|field|index|length|slice)$/.test(parent.kind)) return;
  if (is(at, 'update')) {
    if (is(parent, 'loop')) return;
    const facts: Facts = { mistake: 'update-as-value', name: at.parts[0]?.name, isEvident: true };
    edits.replace(at, binary(at.name, at.parts[0] as Node, literal(1)), 1, facts);
  }
  if (isTest(at) || is(parent, 'unary', 'not') || is(parent, 'binary', 'and', 'or')) return;
  if (is(parent, 'binary', '+', '-') || (is(at, 'binary', '+', '-') && is(at.parts[1], 'literal')))
    return;
  // To shift a search's only probe is to make up for some other fault.
  const isProbe = (each: Node): boolean =>
    !!variables.of(at) && variables.of(placeProbedBy(each, variables)) === variables.of(at);
  if (
    parent &&
    isProbe(parent) &&
    windows.some(({ middle }) => middle === variables.of(at)) &&
    code.nodes.filter(isProbe).length === 1
  )
    return;
  const isWhole = (partOf(at) === at || is(parent, 'assign')) && !is(at, 'call');
  for (const step of [1, -1])
    edits.replace(
      at,
      plus(copy(at), step),
      isWhole ? 1.05 : isComparison(parent) ? 1.6 : 1.45,
      inIndex(at),
    );
};

const roundings: Family = (at, edits, { variables, code }) => {
  const [left, right] = at.parts as [Node, Node];
  const rounded = (name: string, whole: Node): Node => node('built-in', [whole], { name });
  if (is(at, 'built-in', ...ROUNDINGS) && !code.syntax.isStrict)
    for (const name of ['floor', 'ceil'])
      edits.replace(at, rounded(name, left), name === 'floor' ? 0.97 : 1.03, {
        mistake: 'rounding',
      });
  const isRounded = around(at).some(
    (each) =>
      is(each, 'built-in', ...ROUNDINGS) || is(each, 'binary', '|') || is(each, 'unary', '~'),
  );
  if (is(at, 'binary', '/') && !isRounded && !code.syntax.isStrict) {
    edits.replace(at, rounded('floor', copy(at)), 1, { isEvident: true });
    edits.replace(at, rounded('ceil', copy(at)), 1.2);
  }
  if (is(at, 'binary', '>>', '>>>') && isHalving(at)) edits.replace(at, half(left), 1.3);
  if (is(at, 'binary', '//', '>>') && isHalving(at))
    edits.replace(at, binary(at.name, plus(left, 1), right), 1.25, { mistake: 'rounding' });
  if (is(at, 'binary', '+', '-') && isHalving(right) && variables.sortOf(left) === 'number') {
    const [whole, by] = right.parts as [Node, Node];
    const bracketed = binary(right.name, binary(at.name, left, whole), by);
    edits.replace(at, bracketed, 1, { blames: partOf(at).parts[1] ?? at });
  }
};

export const EXPRESSION_EDITS: Family[] = [operators, numbers, roundings];
