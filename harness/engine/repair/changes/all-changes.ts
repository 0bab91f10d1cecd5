import type { Node } from '@babel/types';
import type { SourceFile } from '../../results/result.js';
import { Names } from '../source/names.js';
import { isFunction, Syntax } from '../source/syntax.js';
import type { Change, Context, Family } from './change.js';
import { exits, missingEndings, missingExits, uncheckedAnswers } from './endings.js';
import { midpoints, roundings } from './midpoints.js';
import { creepingBounds, missingTerms, offByOne } from './numbers.js';
import { operators, truthTests } from './operators.js';
import { guardedOffsets } from './slice-offsets.js';
import { branches, declarations, deletions, signatures } from './statements.js';
import {
  argumentLists,
  indexOrElement,
  misspellings,
  needlessPasses,
  otherEnds,
  otherVariables,
} from './variables.js';

/** Every sort of edit that is tried. A new one is a function in this folder, and a line here. */
const FAMILIES: Family[] = [
  operators,
  truthTests,
  offByOne,
  creepingBounds,
  missingTerms,
  roundings,
  midpoints,
  otherVariables,
  otherEnds,
  indexOrElement,
  misspellings,
  argumentLists,
  needlessPasses,
  exits,
  guardedOffsets,
  missingEndings,
  missingExits,
  uncheckedAnswers,
  deletions,
  branches,
  declarations,
  signatures,
];

/** Far more than any search has. The work for a file grows with the square of this. */
const MOST_NODES = 2500;
const MOST_CHANGES = 1500;
/** Two different slips at once are less likely than any one, made once or twice. */
const PAIR_SIZE = 5;

/** Code that runs when the search does, but for what it prints or throws. */
function isWorthChanging(node: Node, syntax: Syntax): boolean {
  const around = syntax.ancestorsOf(node);
  const isText = (each: Node): boolean =>
    'callee' in each && /^console\.|Error$/.test(syntax.pathOf(each.callee) ?? '');
  const runs = (each: Node): boolean => isFunction(each) || /^Class\w*Property$/.test(each.type);
  return (
    !around.some(isText) && (node.type === 'VariableDeclaration' || [node, ...around].some(runs))
  );
}

/** The same edit of the same text is a habit too, unless that text is a bare name, which is everywhere. */
function habitsOf({ syntax, blames, patches, size, habits = [] }: Change): string[] {
  const blamed = syntax.text.slice(blames.start, blames.end);
  const put = patches.map(({ text }) => text).join();
  const isTelling = !/^-?[\w$.]+$/.test(blamed) || size <= 1.2;
  return isTelling && put !== '' ? [...habits, `${blamed} → ${put}`] : habits;
}

/** The changes as one, which is blamed as the first of them is. None if they overlap. */
function together([first, ...rest]: Change[]): Change[] {
  if (!first || rest.length === 0) return [];
  const patches = [first, ...rest]
    .flatMap((change) => change.patches)
    .sort((a, b) => a.start - b.start);
  const overlaps = patches.some((patch, nth) => patch.start < (patches[nth - 1]?.end ?? 0));
  return overlaps ? [] : [{ ...first, patches, size: first.size + 1, isTwin: true }];
}

/** A slip that was made twice, such as `return -1` in two places, is mended in both at once. */
function repeated(changes: Change[]): Change[] {
  const alike = new Map<string, Change[]>();
  for (const change of changes)
    for (const habit of habitsOf(change)) alike.set(habit, [...(alike.get(habit) ?? []), change]);
  return [...alike.values()].flatMap(together);
}

function paired(changes: Change[]): Change[] {
  return changes.flatMap((leader) => {
    const { leads } = leader;
    const followers =
      leads === undefined ? [] : changes.filter(({ follows }) => follows?.includes(leads));
    return followers.flatMap((follower) =>
      together([leader, follower]).map((both) => ({ ...both, size: PAIR_SIZE })),
    );
  });
}

/** The edits to try on a solution, the smallest first. */
export function changesFor(
  sources: SourceFile[],
  given: Pick<Context, 'contract' | 'symptoms'>,
): Change[] {
  const contexts = sources.flatMap((source): Context[] => {
    const syntax = Syntax.of(source);
    return syntax && syntax.nodes.length <= MOST_NODES
      ? [{ ...given, syntax, names: new Names(syntax) }]
      : [];
  });
  // A plain scan is no slip: there is no search in it to mend.
  const onlyScans = given.symptoms.length === 2 && given.symptoms[0] === 'linear-scan';
  if (
    onlyScans &&
    !contexts.some(({ syntax, names }) => syntax.nodes.some((node) => names.steers(node)))
  )
    return [];
  const changes = contexts.flatMap((context) => {
    const { syntax } = context;
    const own = syntax.nodes
      .filter((node) => isWorthChanging(node, syntax))
      .flatMap((node) => FAMILIES.flatMap((family) => family(node, context)))
      .filter(({ patches }) =>
        patches.some(({ start, end, text }) => syntax.text.slice(start, end) !== text),
      );
    return [...own, ...repeated(own), ...paired(own)];
  });
  return changes.sort((a, b) => a.size - b.size).slice(0, MOST_CHANGES);
}
