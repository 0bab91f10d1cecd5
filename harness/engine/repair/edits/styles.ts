// Fills the parts of a search in from each sound style of bounds. Several faults that hide each other
// are all mended at once in this way, and the edits that were not needed are taken back later.
import { binary, copy, literal, type Node, node, within } from '../../languages/syntax.js';
import {
  around,
  assignment,
  contains,
  holds,
  is,
  isComparison,
  isLoop,
  isTest,
  plus,
  statementOf,
} from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { type Setting, use, type Variable } from '../parts/variables.js';
import type { Side, Window } from '../parts/windows.js';
import { COST_TO_FILL, type Edit, type Edits, type Facts, instead } from './edit.js';
import { lastOf } from './endings.js';
import { endTest, type Filling, midpoint, type Style, sideOf } from './filling.js';
import { MISSING_PARTS, missingTest } from './missing-parts.js';
import { repeatedIn } from './statements.js';

/** Gives a setting this value, whether it was written with `=`, `+=` or `++`. */
function set({ variable, value, by }: Setting, wanted: Node, { edits }: Filling): Edit[] {
  const isPlain = !is(by, 'name') && !is(by, 'update') && !is(by, 'assign', '+', '-');
  if (isPlain) return edits.fill(value, wanted);
  return edits.replace(by, node('assign', [use(variable), wanted]), COST_TO_FILL, {
    mistake: is(by, 'name') ? 'no-start' : 'bound-move',
    name: variable.name,
  });
}

function starts(filling: Filling): Edit[] {
  const { bounds, style, outline } = filling;
  const unset = [bounds.low, bounds.high]
    .filter(
      (each) =>
        is(each.first.parent, 'declare') &&
        !bounds.starts.some(({ variable }) => variable === each),
    )
    .map((variable): Setting => ({ variable, value: variable.first, by: variable.first }));
  return [...bounds.starts, ...unset].flatMap((setting) => {
    const { value } = setting;
    const { variables } = outline;
    const side = sideOf(setting, bounds);
    const lists = variables.visibleAt(value, 'list');
    const list = lists.find((each) => variables.mentions(value, each)) ?? lists[0];
    const count = variables.visibleAt(value, 'number').find(({ slot }) => slot === 'count');
    const isGiven = within(value).some((each) =>
      /^(low|high)$/.test(variables.of(each)?.slot ?? ''),
    );
    if (
      isGiven ||
      (variables.mentions(value, setting.variable) && !unset.includes(setting)) ||
      value.value === null ||
      is(value, 'conditional') ||
      !(list || count)
    )
      return [];
    const shift = style.starts[side];
    if (side === 'low') return set(setting, literal(shift + Number(!list)), filling);
    const size = list ? node('length', [use(list)]) : use(count as NonNullable<typeof count>);
    return set(setting, plus(size, shift - Number(!!list)), filling);
  });
}

function swappedStarts({ bounds, edits }: Filling): Edit[] {
  const [a, b, other] = bounds.starts.map(({ value }) => value);
  if (a && b && !other)
    edits.add([instead(a, copy(b)), instead(b, copy(a))], 1.9, { mistake: 'starts-swapped' });
  return [];
}

function moves(filling: Filling): Edit[] {
  const { window, bounds, style, edits, outline } = filling;
  const { middle } = window;
  const moved = (side: Side): Node => plus(use(middle), style.moves[side]);
  const [only, second, third] = bounds.moves;
  const isOneSided = only && only.variable === second?.variable && !third;
  return bounds.moves.flatMap((setting) => {
    const { variable, value, by } = setting;
    const side = sideOf(setting, bounds);
    const other = side === 'low' ? 'high' : 'low';
    if (is(by.parent, 'expression') && !is(by.parts[0], 'list') && !is(by, 'call')) {
      const facts: Facts = { mistake: 'wrong-variable', name: variable.name, blames: by.parts[0] };
      const turned = edits.replace(
        by,
        node('assign', [use(bounds[other]), moved(other)]),
        2.1,
        facts,
      );
      // Of two moves of one bound, one is the other's: that which steps the other way, or else the last.
      const stepsAway = (each: Setting): boolean =>
        is(each.value, 'binary', side === 'low' ? '-' : '+');
      if (isOneSided && setting === (bounds.moves.find(stepsAway) ?? second)) return turned;
    }
    const isPassed = is(by, 'call') || is(by.parts[0], 'list');
    const stays = isPassed && !outline.variables.mentions(value, middle);
    const own = set(setting, moved(side), filling);
    if (!stays) return own;
    return outline.variables.mentions(by, middle) ? set(setting, use(variable), filling) : [];
  });
}

function halvings(filling: Filling): Edit[] {
  const { window, edits, outline } = filling;
  const { region, middle } = window;
  const own = window.halvings.flatMap((setting) => set(setting, midpoint(filling), filling));
  const inside = window.halvings.filter(({ by }) => holds(region, by));
  const isAlways = ({ by }: Setting): boolean =>
    !around(by).some((each) => is(each, 'if') && holds(region, each));
  const isOnEachPath =
    inside.some(isAlways) || (inside.length > 0 && inside.length >= filling.bounds.moves.length);
  if (!isLoop(region) || isOnEachPath) return own;
  const isFollowed = (move: Setting): boolean =>
    inside.some((each) => holds(statementOf(move.by).parent as Node, each.by));
  const lacking = inside.length > 0 ? filling.bounds.moves.filter((each) => !isFollowed(each)) : [];
  const [{ by }] = [...lacking, ...inside, ...window.halvings] as [Setting];
  const isTested = outline.variables.mentions(region.parts[1] as Node, middle);
  const again = repeatedIn(region, isTested, assignment(use(middle), midpoint(filling)));
  const mistake = inside.length > 0 ? 'stale-on-a-path' : 'stale-midpoint';
  const facts: Facts = { mistake, name: middle.name, part: statementOf(by), blames: by };
  return again ? [...own, edits.add([again], 2.2, facts)] : own;
}

function conjuncts(test: Node): Node[] {
  return is(test, 'binary', 'and', 'or') ? test.parts.flatMap(conjuncts) : [test];
}

function loopTest(filling: Filling, test: Node): Edit[] {
  const { edits, outline, bounds } = filling;
  const { variables } = outline;
  const isOfPlace = (each: Node): boolean =>
    is(each, 'literal') ||
    (!variables.looks(each) && contains(each, (part) => variables.of(part)?.sort === 'number'));
  const all = conjuncts(test);
  const [only, ...others] = all.filter(isOfPlace);
  const wanted = endTest(filling, true);
  if (bounds.endTests.length > 0 || is(test, 'nothing')) return [];
  if (only && others.length === 0 && !is(test, 'binary', 'or')) return edits.fill(only, wanted);
  const kept = all
    .filter((each) => !isOfPlace(each))
    .map((each) => (each === test ? copy(each) : each));
  return edits.replace(
    test,
    [...kept, wanted].reduce((a, b) => binary('and', a, b)),
    COST_TO_FILL + 0.3,
  );
}

function tests(filling: Filling): Edit[] {
  const { window, bounds, edits, outline } = filling;
  const { region, middle } = window;
  const others = bounds.endTests.slice(0, 1).flatMap((test) => {
    const then = isTest(test) ? test.parent?.parts[1] : undefined;
    const goesOn = then && outline.variables.mentions(then, middle) && contains(then, isTest);
    return edits.fill(test, endTest(filling, !!goesOn));
  });
  const own = is(region, 'loop') ? loopTest(filling, region.parts[1] as Node) : [];
  return [...others, ...own, ...missingTest(filling)];
}

/** The test for a match, and the answer that follows it. */
function match({ window: { region, middle }, bounds, edits, outline }: Filling): Edit[] {
  const { variables } = outline;
  const places = [middle, bounds.low, bounds.high];
  const isPlace = (at: Node): boolean =>
    contains(at, (each) => is(each, 'name')) &&
    within(at).every(
      (each) =>
        is(each, 'literal') ||
        is(each, 'binary') ||
        places.includes(variables.of(each) as Variable),
    );
  const [test, answer] =
    within(region)
      .filter((each) => is(each, 'if') && isComparison(each.parts[0]))
      .map(({ parts: [own, then] }) => [own, lastOf(then as Node)] as [Node, Node | undefined])
      .findLast(
        ([own, last]) =>
          is(last, 'return') && isPlace(last?.parts[0] as Node) && variables.looks(own),
      ) ?? [];
  const sorts = test?.parts.map((each) => variables.sortOf(each));
  if (!test || !answer || `${sorts}` === 'element,element') return [];
  return [
    ...edits.replace(test, node('binary', test.parts, { name: '==' }), COST_TO_FILL),
    ...edits.replace(answer.parts[0] as Node, use(middle), COST_TO_FILL),
  ];
}

/** The edits that give a window this style. Some others that suit it are added to `edits` too. */
export function filledIn(window: Window, style: Style, edits: Edits, outline: Outline): Edit[] {
  const { bounds } = window;
  if (!bounds) return [];
  const filling = { window, bounds, style, edits, outline };
  return [starts, swappedStarts, halvings, moves, tests, match, ...MISSING_PARTS].flatMap((fill) =>
    fill(filling),
  );
}
