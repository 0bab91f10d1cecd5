// Edits to how a search ends: what it returns or throws, and whether it does at all.
import { binary, copy, literal, type Node, node } from '../../languages/syntax.js';
import {
  assignment,
  bodyOf,
  branch,
  contains,
  functionAround,
  holds,
  is,
  isComparison,
  isEnding,
  isLoop,
  loopAround,
  shapeOf,
  statementOf,
} from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { use } from '../parts/variables.js';
import { after, before, type Facts, instead } from './edit.js';
import type { Family } from './expressions.js';

/** A `return` of each number that it could mean. */
function answersAt(at: Node, { variables }: Outline): Node[] {
  const numbers = variables.visibleAt(at, 'number', 'element', undefined);
  return numbers.map((each) => node('return', [use(each)]));
}

function isConstant(ending: Node): boolean {
  return is(ending, 'throw') || !contains(ending, (each) => is(each, 'name'));
}

export function lastOf(block: Node): Node | undefined {
  return block.parts.findLast((each) => !is(each, 'nothing') && !is(each, 'function'));
}

const otherEndings: Family = (at, edits, outline) => {
  const [value] = at.parts;
  const prints = (is(at, 'expression') || is(at, 'return')) && is(value, 'built-in', 'print');
  if (!prints && !isEnding(at) && !is(at, 'break') && !is(at, 'continue')) return;
  // What follows the print is then the answer, and the print may stay.
  if (prints && at.parent?.parts.some((each) => each.start > at.start && isEnding(each))) return;
  const says = outline.notFoundAt(at);
  const facts: Facts = prints
    ? { mistake: 'prints-the-answer' }
    : isEnding(at)
      ? {}
      : { mistake: 'leaves-unanswered' };
  const isSaidElsewhere = outline.code.nodes.some(
    (each) => isEnding(each) && shapeOf(each) === shapeOf(says[0] ?? at),
  );
  const isEvident =
    isEnding(at) &&
    !prints &&
    isConstant(at) &&
    !isSaidElsewhere &&
    value?.value !== true &&
    value?.value !== 0;
  for (const ending of says)
    edits.replace(at, ending, isEnding(at) && !isConstant(at) ? 1.9 : 1.08, {
      mistake: 'not-found',
      ...facts,
      isEvident,
    });
  const mentioned = (answer: Node): boolean =>
    contains(at, (each) => is(each, 'name', answer.parts[0]?.name ?? ''));
  if (!is(at, 'return') || isConstant(at) || is(value, 'built-in'))
    for (const answer of answersAt(at, outline))
      edits.replace(at, answer, mentioned(answer) ? 1.3 : 1.8, facts);
  for (const shown of prints ? (value as Node).parts : [])
    if (outline.variables.sortOf(shown)) edits.replace(at, node('return', [shown]), 1.3, facts);
  if (prints)
    for (const said of [true, false])
      edits.replace(at, node('return', [literal(said)]), 1.9, facts);
  if (is(at, 'continue')) edits.replace(at, node('break'), 1.5, { mistake: 'does-not-stop' });
  if (is(at, 'return') && (is(value, 'built-in', 'error') || is(value, 'call', 'NewExpression')))
    edits.replace(at, node('throw', at.parts), 1, { mistake: 'not-found' });
};

const droppedResults: Family = (at, edits, outline) => {
  const { variables } = outline;
  const [value] = at.parts as [Node];
  if (!is(at, 'expression') || is(value, 'built-in', 'print') || is(value, 'update')) return;
  if (is(value, 'built-in', 'error') || is(value, 'call', 'NewExpression')) {
    edits.replace(at, node('throw', [value]), 1, { mistake: 'error-not-thrown', isEvident: true });
  } else if (is(value, 'binary', '==')) {
    edits.replace(value, node('assign', value.parts), 1, {
      mistake: 'compares-not-assigns',
      isEvident: true,
    });
  } else if (!is(value, 'assign')) {
    const callee = variables.functionOf(value.parts[0]);
    const owner = functionAround(at);
    const isLast =
      !!owner && lastOf(bodyOf(owner)) === at && !contains(owner, (each) => is(each, 'return'));
    const isEvident = isLast || (is(value, 'call') && callee !== undefined && holds(callee, at));
    edits.replace(at, node('return', [value]), 1.1, { mistake: 'result-dropped', isEvident });
    for (const each of variables.visibleAt(at, variables.sortOf(value) ?? 'number'))
      edits.replace(at, assignment(use(each), value), 1.2, {
        mistake: 'result-dropped',
        isEvident: is(value, 'slice') && variables.of(value.parts[0]) === each,
      });
  } else if (loopAround(at) && is(at.parent?.parent, 'if') && lastOf(at.parent as Node) === at) {
    edits.add([after(at, node('break'))], 2.3, { mistake: 'does-not-stop' });
  }
};

const missingBreak: Family = (at, edits, { code }) => {
  const last = is(at, 'case') && !code.syntax.isStrict && lastOf(bodyOf(at));
  if (last && !isEnding(last) && !is(last, 'break'))
    edits.add([after(last, node('break'))], 1, { mistake: 'falls-through', isEvident: true });
};

const runsOffTheEnd: Family = (at, edits, outline) => {
  const body = is(at, 'function') ? bodyOf(at) : undefined;
  const last = body && is(body, 'block') && lastOf(body);
  if (!last || isEnding(last)) return;
  const end = node('nothing', [], { start: last.end });
  end.parent = body;
  const blames = outline.code.syntax.isStrict ? last : { start: at.end - 1, end: at.end };
  const facts: Facts = { mistake: 'runs-off-the-end', part: body, blames };
  for (const ending of outline.notFoundAt(end))
    edits.add([after(last, ending)], 1.5, { ...facts, isEvident: isLoop(last) });
  for (const answer of answersAt(end, outline)) edits.add([after(last, answer)], 1.7, facts);
};

/** An ending in a loop that belongs after it. */
const endsTooSoon: Family = (at, edits, outline) => {
  const loop = isEnding(at) && loopAround(at);
  if (!loop || !is(loop.parent, 'block')) return;
  const isAlways = at.parent === bodyOf(loop);
  const kept = outline.variables.of(lastOf(loop.parent as Node)?.parts[0]);
  if (kept && is(at, 'return') && !isConstant(at) && is(lastOf(loop.parent as Node), 'return'))
    edits.replace(at, assignment(use(kept), at.parts[0] as Node), 1.7, { mistake: 'stops-at-any' });
  if (!isAlways && !isConstant(at)) return;
  const facts: Facts = { mistake: 'ends-inside-the-loop', isEvident: isAlways };
  const isLast = lastOf(loop.parent as Node) === loop;
  if (!isLast) return void edits.add([instead(at)], 1.6, facts);
  for (const [nth, ending] of [copy(at), ...outline.notFoundAt(at)].entries())
    edits.add([instead(at), after(loop, ending)], (isAlways ? 1.3 : 2) + nth / 2, {
      ...facts,
      isEvident: isAlways && nth === 0,
    });
};

/** An answer that is given without a look at whether the target is there. */
const uncheckedAnswer: Family = (at, edits, outline) => {
  const { variables } = outline;
  const [index] = at.parts;
  if (
    !is(at, 'return') ||
    !is(index, 'name') ||
    (variables.sortOf(index) ?? 'number') !== 'number' ||
    !functionAround(at)
  )
    return;
  const [[list], [target]] = [variables.visibleAt(at, 'list'), variables.visibleAt(at, 'target')];
  if (!index || !list || !target) return;
  const differs = binary('!=', node('index', [use(list), index]), use(target));
  const isOutside = binary('>=', index, node('length', [use(list)]));
  const test = outline.code.syntax.isStrict ? binary('or', isOutside, differs) : differs;
  for (const ending of outline.notFoundAt(at))
    edits.add([before(at, branch(test, ending))], 2.7, { mistake: 'unchecked-answer' });
};

/** A look at an element that may not be there, after the search or before it. */
const unguardedRead: Family = (at, edits, { variables, ifEmpty }) => {
  const [list, index] = at.parts as [Node, Node];
  const owner = functionAround(at);
  if (!is(at, 'index') || !owner || loopAround(at) || !variables.of(list)) return;
  const size = node('length', [copy(list)]);
  const test = at.parent as Node;
  if (isComparison(test) && variables.of(index)) {
    const [joint, operator] = test.name === '!=' ? ['or', '>='] : ['and', '<'];
    const guarded = binary(joint, binary(operator, copy(index), size), copy(test));
    edits.replace(test, guarded, 2.1, { mistake: 'unguarded-read', blames: at });
  }
  const guard =
    ifEmpty && !variables.recurs(owner) && branch(binary('==', size, literal(0)), ifEmpty);
  if (guard)
    edits.add([before(statementOf(at), guard)], 2.4, { mistake: 'no-empty-case', blames: at });
};

export const ENDING_EDITS: Family[] = [
  unguardedRead,
  otherEndings,
  droppedResults,
  missingBreak,
  runsOffTheEnd,
  endsTooSoon,
  uncheckedAnswer,
];
