import { type Judged, judgeSearch } from '../../judge/judge-search.js';
import { allowanceFor } from '../../languages/allowance.js';
import { Script } from '../../languages/javascript/script.js';
import type { Program } from '../../languages/language.js';
import type { Sandbox } from '../../languages/sandbox.js';
import type { SourceFile } from '../../results/result.js';
import type { Try } from '../../runner.js';
import { Detail, type Switches } from '../../runner.js';
import { candidatesOf, need } from '../../searches/need.js';
import type { Plan } from '../../searches/plan.js';
import type { Search } from '../../searches/search.js';
import { haltedTrace } from '../../trace.js';
import type { Change } from '../changes/change.js';
import { patched } from '../source/draft.js';
import { switchboardOf } from './switchboard.js';

/** Each of these costs a compilation of its own. */
const MOST_ALONE = 6;
const TICKS_PER_TRY = 20;
const TICKS_IN_ALL = 600;

/** Passes of loops and calls of functions: several for each probe that a search could need. */
function fuelFor({ query }: Search): number {
  return query ? 24 + 20 * need(candidatesOf(query)) : 2000;
}

/** Tries changes of one draft on searches. It counts steps and never time, so it always agrees with itself. */
export class Tries {
  made = 0;
  private readonly wiring = new Map<Change | undefined, { sandbox: Sandbox; switches: Switches }>();
  private readonly lost = new Set<Sandbox>();

  private constructor(private readonly plan: Plan) {}

  /** `sources` is the draft, and `program` what the student's own files compiled to. */
  static async open(
    program: Program,
    plan: Plan,
    sources: SourceFile[],
    changes: Change[],
  ): Promise<Tries> {
    const tries = new Tries(plan);
    const allowance = {
      ...allowanceFor(plan.exercise),
      ticksFor: () => TICKS_PER_TRY,
      totalTicks: TICKS_IN_ALL,
    };
    const sandboxOf = async (changed: SourceFile[]): Promise<Sandbox | undefined> => {
      const edited = await program.edited([...changed, ...sources]);
      if (!edited) return undefined;
      const sandbox = Script.of(edited).withTools().open(plan.exercise, plan.seed, allowance);
      const { ending } = await sandbox.load();
      return ending.kind === 'returned' ? sandbox : undefined;
    };
    let board = switchboardOf(changes);
    let shared = await sandboxOf(board.sources);
    if (!shared) {
      // One change that is no JavaScript, such as `-2 ** 30`, spoils the program for all.
      board = switchboardOf(
        changes.filter(({ syntax, patches }) => syntax.admits(patched(syntax.text, patches))),
      );
      shared = await sandboxOf(board.sources);
    }
    if (shared) {
      tries.wiring.set(undefined, { sandbox: shared, switches: {} });
      for (const [change, switches] of board.settings)
        tries.wiring.set(change, { sandbox: shared, switches });
    }
    for (const change of changes.filter(({ isAlone }) => isAlone).slice(0, MOST_ALONE)) {
      const { file, text } = change.syntax;
      const sandbox = await sandboxOf([{ file, text: patched(text, change.patches) }]);
      if (sandbox) tries.wiring.set(change, { sandbox, switches: {} });
    }
    return tries;
  }

  /** For each change, what came of each search. `undefined` stands for no change. */
  async run<C extends Change | undefined>(
    changes: C[],
    searches: Search[],
  ): Promise<Map<C, Judged[]>> {
    const results = new Map<C, Judged[]>();
    const batches = new Map<Sandbox, { changes: C[]; tries: Try[] }>();
    for (const change of changes) {
      const { sandbox, switches } = this.wiring.get(change) ?? {};
      if (!sandbox || !switches) continue;
      const batch = batches.get(sandbox) ?? { changes: [], tries: [] };
      batches.set(sandbox, batch);
      batch.changes.push(change);
      for (const search of searches)
        batch.tries.push({ ...search, switches, fuel: fuelFor(search) });
    }
    for (const [sandbox, batch] of batches) {
      const judged = await this.judge(sandbox, batch.tries);
      for (const change of batch.changes) results.set(change, judged.splice(0, searches.length));
    }
    return results;
  }

  close(): void {
    for (const sandbox of new Set([...this.wiring.values()].map((each) => each.sandbox)))
      sandbox.close();
  }

  private async judge(sandbox: Sandbox, tries: Try[]): Promise<Judged[]> {
    const judged: Judged[] = [];
    while (judged.length < tries.length) {
      const isLost = this.lost.has(sandbox);
      for (const trace of isLost
        ? [haltedTrace('slow')]
        : await sandbox.run(tries, judged.length, Detail.quiet)) {
        if (trace.ending.kind === 'halted' && trace.ending.isLost) this.lost.add(sandbox);
        judged.push(judgeSearch(this.plan.exercise, tries[judged.length] as Search, trace));
      }
    }
    this.made += tries.length;
    return judged;
  }
}
