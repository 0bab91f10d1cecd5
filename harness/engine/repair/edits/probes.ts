// Edits to what a search looks at: an index for its element, a call for a read, the wrong list.
import { binary, copy, literal, type Node, node } from '../../languages/syntax.js';
import { contains, is, isComparison, isTest, named } from '../parts/nodes.js';
import { type Setting, use, type Variable } from '../parts/variables.js';
import { type Facts, partOf } from './edit.js';
import { type Family, isDeclared, isTarget } from './expressions.js';

const elements: Family = (at, edits, { variables, windows, code }) => {
  const { parent, parts } = at;
  const [head, index] = parts;
  const headSort = variables.sortOf(head);
  if (is(at, 'call') && headSort === 'list' && parts.length === 2)
    edits.replace(at, node('index', parts), 1, { mistake: 'calls-the-array', isEvident: true });
  if (is(at, 'index') && (headSort === 'predicate' || variables.functionOf(head)))
    edits.replace(at, node('call', parts), 1, {
      mistake: 'indexes-a-function',
      name: head?.name,
      isEvident: true,
    });
  if (
    is(at, 'index') &&
    headSort === 'matrix' &&
    index &&
    (is(index, 'binary', ',') || is(index, 'list'))
  ) {
    const [row, column] = index.parts as [Node, Node];
    edits.replace(at, node('index', [node('index', [head as Node, row]), column]), 1, {
      mistake: 'comma-in-index',
      isEvident: true,
    });
  }
  if (is(at, 'call') && headSort === 'predicate' && index && is(parent, 'return'))
    edits.replace(at, index, 1.1);
  if (is(at, 'index') && index && !isTarget(at) && !is(parent, 'assign', '+'))
    edits.replace(at, index, 1.1, {
      mistake: 'element-for-index',
      isEvident: variables.sortOf(variables.of(parent) && parent?.parts[0]) === 'number',
    });
  const sort = variables.sortOf(at);
  const holdsElements = ({ value }: Setting): boolean =>
    contains(value, (each) => is(each, 'index'));
  if (
    is(at, 'literal') &&
    is(parent, 'assign') &&
    variables.of(parent)?.settings.some(holdsElements)
  )
    for (const list of variables.visibleAt(at, 'list'))
      edits.replace(at, node('index', [use(list), literal(0)]), 1.4);
  for (const target of sort === 'element' && isTest(at) ? variables.visibleAt(at, 'target') : [])
    edits.replace(at, binary('==', copy(at), use(target)), 1.1, { mistake: 'element-as-test' });
  const isGiven =
    sort === 'predicate' && !variables.of(at)?.settings.some(({ by }) => is(by, 'assign'));
  if (isGiven && !/^(call|index|function|assign)$/.test(parent?.kind ?? ''))
    for (const { middle } of windows)
      edits.replace(at, node('call', [copy(at), use(middle)]), 1, {
        mistake: 'never-called',
        name: at.name,
        isEvident: true,
      });
  if (sort === 'list' && is(at, 'name') && is(parent, 'binary'))
    edits.replace(at, node('length', [copy(at)]), 1.3);
  if (sort !== 'number' || is(at, 'literal') || isTarget(at) || isDeclared(at)) return;
  if (
    !isComparison(parent) &&
    !is(parent, 'unary', 'not') &&
    partOf(at) !== at &&
    !is(parent, 'assign') &&
    !is(parent, 'binary', '-')
  )
    return;
  const other = isComparison(parent) && variables.sortOf(parent?.parts.find((each) => each !== at));
  // A variable that only copies a position was meant to hold what is found there.
  const isCopy = (each: Variable | undefined): boolean =>
    each?.settings.length === 1 &&
    !each.slot &&
    each.settings.every(({ by, value }) => is(by, 'assign') && is(value, 'name'));
  const copied = is(parent, 'assign') && isCopy(variables.of(parent)) && variables.of(parent);
  const meetsTarget = (each: Node): boolean =>
    isComparison(each) &&
    each.parts.some((part) => variables.of(part) === copied) &&
    each.parts.some((part) => variables.sortOf(part) === 'target');
  const isOfElement = copied ? code.nodes.some(meetsTarget) : other === 'target';
  if (other === 'target' && isCopy(variables.of(at))) return;
  for (const source of variables.visibleAt(at, 'list', 'predicate')) {
    const isEvident = isOfElement && source.sort === 'list';
    const read = node(source.sort === 'list' ? 'index' : 'call', [use(source), copy(at)]);
    const facts: Facts = { mistake: 'index-for-element', name: variables.of(at)?.name, isEvident };
    edits.replace(at, read, isEvident ? 1 : 1.5, facts);
  }
};

const comparisons: Family = (at, edits, { variables, windows }) => {
  const [list] = variables.visibleAt(at, 'list').filter(({ scope }) => scope?.parent);
  const read = (index: Node): Node => node('index', [named(list?.name ?? ''), index]);
  if (is(at, 'switch') && at.parts.some((each) => isComparison(each.parts[0])))
    edits.replace(at.parts[0] as Node, literal(true), 1, {
      mistake: 'switches-on-value',
      isEvident: true,
    });
  if (!isComparison(at)) return;
  const sorts = at.parts.map((each) => variables.sortOf(each));
  const [left, right] = at.parts as [Node, Node];
  for (const [nth, side] of at.parts.entries()) {
    const isAsked = is(side, 'call') && variables.sortOf(side.parts[0]) === 'predicate';
    if (isAsked) edits.replace(at, side, 1.5);
    if (sorts[nth] !== 'list' || sorts[1 - nth] !== 'target') continue;
    const middle = windows.find((each) => each.middle.first.start < at.start)?.middle;
    edits.replace(side, node('index', [copy(side), middle ? use(middle) : literal(0)]), 1, {
      mistake: 'whole-array',
      isEvident: true,
    });
  }
  const order = variables.all.find(({ slot }) => slot === 'order');
  if (order && `${sorts.toSorted()}` === 'element,target') {
    const asked = node('call', [
      use(order),
      ...(sorts[0] === 'element' ? [left, right] : [right, left]),
    ]);
    const sides = sorts[0] === 'element' ? [asked, literal(0)] : [literal(0), asked];
    edits.replace(at, binary(at.name, ...sides), 1, {
      mistake: 'ignores-order',
      name: order.name,
      isEvident: true,
    });
  }
  if (list && `${sorts}` === 'number,number' && variables.of(left) && variables.of(right))
    edits.replace(at, binary(at.name, read(left), read(right)), 1.5, {
      mistake: 'compares-places',
    });
};

/** A read of what is not the list that the search was given. */
const otherLists: Family = (at, edits, { variables }) => {
  const variable = variables.of(at);
  if (!variable || at.parent?.parts[0] !== at || !/^(length|index|slice)$/.test(at.parent.kind))
    return;
  const { sort, slot, scope, name, settings } = variable;
  const isUnknown = !scope && !slot && settings.length === 0 && is(at, 'name') && name !== 'this';
  const isGlobal = !slot && sort === 'list' && !!scope && !scope.parent;
  const isPlainlyOther = isUnknown || isGlobal || name === 'this';
  if (!isPlainlyOther && (!sort || /list|range|matrix/.test(sort))) return;
  const facts: Facts = isUnknown ? { mistake: 'misspelt', name } : { mistake: 'other-list', name };
  for (const each of variables.visibleAt(at, 'list', 'matrix'))
    edits.replace(at, use(each), isUnknown ? 0.9 : 1.2, {
      ...facts,
      isEvident: isPlainlyOther && !!each.slot,
    });
};

/** A place in the window, used as one in the array. */
const offsets: Family = (at, edits, { variables, windows }) => {
  const halved = windows.find(({ halvings }) => halvings.some(({ value }) => value === at));
  for (const each of halved ? variables.visibleAt(at, 'number') : [])
    if (each.settings.length > 1 && each !== halved?.middle && !variables.mentions(at, each))
      edits.replace(at, binary('+', use(each), copy(at)), 1.3);
  const isPlace = is(at.parent, 'index') || is(at.parent, 'return');
  if (!isPlace || !windows.some(({ middle }) => middle === variables.of(at))) return;
  const middle = variables.of(at) as Variable;
  for (const each of variables.visibleAt(at, 'number'))
    if (each !== middle && each.settings.some(({ value }) => variables.mentions(value, middle)))
      edits.replace(
        at,
        binary('+', use(each), copy(at)),
        1.5,
        is(at.parent, 'index') ? { mistake: 'read-index' } : {},
      );
};

export const PROBE_EDITS: Family[] = [offsets, elements, comparisons, otherLists];
