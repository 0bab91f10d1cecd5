// Tries sets of edits on a sample of the grading, in the interpreter.
import { type Judged, passes } from '../../judge/judge-search.js';
import type { Node } from '../../languages/syntax.js';
import { widthOf } from '../../results/window-width.js';
import { candidatesOf, need, sizeOf } from '../../searches/need.js';
import type { Search } from '../../searches/search.js';
import type { Contract } from '../../spec/definition.js';
import { type Edit, keyOf } from '../edits/edit.js';
import { WAS_FALSE, WAS_TRUE } from '../model/interpreter.js';
import { Model } from '../model/model.js';
import type { Code } from '../parts/code.js';
import { contains, holds, is, isComparison, isEnding, isLoop } from '../parts/nodes.js';
import type { Sample } from './sample.js';

/** A score from here up is a pass. */
export const PASS = 0.6;
const BY_OUTCOME = { right: 0.19, wrong: 0.1, endless: 0.06, unknown: 0.03, crash: 0 };
const WORK_TO_LOAD = 40;
/** Enough for a loop that always makes one pass for each bit of a number. */
const SPARE_PASSES = 70;
/** A loop that runs only on arrays up to this long has been switched off all the same. */
const TINY = 3;
const [ON_TINY, ON_LONGER] = [1, 2];

export interface Trial {
  search: Search;
  /** It marks the nodes that this search runs. The later trials share one. */
  bit: number;
  passes: number;
}

/** From 0 to 1. A search that fails still earns something for how far it narrowed the window. */
function scoreOf(judged: Judged): number {
  const { watched, outcome, trace } = judged;
  let progress = Number(outcome === 'right');
  if (watched) {
    const left = watched.offence ?? watched;
    const isDone = watched.sawTarget && !watched.offence;
    progress = isDone
      ? 1
      : 1 - Math.log1p(widthOf(left)) / Math.log(candidatesOf(watched.query) + 2);
  }
  if (passes(judged)) return PASS + (1 - PASS) * progress;
  const strays = trace.reads.some(({ missed }) => missed) || trace.change;
  return 0.35 * progress + BY_OUTCOME[outcome] + (strays ? 0 : 0.04);
}

function decides({ hits }: Node): boolean {
  return (hits & WAS_TRUE) !== 0 && (hits & WAS_FALSE) !== 0;
}

export class Trials {
  readonly model: Model;
  readonly few: Trial[] = [];
  private readonly many: Trial[];
  /** The same as `few`, but the one that last failed something comes first. */
  private readonly sharpest: Trial[] = [];
  private readonly penalties = new Map<string, number | undefined>();
  private readonly statements: Node[];
  private readonly usedToRun: Node[];
  private readonly usedToDecide: Node[];

  constructor(
    private readonly code: Code,
    private readonly contract: Contract,
    { few, many }: Sample,
  ) {
    this.model = new Model(code, contract);
    this.statements = code.nodes.filter((each) => is(each.parent, 'block') && !is(each, 'nothing'));
    this.many = many.map((search) => this.trialOf(search, 1));
    for (const search of few) this.add(search);
    // Code that ran only in the calls that failed may be the very fault.
    const scores = this.scores([]);
    const passed = this.few.filter(
      ({ search }, nth) => (scores[nth] as number) >= PASS && sizeOf(search) > TINY,
    );
    const bits = passed.reduce((all, { bit }) => all | bit, 0) || -1;
    this.usedToRun = this.statements.filter(({ hits }) => (hits & bits) !== 0);
    // Where there is always an answer, a sound loop's test is only there to be safe.
    this.usedToDecide = code.nodes.filter(
      (each) => isComparison(each) && decides(each) && !is(each.parent, 'loop'),
    );
  }

  get work(): number {
    return this.model.interpreter.work;
  }

  /** Most edits never end, so a call gets little more than a sound search needs. */
  private trialOf(search: Search, bit: number): Trial {
    const { rule, times = 40 } = this.contract.search?.reads ?? {};
    return { search, bit, passes: 4 + (rule === 'halving' ? 1 : times - 1) * need(sizeOf(search)) };
  }

  add(search: Search): void {
    const trial = this.trialOf(search, 1 << Math.min(28, this.few.length));
    this.load([]);
    const { outcome } = this.model.call(search, trial.passes + SPARE_PASSES, 0);
    if (outcome !== 'endless' && outcome !== 'unknown')
      trial.passes = Math.max(trial.passes, this.model.passesMade + 2);
    this.few.push(trial);
    this.sharpest.unshift(trial);
  }

  load(edits: Edit[]): void {
    this.model.interpreter.work += WORK_TO_LOAD;
    this.model.load(edits);
  }

  judge({ search, passes, bit }: Trial, marks: boolean = false): Judged {
    return this.model.call(search, passes, marks ? bit : 0);
  }

  /** One call, with passes to spare. */
  judgeWith(edits: Edit[], search: Search): Judged {
    this.load(edits);
    return this.model.call(search, this.trialOf(search, 0).passes + SPARE_PASSES, 0);
  }

  score(trial: Trial, marks: boolean = false): number {
    const before = this.work;
    const judged = this.judge(trial, marks);
    // Of two crashes, the later has one fault fewer in its way.
    const reach = judged.outcome === 'crash' ? Math.min(0.04, (this.work - before - 60) / 1500) : 0;
    return scoreOf(judged) + reach;
  }

  /** One for each of `few`. Afterwards, each node's `hits` are those of these edits. */
  scores(edits: Edit[]): number[] {
    for (const each of this.code.nodes) each.hits = 0;
    this.load(edits);
    return this.few.map((trial) => this.score(trial, true));
  }

  passFew(edits: Edit[]): boolean {
    this.load(edits);
    const failed = this.sharpest.findIndex((trial) => !passes(this.judge(trial)));
    if (failed > 0) this.sharpest.unshift(...this.sharpest.splice(failed, 1));
    return failed < 0;
  }

  /**
   * How bad a fix is, beyond the cost of its edits. Undefined if it fails, or if it passes only by
   * switching off code that did a part of the search.
   */
  penaltyOf(edits: Edit[]): number | undefined {
    if (!this.passFew(edits)) return undefined;
    const key = keyOf(edits);
    if (!this.penalties.has(key)) this.penalties.set(key, this.penaltyOnMany(edits));
    return this.penalties.get(key);
  }

  private penaltyOnMany(edits: Edit[]): number | undefined {
    for (const each of this.code.nodes) each.hits = 0;
    this.load(edits);
    let [strays, waste] = [0, 0];
    for (const trial of [...this.few, ...this.many]) {
      const bit = sizeOf(trial.search) > TINY ? ON_LONGER : ON_TINY;
      const judged = this.model.call(trial.search, trial.passes + SPARE_PASSES, bit);
      if (!passes(judged)) return void this.add(trial.search);
      const { trace, watched } = judged;
      if (trace.reads.some(({ missed }) => missed)) strays = 0.25;
      if (watched && watched.probes.length > watched.optimal) waste = 0.06;
    }
    const changed = edits.flatMap(({ changes }) =>
      changes.flatMap(({ at, where }) => (where === 'instead' && !is(at, 'function') ? at : [])),
    );
    const isIdle = (at: Node): boolean =>
      (isLoop(at.parent?.parent ?? at) ? at.hits & ON_LONGER : at.hits) === 0 &&
      at.parent?.parent?.hits !== 0 &&
      !changed.some((each) => holds(each, at) && is(each.parent, 'block'));
    // Where there is always an answer, a last "not found" is only there to be safe.
    const isSafeguard = (at: Node): boolean =>
      isEnding(at) &&
      is(at.parent?.parent, 'function') &&
      !contains(at, (each) => is(each, 'name'));
    const idle = this.statements.filter((each) => isIdle(each) && !isSafeguard(each));
    const switchedOff = idle.filter((each) => this.usedToRun.includes(each));
    const works = (at: Node): boolean => !isEnding(at) || contains(at, (each) => is(each, 'name'));
    if (switchedOff.some((at) => works(at) && !is(at.parts[0], 'built-in', 'print')))
      return undefined;
    const fixed = this.usedToDecide.filter((each) => each.hits !== 0 && !decides(each));
    return (
      strays +
      waste +
      1.2 * Math.min(1, fixed.length) +
      0.4 * idle.length +
      0.5 * switchedOff.length
    );
  }
}
