// Small edits to one expression: its operator, its number, its variable, its brackets.
import { binary, copy, literal, type Node, node, within } from '../../languages/syntax.js';
import { closest } from '../../text/closest.js';
import {
  around,
  bodyOf,
  COMPARISONS,
  contains,
  functionAround,
  half,
  holds,
  is,
  isComparison,
  isHalving,
  isTest,
  named,
  plus,
  ROUNDINGS,
  statementOf,
} from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { parametersOf, type Sort, use, type Variable, type Variables } from '../parts/variables.js';
import { placeProbedBy } from '../parts/windows.js';
import { type Edits, type Facts, instead, partOf } from './edit.js';

type Family = (at: Node, edits: Edits, outline: Outline) => void;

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
const KIN: Record<Sort, Sort[]> = {
  number: ['number', 'target'],
  list: ['list'],
  range: [],
  matrix: [],
  element: ['element', 'target', 'number'],
  target: ['element', 'target', 'number'],
  predicate: [],
};

export function isTarget(at: Node): boolean {
  return (is(at.parent, 'assign') || is(at.parent, 'update')) && at.parent?.parts[0] === at;
}

export function isDeclared(at: Node): boolean {
  if (is(at.parent, 'list') && isTarget(at.parent as Node)) return true;
  const { parent } = isTarget(at) ? (at.parent as Node) : at;
  return is(parent, 'declare') || (is(parent, 'function') && parent?.parts.at(-1) !== at);
}

function inIndex(at: Node): Facts {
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
  if (at.name === ',') edits.replace(at, node('list', at.parts), 1, { isEvident: true });
  if (at.name === '-' && !isStep) edits.replace(at, binary('-', right, left), 1.4);
};

const numbers: Family = (at, edits, { variables, windows, code }) => {
  const { value, parent } = at;
  if (is(at, 'literal') && typeof value === 'boolean') edits.replace(at, literal(!value), 1.2);
  if (is(at, 'literal') && typeof value === 'string' && /^(true|false)$/i.test(value))
    edits.replace(at, literal(/^t/i.test(value)), 1, { isEvident: isComparison(parent) });
  if (is(at, 'literal') && typeof value === 'number') {
    const isStep = is(parent, 'binary', '+', '-');
    for (const other of [value - 1, value + 1, 0, 1, -1])
      if (!isStep || other > 0)
        edits.replace(at, literal(other), isStep && value === 1 ? 1.7 : 1.12, inIndex(at));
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

/** The object that has a member of this name, for a name in one of its methods. */
function ownerOf(at: Node): Node | undefined {
  const method = around(at).find((each) => is(each.parent, 'class'));
  const isMember = (each: Node): boolean =>
    is(each, 'function', at.name) || is(each, 'field', at.name);
  if (!method || !is(at, 'name') || !contains(method.parent as Node, isMember)) return undefined;
  return named(method.value === 'takes-self' ? (method.parts[0] as Node).name : 'this');
}

/** The variable whose name is nearly this one. */
function meantBy(own: Variable, { all }: Variables): Variable | undefined {
  const known = all.filter(
    (each) => each !== own && (each.settings.length > 0 || each.slot || each.scope),
  );
  const likely = closest(
    own.name,
    known.map((each) => each.name),
  );
  return known.find((each) => each.name === likely);
}

const names: Family = (at, edits, { variables, code }) => {
  const variable = variables.of(at);
  if (!variable || is(at, 'assign') || is(at, 'name', 'this') || isDeclared(at)) return;
  const { sort, settings, slot, scope, name } = variable;
  const owner = !scope && ownerOf(at);
  if (owner)
    edits.replace(at, node('field', [owner], { name }), 0.9, {
      mistake: 'missing-object',
      name,
      isEvident: true,
    });
  if (!scope && !slot && settings.length === 0 && !variables.functionOf(at)) {
    const visible = variables.visibleAt(at, 'number', 'list', 'target', 'element', 'predicate');
    const isSlip = edits.all.some(({ isEvident, changes }) => isEvident && changes[0]?.at === at);
    const likely = isSlip ? undefined : meantBy(variable, variables);
    const isRead = !is(at.parent, 'field') && is(at, 'name');
    for (const each of new Set([...(likely ? [likely] : []), ...(isRead ? visible : [])])) {
      const isEvident = each === likely;
      edits.replace(at, use(each), isEvident ? 0.9 : 1.3, { mistake: 'misspelt', name, isEvident });
    }
    return;
  }
  const facts: Facts = isTarget(at) ? { mistake: 'wrong-variable', name } : inIndex(at);
  const isRead = (each: Node): boolean =>
    variables.of(each) === variable && !is(each, 'assign') && !isTarget(each);
  const meant = isTarget(at) && !code.nodes.some(isRead) && meantBy(variable, variables);
  if (meant) edits.replace(at, use(meant), 0.9, { mistake: 'never-read', name, isEvident: true });
  const twins = within(partOf(at)).filter(
    (each) => !is(each, 'assign') && variables.of(each) === variable,
  );
  const sorts = sort && isTarget(at) ? [sort] : KIN[sort ?? 'number'];
  for (const each of variables.visibleAt(at, ...sorts, ...(sort === 'list' ? [] : [undefined]))) {
    edits.replace(
      at,
      use(each),
      (each.sort === sort ? 1.3 : 1.6) + (isTest(partOf(at)) ? 0 : 0.02),
      facts,
    );
    if (twins.length > 1 && twins[0] === at && each.sort === sort && each !== variable)
      edits.add(
        twins.map((twin) => instead(twin, use(each))),
        1.8,
        facts,
      );
  }
};

/** An assignment to one variable, where another is read that has no value yet. */
const wrongTargets: Family = (at, edits, { variables }) => {
  const owner = functionAround(at);
  const isSet = (each: Node): boolean =>
    isTarget(each) || (is(each.parent, 'list') && isTarget(each.parent as Node));
  if (!owner || !is(at, 'name') || !isSet(at) || is(statementOf(at), 'declare')) return;
  const [targets, reads] = [true, false].map((sets) =>
    within(bodyOf(owner)).filter((each) => is(each, 'name') && isSet(each) === sets),
  ) as [Node[], Node[]];
  for (const variable of variables.all) {
    const { first, settings, name, slot, scope } = variable;
    const isRead = reads.includes(first) && !isDeclared(first) && !variables.functionOf(first);
    if (!isRead || slot || first.start < at.start || (scope !== owner && settings.length > 0))
      continue;
    // It is set twice at once, and the two are read in the same order. Or it takes the midpoint.
    const twins = targets.filter((each) => each.name === at.name && each.parent === at.parent);
    const isReadFirst = !reads.some((each) => each.name === at.name && each.start < first.start);
    const nearest = targets.findLast((each) => statementOf(each).end < first.start);
    const isMeant =
      twins.length > 1
        ? at === twins.at(isReadFirst ? 0 : -1) && statementOf(at).end < first.start
        : at === nearest &&
          contains(at.parent as Node, isHalving) &&
          (variables.of(at)?.settings.length !== Number(!variables.of(at)?.slot) ||
            !reads.some((each) => each.name === at.name));
    const isEvident = isMeant && settings.length === 0 && !meantBy(variable, variables);
    edits.replace(at, named(name), 1.2, { mistake: 'wrong-variable', name: at.name, isEvident });
  }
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

const calls: Family = (at, edits, { variables }) => {
  const [head, ...args] = is(at, 'call') ? at.parts : [];
  const uncalled = variables.functionOf(at);
  const isUsedAsValue = isTest(at) || /^(return|unary|binary|index)$/.test(at.parent?.kind ?? '');
  if (uncalled && parametersOf(uncalled).length === 0 && isUsedAsValue)
    edits.replace(at, node('call', [copy(at)]), 1, {
      mistake: 'not-called',
      name: at.name,
      isEvident: true,
    });
  const callee = is(at, 'function') ? at : variables.functionOf(head);
  const swapped = is(at, 'function') ? parametersOf(at) : args;
  for (const [nth, a] of swapped.entries())
    for (const b of swapped.slice(nth + 1)) {
      const mistake = is(at, 'call') ? 'arguments-reversed' : 'swapped-arguments';
      const blames = { start: a.start, end: b.end };
      const usedAs = (each: Node): string =>
        `${variables.sortOf(each)} ${contains(at, (read) => is(read, 'index') && variables.of(read.parts[0]) === variables.of(each))}`;
      const isEvident =
        is(at, 'function') && `${[a, b].map(usedAs).sort()}` === 'list false,target true';
      const places = [nth + 1, swapped.indexOf(b) + 1];
      // A function that calls itself goes on passing them in its own order.
      const passed = within(at)
        .filter((each) => is(each, 'call') && variables.functionOf(each.parts[0]) === at)
        .map(({ parts }) => places.flatMap((place) => parts[place] ?? []));
      const changes = [[a, b], ...passed].flatMap(([x, y]) =>
        x && y ? [instead(x, copy(y)), instead(y, copy(x))] : [],
      );
      edits.add(changes, is(at, 'call') ? 1.4 : 1.5, { mistake, part: at, blames, isEvident });
    }
  if (!head || !callee) return;
  for (const [from, moved] of holds(callee, at) ? [] : args.entries())
    for (const to of [...args.keys()].filter((each) => Math.abs(each - from) > 1)) {
      const order = args.toSpliced(from, 1).toSpliced(to, 0, moved);
      const changes = args.flatMap((each, nth) =>
        order[nth] === each ? [] : instead(each, copy(order[nth] as Node)),
      );
      edits.add(changes, 1.5, { mistake: 'arguments-reversed', part: at, blames: at });
    }
  const parameters = parametersOf(callee).map((each) => variables.of(each)?.name ?? '');
  for (let place = 0; place <= args.length && args.length < parameters.length; place++) {
    const forgotten = parameters.slice(place, place + parameters.length - args.length);
    for (const count of new Set([1, forgotten.length])) {
      const whole = args.toSpliced(place, 0, ...forgotten.slice(0, count).map(named));
      edits.replace(at, node('call', [head, ...whole], { name: at.name }), 1.4, {
        mistake: 'missing-argument',
        name: forgotten[0],
        part: at,
      });
    }
  }
};

export const EXPRESSION_EDITS: Family[] = [
  operators,
  numbers,
  names,
  wrongTargets,
  roundings,
  calls,
];
export type { Family };
