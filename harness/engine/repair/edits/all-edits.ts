import type { Change, Node, Slip } from '../../languages/syntax.js';
import type { Cause } from '../../results/cause.js';
import { holds, is } from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { conflict, type Edit, Edits, partOf } from './edit.js';
import { ENDING_EDITS } from './endings.js';
import { EXPRESSION_EDITS } from './expressions.js';
import { STYLES, type Style, suits } from './filling.js';
import { NAME_EDITS } from './names.js';
import { PROBE_EDITS } from './probes.js';
import { slicesFilledIn } from './slices.js';
import { STATEMENT_EDITS } from './statements.js';
import { filledIn } from './styles.js';

/** Code that looks like these slips is as often meant. */
const DOUBTFUL_SLIPS: Cause[] = [
  'indentation',
  'index-wraps',
  'zero-is-falsy',
  'wrong-rounding',
  'ends-inside-the-loop',
];

const MOST_WINDOWS_MIXED = 3;
const COST_OF_A_SOUND_PART = 0.5;
/** For a move that suits no style at all. */
const GAIN_OF_AN_ODD_PART = 0.35;
const COST_OF_A_START = 0.15;

export interface Choices {
  /** The cheapest first. */
  edits: Edit[];
  /** Sets of edits from which to look for several faults. */
  starts: Edit[][];
  /** The parts that differ from one style of bounds to another. */
  styled: Set<Node>;
  /** Those that are right already in each of the styles nearest to the student's. */
  sound: Set<Node>;
}

function addSlip(slip: Slip, edits: Edits): void {
  const changes = slip.changes.map((change, nth) => ({
    ...change,
    patches: slip.patches && (nth === 0 ? slip.patches : []),
  }));
  const isEvident = !DOUBTFUL_SLIPS.includes(slip.cause);
  const cost = slip.cause === 'index-wraps' ? 2.1 : 0.95;
  const part = partOf((slip.changes[0] as Slip['changes'][0]).at);
  edits.add(changes, cost, { mistake: slip, blames: slip.blames, part, isEvident });
}

/** The earlier of two that conflict is kept. */
function together(edits: Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits)
    if (!kept.some((each) => each === edit || conflict(each, edit))) kept.push(edit);
  return kept;
}

function choicesIn(outline: Outline, edits: Edits): Choices {
  const { code, windows } = outline;
  for (const slip of code.syntax.files.flatMap(({ slips }) => slips))
    if (code.statements.some((each) => slip.changes.some(({ at }) => holds(each, at))))
      addSlip(slip, edits);
  const families = [
    ...EXPRESSION_EDITS,
    ...NAME_EDITS,
    ...PROBE_EDITS,
    ...ENDING_EDITS,
    ...STATEMENT_EDITS,
  ];
  for (const at of code.nodes)
    if (at.start >= 0) for (const family of families) family(at, edits, outline);
  const byStyle = STYLES.map((style) =>
    windows.map((each) => filledIn(each, style, edits, outline)),
  );
  const sliced = windows.map((each) => slicesFilledIn(each, edits, outline));
  const nearest = windows.map((window, nth) => {
    const options = byStyle
      .filter((_, style) => suits(STYLES[style] as Style, window, outline))
      .map((each) => each[nth] as Edit[])
      .sort((a, b) => a.length - b.length);
    return options.filter(({ length }) => length <= (options[0] as Edit[]).length + 1);
  });
  const partsOf = (role: 'starts' | 'moves'): Node[] =>
    windows.flatMap(({ bounds }) => bounds?.[role].map(({ value }) => partOf(value)) ?? []);
  const sound = new Set(edits.roles);
  for (const { part } of [...nearest.flat(2), ...sliced.flat()]) sound.delete(part);
  for (const edit of edits.all)
    if (sound.has(edit.part) && !edit.isEvident) edit.cost += COST_OF_A_SOUND_PART;
  const moves = partsOf('moves');
  for (const edit of edits.all) {
    const mends = (fill: Edit[]): boolean => fill.some(({ part }) => part === edit.part);
    if (moves.includes(edit.part) && byStyle.every((each) => mends(each.flat())))
      edit.cost -= GAIN_OF_AN_ODD_PART;
  }
  // Of two fixes that are as small, the one that leaves the starts alone keeps the student's style.
  const startParts = partsOf('starts');
  for (const edit of edits.all) if (startParts.includes(edit.part)) edit.cost += COST_OF_A_START;
  // Each window may have a style of its own.
  const mixed = nearest
    .slice(0, MOST_WINDOWS_MIXED)
    .reduce(
      (sets, own) => sets.flatMap((set) => own.slice(0, 3).map((each) => [...set, ...each])),
      [[]],
    );
  const fillings = [...byStyle.flat(), ...mixed, ...sliced].filter(({ length }) => length > 0);
  const all = edits.all.toSorted((a, b) => a.cost - b.cost);
  const evident = all.filter(({ isEvident }) => isEvident);
  const starts = [[], evident, ...fillings.flatMap((each) => [each, [...each, ...evident]])];
  return { edits: all, starts: starts.map(together), styled: edits.roles, sound };
}

/** A wrong name hides what its variable is for, so the parts are looked for with such names put right. */
export function choicesFor(outline: () => Outline): [Choices, Outline] {
  const asWritten = outline();
  const choices = choicesIn(asWritten, new Edits());
  const renamings = choices.edits.filter(
    ({ isEvident, changes: [first, other] }) =>
      isEvident && !other && is(first?.at, 'name') && is(first?.put[0], 'name'),
  );
  if (renamings.length === 0) return [choices, asWritten];
  const edits = new Edits();
  for (const edit of renamings) edits.add(edit.changes, edit.cost, edit);
  const names = renamings
    .map(({ changes }) => changes[0] as Change)
    .map(({ at, put }) => ({ at, own: at.name, put }));
  for (const { at, put } of names) at.name = (put[0] as Node).name;
  const renamed = outline();
  const better = choicesIn(renamed, edits);
  for (const { at, own } of names) at.name = own;
  return [better, renamed];
}
