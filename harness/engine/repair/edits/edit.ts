import {
  type Change,
  copy,
  type Node,
  node,
  type Slip,
  type Span,
  within,
} from '../../languages/syntax.js';
import type { Mistake } from '../faults/mistakes.js';
import { agree } from '../parts/agree.js';
import { functionAround, is, isTest, named, shapeOf } from '../parts/nodes.js';

/** The `name` of a block that only holds the statements that edits put in the place of one. */
export const INLINE = 'inline';

export const COST_TO_FILL = 1.95;

/** One thing to try. */
export interface Edit {
  id: number;
  changes: Change[];
  /** The test, value or statement that it mends. Edits of one part are one fault. */
  part: Node;
  blames: Span;
  /** About 1 for one token, and more for what is less likely to be the slip. */
  cost: number;
  /** What is wrong, where the edit alone shows that. Otherwise a run will. */
  mistake?: Mistake | Slip;
  /** The variable that the mistake is about. */
  name?: string;
  /** The code is so unlikely to be meant that a search for several faults starts with this edit. */
  isEvident?: boolean;
  /** It deletes a statement that no sound search would have. */
  isDeletion?: boolean;
}

export type Facts = Partial<Omit<Edit, 'id' | 'changes' | 'cost'>>;

/** The whole test, assignment, argument or answer that an expression is in. */
export function partOf(at: Node): Node {
  const { parent } = at;
  if (!parent || isTest(at) || is(parent, 'block')) return at;
  const isOwnPart =
    /^(call|slice|conditional|list|entry|function|declare|loop|each|return|throw|expression|switch)$/;
  return isOwnPart.test(parent.kind) ? at : partOf(parent);
}

export function instead(at: Node, ...put: Node[]): Change {
  return { at, where: 'instead', put };
}

export function before(at: Node, ...put: Node[]): Change {
  return { at, where: 'before', put };
}

export function after(at: Node, ...put: Node[]): Change {
  return { at, where: 'after', put };
}

/** One object goes by several names, such as `self` and `window`. A new field takes the one in use there. */
function reachFields({ at, put }: Change): void {
  const isOfName = (each: Node): boolean => is(each, 'field') && is(each.parts[0], 'name');
  for (const field of put.flatMap((each) => within(each))) {
    if (field.start >= 0 || !isOfName(field)) continue;
    const fields = within(functionAround(at) ?? at).filter(isOfName);
    const isInUse = fields.some(({ parts }) => parts[0]?.name === field.parts[0]?.name);
    const twin = fields.find(({ name }) => name === field.name) ?? (!isInUse && fields[0]);
    if (twin) field.parts = [named(twin.parts[0]?.name ?? '')];
  }
}

/** Collects edits, and keeps the cheaper of two that are alike. */
export class Edits {
  readonly all: Edit[] = [];
  /** The parts that have a role in a style. */
  readonly roles = new Set<Node>();
  private readonly known = new Map<Node, Map<string, Edit>>();

  /** The first change says where it is. */
  add(changes: Change[], cost: number, facts: Facts = {}): Edit {
    const { at } = changes[0] as Change;
    for (const change of changes) reachFields(change);
    // Every edit has every field, as the search reads them all the time.
    const { part = partOf(at), blames = at, mistake, name, isEvident, isDeletion } = facts;
    const made = { changes, cost, part, blames, mistake, name, isEvident, isDeletion };
    const key = changes
      .map((each) => `${each.where} ${each.at.start} ${each.put.map(shapeOf)}`)
      .join();
    const here = this.known.get(at) ?? new Map<string, Edit>();
    this.known.set(at, here);
    const twin = here.get(key);
    if (twin) return cost < twin.cost ? Object.assign(twin, made) : twin;
    const edit = { id: this.all.length, ...made };
    here.set(key, edit);
    this.all.push(edit);
    return edit;
  }

  /** For a part with a role. Nothing, if it does this already, however it is spelt. */
  fill(at: Node, put: Node): Edit[] {
    this.roles.add(partOf(at));
    return agree(at, put) ? [] : this.replace(at, put, COST_TO_FILL);
  }

  /** Nothing, if that is what stands there already. */
  replace(at: Node, put: Node, cost: number, facts?: Facts): Edit[] {
    return shapeOf(at) === shapeOf(put) ? [] : [this.add([instead(at, put)], cost, facts)];
  }
}

/** Two edits cannot both replace one node, or both add to it for the same reason. */
export function conflict(a: Edit, b: Edit): boolean {
  return a.changes.some((one) =>
    b.changes.some(
      ({ at, where }) =>
        at === one.at && where === one.where && (where === 'instead' || a.part === b.part),
    ),
  );
}

export function keyOf(edits: Edit[]): string {
  return `${edits.map(({ id }) => id).sort()}`;
}

/** In the order of the text, which is the order in which what they add will stand. */
export function changesOf(edits: Edit[]): Change[] {
  return edits
    .toSorted((a, b) => a.blames.start - b.blames.start)
    .flatMap(({ changes }) => changes);
}

function swapFor(at: Node, changes: Change[]): Node {
  const put = (where: Change['where']): Node[] =>
    changes.filter((each) => each.where === where).flatMap((each) => each.put);
  const isKept = !changes.some(({ where }) => where === 'instead');
  const all = [...put('before'), ...(isKept ? [copy(at)] : put('instead')), ...put('after')];
  return all.length === 1 ? (all[0] as Node) : node('block', all, { name: INLINE });
}

const swaps = new WeakMap<Change, Node>();

/** Sets the `swap` of each node that the edits change. None may have one yet. */
export function apply(edits: Edit[]): void {
  for (const { changes } of edits)
    for (const change of changes) {
      const { at } = change;
      if (!swaps.has(change)) swaps.set(change, swapFor(at, [change]));
      at.swap = at.swap
        ? swapFor(
            at,
            changesOf(edits).filter((each) => each.at === at),
          )
        : swaps.get(change);
    }
}

export function undo(edits: Edit[]): void {
  for (const { changes } of edits) for (const { at } of changes) at.swap = undefined;
}
