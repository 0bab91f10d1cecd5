// Supplies a part that a search lacks, or has put to another use, in a given style.
import { type Node, node, within } from '../../languages/syntax.js';
import {
  assignment,
  bodyOf,
  branch,
  contains,
  holds,
  is,
  isEnding,
  isLoop,
  plus,
  statementOf,
  whileLoop,
} from '../parts/nodes.js';
import { type Setting, use, type Variable } from '../parts/variables.js';
import { placeProbedBy } from '../parts/windows.js';
import { before, COST_TO_FILL, type Edit, instead } from './edit.js';
import { endTest, type Filling, sideOf } from './filling.js';

/** A test of the bounds where there is none, or the loop itself. */
export function missingTest(filling: Filling): Edit[] {
  const { window, bounds, edits, outline } = filling;
  const { region } = window;
  const body = bodyOf(region);
  const holder = (at: Node): number => body.parts.findIndex((each) => holds(each, at));
  const first = Math.max(0, holder((window.halvings.at(-1) as Setting).by));
  const start = body.parts[first];
  if (!is(body, 'block') || !start) return [];
  const blames = { start: region.start, end: body.start };
  const recurs = outline.variables.recurs(region);
  const isTested = (each: Variable): boolean =>
    is(region, 'loop') && outline.variables.mentions(region.parts[1] as Node, each);
  if (isTested(bounds.low) && isTested(bounds.high)) return [];
  if (isLoop(region) || recurs) {
    const mistake = recurs ? 'no-base-case' : 'no-way-out';
    const endings = [...outline.notFoundAt(start), node('return', [use(bounds.low)])];
    const [added] = endings.map((ending) =>
      edits.add([before(start, branch(endTest(filling, false), ending))], 2.8, {
        mistake,
        part: region,
        blames,
      }),
    );
    return recurs && bounds.endTests.length === 0 ? [added as Edit] : [];
  }
  const last = Math.max(first, ...bounds.moves.map(({ by }) => holder(by)));
  const [test, then] = start.parts as [Node, Node];
  if (first === last && is(start, 'if') && bounds.endTests.includes(test))
    return edits.replace(start, whileLoop(test, then), COST_TO_FILL, { mistake: 'runs-once' });
  const loop = whileLoop(endTest(filling, true), node('block', body.parts.slice(first, last + 1)));
  const rest = body.parts.slice(last + 1);
  const ending =
    rest.length > 0 ? rest : [outline.notFoundAt(start)[0] ?? node('return', [use(bounds.low)])];
  const whole = node('block', [...body.parts.slice(0, first), loop, ...ending]);
  return bounds.moves.length > 0
    ? [edits.add([instead(body, whole)], 2.4, { mistake: 'no-loop', part: region, blames: start })]
    : [];
}

/** An `if` that moves one bound, with nothing to move the other. */
function missingMove(filling: Filling): Edit[] {
  const { window, bounds, style, edits } = filling;
  const [only, ...others] = bounds.moves;
  const owner = only && statementOf(only.by).parent?.parent;
  if (!only || others.length > 0 || !owner || !is(owner, 'if') || !is(owner.parts[2], 'nothing'))
    return [];
  const side = sideOf(only, bounds) === 'low' ? 'high' : 'low';
  const move = assignment(use(bounds[side]), plus(use(window.middle), style.moves[side]));
  const whole = node('if', [...owner.parts.slice(0, 2), node('block', [move])]);
  return edits.replace(owner, whole, 2.8, { mistake: 'missing-branch', blames: owner.parts[0] });
}

/** Steps of the midpoint itself, in a search whose bounds never move. */
function movedMiddle({
  window: { region, middle, halvings },
  bounds,
  style,
  edits,
}: Filling): Edit[] {
  const steps = middle.settings.filter(
    (each) => !halvings.includes(each) && holds(region, each.by),
  );
  return (bounds.moves.length > 0 ? [] : steps).flatMap(({ by }) => {
    const side = contains(by, ({ name }) => name === '+') ? 'low' : 'high';
    const move = node('assign', [use(bounds[side]), plus(use(middle), style.moves[side])]);
    return edits.replace(by, move, COST_TO_FILL, { mistake: 'wrong-variable', name: middle.name });
  });
}

/** The step of a `for` loop, in a search whose probes move that bound too. */
function extraStep({ window: { region }, bounds, edits, outline }: Filling): Edit[] {
  const step = is(region, 'loop') ? region.parts[2] : undefined;
  const variable = outline.variables.of(step?.parts[0]);
  if (!step || !bounds.moves.some((each) => each.variable === variable)) return [];
  return edits.replace(step, node('nothing'), 1.4, {
    mistake: 'moves-twice',
    name: variable?.name,
  });
}

/** A search that works out its midpoint, and then looks at a bound in its place. */
function unusedMiddle({ window: { region, middle }, bounds, edits, outline }: Filling): Edit[] {
  const { variables } = outline;
  const places = within(region).flatMap((each) => placeProbedBy(each, variables) ?? []);
  const [first] = places.filter(
    (each) => variables.of(each) === bounds.low || variables.of(each) === bounds.high,
  );
  if (!first || places.some((each) => variables.mentions(each, middle))) return [];
  return edits.replace(first, use(middle), 1.3, { mistake: 'read-index' });
}

/** A branch that ends the search, where it should move a bound. */
function earlyReturn(filling: Filling): Edit[] {
  const { window, bounds, style, edits } = filling;
  const { region, middle } = window;
  const stop = within(region).findLast((each) => isEnding(each) && is(each.parent?.parent, 'if'));
  if (!stop || !isLoop(region)) return [];
  return (['low', 'high'] as const).flatMap((side) => {
    const move = assignment(use(bounds[side]), plus(use(middle), style.moves[side]));
    const made = edits.replace(stop, move, 2.3, { mistake: 'stops-at-any' });
    return bounds.moves.some(({ variable }) => variable === bounds[side]) ? [] : made;
  });
}

export const MISSING_PARTS: ((filling: Filling) => Edit[])[] = [
  missingMove,
  movedMiddle,
  extraStep,
  unusedMiddle,
  earlyReturn,
];
