// Edits that put one variable for another, or mend the arguments of a call.
import { copy, type Node, node, within } from '../../languages/syntax.js';
import { closest } from '../../text/closest.js';
import { isEntry } from '../parts/code.js';
import {
  around,
  bodyOf,
  contains,
  functionAround,
  holds,
  is,
  isHalving,
  isTest,
  named,
  statementOf,
} from '../parts/nodes.js';
import { parametersOf, type Sort, use, type Variable, type Variables } from '../parts/variables.js';
import { type Facts, instead, partOf } from './edit.js';
import { type Family, inIndex, isDeclared, isTarget } from './expressions.js';

const KIN: Record<Sort, Sort[]> = {
  number: ['number', 'target'],
  list: ['list'],
  range: [],
  matrix: [],
  element: ['element', 'target', 'number'],
  target: ['element', 'target', 'number'],
  predicate: [],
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
    // A function that has been renamed may still call itself by its old name.
    const own = functionAround(at);
    const [head, ...args] = is(at.parent, 'call') ? (at.parent as Node).parts : [];
    if (head === at && own?.name && !likely && args.length === parametersOf(own).length)
      edits.replace(at, named(own.name), 1, { mistake: 'misspelt', name, isEvident: true });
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

const calls: Family = (at, edits, { variables, code }) => {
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
  // A helper's parameters may come in any order, so there it is the call that is wrong.
  const isOfEntry = isEntry(at, code);
  const swapped = isOfEntry ? parametersOf(at) : args;
  const usedAs = (each: Node | undefined): string =>
    `${variables.sortOf(each)} ${!!callee && contains(callee, (read) => is(read, 'index') && variables.of(read.parts[0]) === variables.of(each))}`;
  for (const [nth, a] of swapped.entries())
    for (const b of swapped.slice(nth + 1)) {
      const mistake = is(at, 'call') ? 'arguments-reversed' : 'swapped-arguments';
      const blames = { start: a.start, end: b.end };
      const places = [nth + 1, swapped.indexOf(b) + 1];
      const filled = places.map((place) => usedAs(callee && parametersOf(callee)[place - 1]));
      const isEvident =
        `${filled.sort()}` === 'list false,target true' &&
        (isOfEntry || !holds(callee as Node, at));
      // An argument that is named like its parameter is where it was meant to be.
      const isNamedAlike =
        !isOfEntry &&
        !!callee &&
        [a, b].some(
          (each) =>
            is(each, 'name') && parametersOf(callee)[args.indexOf(each)]?.name === each.name,
        );
      // A function that calls itself goes on passing them in its own order.
      const passed = within(at)
        .filter((each) => is(each, 'call') && variables.functionOf(each.parts[0]) === at)
        .map(({ parts }) => places.flatMap((place) => parts[place] ?? []));
      const changes = [[a, b], ...passed].flatMap(([x, y]) =>
        x && y ? [instead(x, copy(y)), instead(y, copy(x))] : [],
      );
      edits.add(changes, isNamedAlike ? 2 : is(at, 'call') ? 1.4 : 1.5, {
        mistake,
        part: at,
        blames,
        isEvident,
      });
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

export const NAME_EDITS: Family[] = [names, wrongTargets, calls];
