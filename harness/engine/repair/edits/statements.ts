// Edits that delete or move a statement.
import { type Change, copy, type Node, node, within } from '../../languages/syntax.js';
import { namesDefinedBy } from '../parts/code.js';
import {
  assignment,
  bodyOf,
  contains,
  functionAround,
  holds,
  is,
  isComparison,
  isEnding,
  isLoop,
  loopAround,
  statementOf,
  whileLoop,
} from '../parts/nodes.js';
import { use, type Variable } from '../parts/variables.js';
import { isReset } from '../parts/windows.js';
import { after, before, type Facts, instead } from './edit.js';
import { lastOf } from './endings.js';
import type { Family } from './expressions.js';

/** Adds a statement to each pass of a loop, at its start or its end. */
export function repeatedIn(loop: Node, isAtEnd: boolean, statement: Node): Change | undefined {
  const place = isAtEnd ? lastOf(bodyOf(loop)) : bodyOf(loop).parts[0];
  return place && (isAtEnd ? after : before)(place, statement);
}

/** A shortcut, a sort, a pass that checks the order, or a stray statement, gone. */
const deletions: Family = (at, edits, { variables, windows, seeksMatch }) => {
  if (!/^(if|loop|each|expression|return|throw|break|continue)$/.test(at.kind)) return;
  if (!functionAround(at) || !is(at.parent, 'block')) return;
  const owner = at.parent?.parent;
  if (at.parent?.parts.length === 1 && is(owner, 'if') && is(owner?.parts[2], 'nothing')) return;
  const [test, then, otherwise] = at.parts;
  // Without its test for a match, it would be another search than the student's.
  const isMatch =
    is(test, 'binary', '==') && test?.parts.some((each) => variables.sortOf(each) === 'target');
  if (seeksMatch && isMatch && is(otherwise, 'block') && loopAround(at)) return;
  // To stop a count is to switch off the test of it, which is where the fault then lies.
  const [start, step, other] =
    (is(at, 'expression') && variables.of(test?.parts[0])?.settings) || [];
  if (step && !other && step.by === test && is(start?.value, 'literal')) return;
  const isPass = isLoop(at) || variables.scans(at);
  const isShortcut = is(at, 'if') && contains(then as Node, isEnding);
  const ofNeighbours = (each: Node): boolean =>
    isComparison(each) && each.parts.every((part) => is(part, 'index'));
  const pass =
    contains(at, ofNeighbours) && contains(at, isEnding) ? 'checks-order' : 'needless-pass';
  const mistake = isPass ? pass : isShortcut ? 'shortcut' : 'statement';
  const kept = is(at, 'if') && is(otherwise, 'block') ? (otherwise as Node).parts : [];
  edits.add([instead(at, ...kept)], kept.length > 0 ? 2.9 : 2.5, {
    mistake,
    isDeletion: mistake !== 'shortcut' && !isEnding(at),
  });
  if (is(test, 'assign') && at.kind === 'expression') {
    const [target, value] = (test as Node).parts as [Node, Node];
    const source = is(value, 'binary', '+', '-') ? (value.parts[0] as Node) : value;
    const isOfMiddle = windows.some(
      ({ middle, halvings }) =>
        middle === variables.of(target) && !halvings.some(({ by }) => by === test),
    );
    const isEvident =
      isOfMiddle && variables.of(source) !== variables.of(target) && !!loopAround(at);
    const facts: Facts = { mistake: 'assignment-reversed', part: test, isEvident };
    const moved =
      source === value
        ? target
        : node('binary', [target, value.parts[1] as Node], { name: value.name });
    if (variables.of(source)) edits.replace(at, assignment(source, moved), 1.4, facts);
  }
};

const needlessCopies: Family = (at, edits, { variables }) => {
  const [list] = at.parts;
  const isCopy =
    is(at, 'built-in', 'sort', 'sorted', 'copy') || (is(at, 'list') && is(list, 'spread'));
  const source = within(at).find((each) => is(each, 'name') && variables.sortOf(each) === 'list');
  if (isCopy && source && !is(at.parent, 'expression'))
    edits.replace(at, copy(source), 1.5, { mistake: 'needless-pass' });
};

/** The first `if` of those that `else if` joins to this one. */
function chainEndedBy(last: Node): Node {
  const owner = last.parent?.parent;
  const isJoined =
    is(owner, 'if') && owner?.parts[2] === last.parent && last.parent?.parts.length === 1;
  return isJoined ? chainEndedBy(owner as Node) : last;
}

/** An `if` that should be a loop, or should keep the next statement for its `else`. */
const branches: Family = (at, edits) => {
  const [test, then, otherwise] = at.parts as [Node, Node, Node];
  if (!is(at, 'if') || !is(otherwise, 'nothing') || !contains(then, (each) => is(each, 'assign')))
    return;
  const blames = { start: at.start, end: then.start };
  if (!loopAround(at))
    edits.replace(at, whileLoop(test, then), 1.5, { mistake: 'runs-once', blames });
  const chain = chainEndedBy(at);
  const next = chain.parent?.parts[chain.parent.parts.indexOf(chain) + 1];
  if (!next || !/^(expression|if|return)$/.test(next.kind)) return;
  const joined = node('if', [test, then, node('block', [copy(next)])], { value: at.value });
  edits.add([instead(next), instead(at, joined)], 1.6, { mistake: 'both-branches' });
};

/** A second loop that takes over the bounds of the first. */
const missingResets: Family = (at, edits, { variables }) => {
  const earlier =
    isLoop(at) && at.parent?.parts.find((each) => isLoop(each) && each.end <= at.start);
  if (!earlier) return;
  const resets = variables.all.flatMap((variable) => {
    const [start, ...others] = variable.settings;
    const isShared = [earlier, at].every((loop) => others.some(({ by }) => holds(loop, by)));
    const isSetAgain = others.some(({ by }) => by.start >= earlier.end && by.end <= at.start);
    return start && start.by.end <= earlier.start && isShared && !isSetAgain ? start : [];
  });
  for (const { variable, value } of resets)
    edits.add([before(at, assignment(use(variable), copy(value)))], 1.5, {
      mistake: 'not-reset',
      name: variable.name,
      part: variable.first,
      blames: at.parts[1],
      isEvident: true,
    });
};

/** A variable that starts on the wrong side of a loop or of a function. */
const misplacedStarts: Family = (at, edits, { variables, code }) => {
  const [name] = is(at, 'declare') || is(at, 'expression') ? namesDefinedBy(at) : [];
  const variable = variables.of(at.parts[0]);
  if (!name || !variable) return;
  const hasTwin = variables.all.some(
    (each) => each !== variable && each.name === name && holds(each.scope ?? at, at),
  );
  if (
    isReset(at.parts[0] as Node, variables) &&
    (hasTwin || variable.settings[0]?.by !== at.parts[0])
  )
    edits.add([instead(at)], 0.9, { mistake: 'reset-each-pass', name, isEvident: true });
  const isStart = !functionAround(at) || variable.settings[0]?.by === at.parts[0];
  if (variable.settings.length < 2 || !isStart) return;
  const loop = loopAround(at);
  if (loop && is(loop.parent, 'block'))
    edits.add([instead(at), before(loop, copy(at))], 1.3, {
      mistake: 'reset-each-pass',
      name,
      isEvident: isReset(at.parts[0] as Node, variables),
    });
  if (functionAround(at)) return;
  const [setting] = at.parts as [Node];
  for (const { inner } of code.entries.values()) {
    const first = bodyOf(inner).parts.find((each) => !is(each, 'nothing'));
    const facts: Facts = {
      mistake: 'leftover-state',
      name,
      part: setting,
      blames: at,
      isEvident: true,
    };
    // In a function that calls itself, this would wipe out what the variable is there to keep.
    if (first && !variables.recurs(inner))
      edits.add([instead(at, copy(at)), before(first, node('expression', [setting]))], 1.3, facts);
  }
};

/** A value that is worked out before a loop, from variables that the loop changes. */
const staleValues: Family = (at, edits, { variables, windows }) => {
  const [first, value] = at.parts;
  const variable = is(at, 'assign') ? variables.of(first) : undefined;
  const statement = statementOf(at);
  const loop = statement.parent?.parts.find((each) => isLoop(each) && each.start > at.start);
  if (!variable || !value || !loop || !variables.mentions(loop, variable)) return;
  const changes = (each: Variable | undefined): boolean =>
    !!each?.settings.some(({ by }) => holds(loop, by));
  const isMiddle = (each: Variable | undefined): boolean =>
    windows.some(({ middle }) => middle === each);
  if (
    changes(variable) ||
    !contains(value, (each) => changes(variables.of(each)) || isMiddle(variables.of(each)))
  )
    return;
  const mistake = isMiddle(variable) ? 'stale-midpoint' : 'stale-value';
  const facts: Facts = {
    mistake,
    name: variable.name,
    part: statement,
    blames: at,
    isEvident: variables.looks(value),
  };
  const renewed = assignment(use(variable), value);
  const isTested = variables.mentions(loop.parts[1] as Node, variable);
  const halving = windows.flatMap(({ halvings }) => halvings).findLast(({ by }) => holds(loop, by));
  const halves = halving && statementOf(halving.by);
  const again =
    halves?.parent === bodyOf(loop)
      ? after(halves, renewed)
      : repeatedIn(loop, isTested || !!halving, renewed);
  if (again) edits.add([again], 1.5, facts);
};

export const STATEMENT_EDITS: Family[] = [
  staleValues,
  deletions,
  needlessCopies,
  branches,
  misplacedStarts,
  missingResets,
];
