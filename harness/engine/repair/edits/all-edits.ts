import type { Node, Slip } from '../../languages/syntax.js';
import type { Cause } from '../../results/cause.js';
import { holds } from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { conflict, type Edit, Edits, partOf } from './edit.js';
import { ENDING_EDITS } from './endings.js';
import { EXPRESSION_EDITS } from './expressions.js';
import { PROBE_EDITS } from './probes.js';
import { slicesFilledIn } from './slices.js';
import { STATEMENT_EDITS } from './statements.js';
import { filledIn, STYLES } from './styles.js';

/** Code that looks like these slips is as often meant. */
const DOUBTFUL_SLIPS: Cause[] = [
  'indentation',
  'index-wraps',
  'zero-is-falsy',
  'wrong-rounding',
  'ends-inside-the-loop',
];

const COST_OF_A_SOUND_PART = 0.5;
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

export function choicesFor(outline: Outline): Choices {
  const { code, windows } = outline;
  const edits = new Edits();
  for (const slip of code.syntax.files.flatMap(({ slips }) => slips))
    if (code.statements.some((each) => slip.changes.some(({ at }) => holds(each, at))))
      addSlip(slip, edits);
  const families = [...EXPRESSION_EDITS, ...PROBE_EDITS, ...ENDING_EDITS, ...STATEMENT_EDITS];
  for (const at of code.nodes)
    if (at.start >= 0) for (const family of families) family(at, edits, outline);
  const byStyle = STYLES.map((style) =>
    windows.map((each) => filledIn(each, style, edits, outline)),
  );
  const sliced = windows.map((each) => slicesFilledIn(each, edits, outline));
  const nearest = windows.flatMap((_, nth) => {
    const options = byStyle.map((each) => each[nth] as Edit[]);
    const fewest = Math.min(...options.map(({ length }) => length));
    return options.filter(({ length }) => length <= fewest + 1).flat();
  });
  const sound = new Set(edits.roles);
  for (const { part } of [...nearest, ...sliced.flat()]) sound.delete(part);
  for (const edit of edits.all)
    if (sound.has(edit.part) && !edit.isEvident) edit.cost += COST_OF_A_SOUND_PART;
  // Of two fixes that are as small, the one that leaves the starts alone keeps the student's style.
  const startParts = windows.flatMap(
    ({ bounds }) => bounds?.starts.map(({ value }) => partOf(value)) ?? [],
  );
  for (const edit of edits.all) if (startParts.includes(edit.part)) edit.cost += COST_OF_A_START;
  const fillings = [
    ...byStyle.flatMap((each) => (each.length > 1 ? [...each, each.flat()] : each)),
    ...sliced,
  ].filter(({ length }) => length > 0);
  const all = edits.all.toSorted((a, b) => a.cost - b.cost);
  const evident = all.filter(({ isEvident }) => isEvident);
  const starts = [[], evident, ...fillings.flatMap((each) => [each, [...each, ...evident]])];
  return { edits: all, starts: starts.map(together), styled: edits.roles, sound };
}
