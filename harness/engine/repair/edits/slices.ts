// The parts of a search that slices, and the position that slicing loses.
import {
  binary,
  type Change,
  copy,
  literal,
  type Node,
  node,
  within,
} from '../../languages/syntax.js';
import { agree } from '../parts/agree.js';
import {
  around,
  assignment,
  bodyOf,
  branch,
  contains,
  functionAround,
  half,
  is,
  isComparison,
  isEnding,
  isLoop,
  named,
  plus,
  statementOf,
} from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { parametersOf, use, type Variables } from '../parts/variables.js';
import type { Window } from '../parts/windows.js';
import { before, type Edit, type Edits, type Facts, instead } from './edit.js';

function isSlice(at: Node): boolean {
  return is(at, 'slice') || is(at, 'built-in', 'splice');
}

function isAnswer({ parent }: Node): boolean {
  return is(parent, 'return') || (is(parent, 'conditional') && is(parent?.parent, 'return'));
}

/** How many elements an expression drops from the front. Undefined for none. */
function dropped(at: Node, variables: Variables): Node | undefined {
  const [only, other] = (is(at, 'name') && variables.of(at)?.settings) || [];
  if (only && !other && isSlice(only.value) && is(only.by, 'assign'))
    return dropped(only.value, variables);
  const [test, then, otherwise] = at.parts as [Node, Node, Node];
  if (isSlice(at)) return !then || is(then, 'nothing') || then.value === 0 ? undefined : then;
  const amounts = is(at, 'conditional')
    ? [then, otherwise].map((each) => dropped(each, variables))
    : [];
  if (!amounts.some((each) => each)) return undefined;
  return node('conditional', [test, ...amounts.map((each) => each ?? literal(0))]);
}

function droppedBy({ parts }: Node, variables: Variables): Node | undefined {
  return parts.map((each) => dropped(each, variables)).find((each) => each);
}

/** The answers that are positions in a slice, or are looked up, each as a position in the array. */
function answersFrom(offset: Node, { region, middle }: Window, { variables }: Outline): Change[] {
  const owner = isLoop(region) ? (functionAround(region) as Node) : region;
  return within(owner).flatMap((at): Change[] => {
    if (is(at, 'built-in', 'indexOf', 'findIndex')) {
      const test = around(at).find((each) => is(each, 'if') || is(each, 'conditional'))?.parts[0];
      const read = test && within(test).find((each) => is(each, 'index'));
      const index = read?.parts[1] ?? use(middle);
      return [instead(at, index.value === 0 ? offset : binary('+', offset, index))];
    }
    if (isAnswer(at) && at.value === 0) return [instead(at, offset)];
    return isAnswer(at) && variables.of(at) === middle
      ? [instead(at, binary('+', offset, copy(at)))]
      : [];
  });
}

/** Counts the dropped elements in a new variable, or in a new parameter. */
function keptOffset(window: Window, edits: Edits, outline: Outline): Edit[] {
  const { region } = window;
  const { variables, code } = outline;
  const name = ['offset', 'dropped', 'sliceStart'].find(
    (each) => !variables.all.some((one) => one.name === each),
  );
  const offset = named(name ?? '');
  const answers = answersFrom(offset, window, outline);
  const all = within(region);
  const counts = all.flatMap((at): Change[] => {
    const amount =
      is(at, 'assign') &&
      is(at.parent, 'expression') &&
      (variables.of(at)?.settings.length ?? 0) + Number(!!variables.of(at)?.slot) > 1 &&
      at.parts[1] &&
      dropped(at.parts[1], variables);
    return amount ? [before(statementOf(at), assignment(offset, amount, '+'))] : [];
  });
  const start = node('assign', [offset, literal(0)]);
  const [last] = parametersOf(region).slice(-1);
  const calls = all.filter((at) => is(at, 'call') && variables.functionOf(at.parts[0]) === region);
  const passed = calls.map((call) => {
    const amount = droppedBy(call, variables);
    return instead(
      call,
      node('call', [...call.parts, amount ? binary('+', offset, amount) : offset]),
    );
  });
  const [answer] = answers;
  if (!answer || !(isLoop(region) || last)) return [];
  const { end } = last ?? region;
  const declared: Change = isLoop(region)
    ? before(region, node('declare', [start], { name: 'let' }))
    : {
        ...instead(region, node('function', region.parts.toSpliced(-1, 0, start), region)),
        patches: [{ start: end, end, text: `, ${name}${code.syntax.isStrict ? '=' : ' = '}0` }],
      };
  const looksUp = is(answer.at, 'built-in');
  const lossy = calls.find((call) => droppedBy(call, variables));
  const blames = (!looksUp && lossy) || answer.at;
  const facts: Facts = {
    mistake: looksUp ? 'looks-up-position' : 'slice-offset',
    part: region,
    blames,
  };
  return [edits.add([...answers, declared, ...counts, ...passed], 2.3, facts)];
}

/** Adds what was dropped to a count that the student keeps, or to what a call on a right half returns. */
function addedOffsets(window: Window, edits: Edits, outline: Outline): void {
  const { region, middle } = window;
  const { variables } = outline;
  for (const each of variables.all.filter((one) => one.sort === 'number' && one !== middle)) {
    const [first] = answersFrom(use(each), window, outline);
    if (first && is(first.at, 'built-in')) edits.add([first], 1.6, { mistake: 'ignores-offset' });
  }
  for (const at of within(region).filter(
    (each) => is(each, 'assign') && is(each.parent, 'expression'),
  )) {
    const amount = dropped(at.parts[1] as Node, variables);
    for (const each of amount ? variables.visibleAt(at, 'number') : [])
      edits.add([before(statementOf(at), assignment(use(each), amount as Node, '+'))], 1.8, {
        mistake: 'slice-offset',
      });
  }
  for (const call of within(region).filter((each) => is(each, 'call'))) {
    const amount = droppedBy(call, variables);
    const sum = around(call).findLast((each) => is(each, 'binary', '+'));
    const [ending] = outline.notFoundAt(call);
    const absent = ending && is(ending, 'return') && ending.parts[0];
    if (amount && !sum)
      edits.replace(call, binary('+', amount, copy(call)), 1.5, {
        mistake: 'slice-offset',
        part: region,
      });
    // Here too, the start of the slice and what is added for it must change together.
    const offset = amount && sum?.parts.find((each) => agree(each, amount));
    if (amount && offset && amount.start >= 0)
      edits.add(
        [amount, offset].map((each) => instead(each, plus(use(middle), 1))),
        1.7,
      );
    for (const given of amount ? call.parts.slice(1) : [])
      if (variables.sortOf(given) === 'number' && amount) {
        const carried = parametersOf(region)[call.parts.indexOf(given) - 1];
        const sum = (part: Node): Node =>
          binary('+', named(variables.of(carried)?.name ?? ''), part);
        edits.replace(given, sum(amount), 1.6, { mistake: 'slice-offset' });
        // The start of the slice and the count must change together.
        for (const start of amount.start < 0 ? [] : [use(middle), plus(use(middle), 1)])
          edits.add([instead(amount, start), instead(given, sum(start))], 1.7);
      }
    const result = is(call.parent, 'assign') ? variables.of(call.parent) : undefined;
    const handedOn = within(region).findLast(
      (each) => variables.of(each) === result && isAnswer(each),
    );
    if (amount && result && handedOn)
      edits.replace(handedOn, binary('+', amount, use(result)), 1.5, { mistake: 'slice-offset' });
    const added = within(region).find(
      (each) =>
        is(each.parent, 'return') && is(each, 'binary', '+') && variables.mentions(each, result),
    );
    if (result && added && absent)
      edits.add(
        [before(statementOf(added), branch(binary('==', use(result), absent), ending))],
        2,
        { mistake: 'offset-added-to-missing', blames: added },
      );
    if (!sum || !absent || !is(statementOf(call), 'return')) continue;
    const inner = named('inner');
    const passOn = [
      node('declare', [node('assign', [inner, copy(call)])], { name: 'const' }),
      branch(binary('==', inner, absent), ending),
    ];
    edits.add([instead(call, inner), before(statementOf(call), ...passOn)], 2, {
      mistake: 'offset-added-to-missing',
      part: statementOf(call),
      blames: sum,
    });
  }
}

function emptyCase({ region, halvings }: Window, edits: Edits, outline: Outline): Edit[] {
  const { variables } = outline;
  const size = halvings.flatMap(({ value }) => within(value)).find((each) => is(each, 'length'));
  const body = bodyOf(region);
  const first = body.parts.find((each) => !is(each, 'nothing') && !is(each, 'declare'));
  if (!size || !first || !is(body, 'block')) return [];
  const isEmpty = binary('==', copy(size), literal(0));
  const ofSize = (at: Node): boolean =>
    isComparison(at) &&
    contains(at, (each) => is(each, 'length') || is(each, 'list')) &&
    !variables.looks(at);
  if (isLoop(region))
    return edits.fill(region.parts[1] as Node, binary('>', copy(size), literal(0)));
  // Such as `!list` or `list == None`, which no empty list need satisfy.
  const ofList = (test: Node): boolean =>
    variables.mentions(test, variables.of(size.parts[0])) && !variables.looks(test);
  const own = body.parts.filter(
    ({ kind, parts: [test] }) => kind === 'if' && test && (contains(test, ofSize) || ofList(test)),
  );
  const [mended] = own.map((each) => edits.fill(each.parts[0] as Node, isEmpty));
  for (const each of own) {
    if (each !== first && contains(each, isEnding))
      edits.add([instead(each), before(first, copy(each))], 1.6, {
        mistake: 'late-base-case',
        blames: each.parts[0],
      });
  }
  if (mended && own[0] === first && !variables.looks(first)) return mended;
  const blames = { start: region.start, end: body.start };
  return outline.notFoundAt(first).map((ending) =>
    edits.add([before(first, branch(isEmpty, ending))], 2.8, {
      mistake: 'no-base-case',
      part: body,
      blames,
    }),
  );
}

/** The edits that make it halve its slices soundly, and keep its position. */
export function slicesFilledIn(window: Window, edits: Edits, outline: Outline): Edit[] {
  const { region, middle, halvings } = window;
  const { variables } = outline;
  const slices = within(region).filter((each) => isSlice(each) && variables.mentions(each, middle));
  const list = slices[0]?.parts[0];
  if (!list) return [];
  const cuts = slices.flatMap(({ parts: [, from, to] }) => {
    if (from && variables.mentions(from, middle)) {
      const ends = to && !is(to, 'nothing') ? edits.fill(to, node('length', [copy(list)])) : [];
      return [...edits.fill(from, plus(use(middle), 1)), ...ends];
    }
    return to ? edits.fill(to, use(middle)) : [];
  });
  addedOffsets(window, edits, outline);
  return [
    ...halvings.flatMap(({ value }) => edits.fill(value, half(node('length', [copy(list)])))),
    ...cuts,
    ...emptyCase(window, edits, outline),
    ...keptOffset(window, edits, outline),
  ];
}
