// One finding for each fault of a fix that has been proved.
import { endingsBehind } from '../../explain/example.js';
import type { Explained } from '../../explain/findings.js';
import { watchedExample } from '../../explain/replay-in-full.js';
import { type Judged, passes } from '../../judge/judge-search.js';
import { passesAll } from '../../judge/verdict.js';
import type { FailCode, Finding } from '../../results/result.js';
import { checkOf } from '../../results/verdict.js';
import { sizeOf } from '../../searches/need.js';
import { failureOf, openChecks } from '../../summaries.js';
import { placeIn } from '../../trace.js';
import type { Edit } from '../edits/edit.js';
import { contains, isHalving } from '../parts/nodes.js';
import { type Rival, withDoubts } from './doubts.js';
import { isVague } from './effect.js';
import { clearestOf, goAlike, type Shown, shownWithout } from './examples.js';
import { type Proved, placeOf, spanOf } from './proved.js';
import { wordsOf } from './words.js';

/** An example up to this long is worth taking for one on which the student's own code shows the fault. */
const SHORT = 8;

function faultsOf(edits: Edit[]): Edit[][] {
  const faults = new Map<unknown, Edit[]>();
  for (const edit of edits) {
    const key = isVague(edit) ? edit.part : edit;
    faults.set(key, [...(faults.get(key) ?? []), edit]);
  }
  return [...faults.values()].sort((a, b) => spanOf(a).start - spanOf(b).start);
}

/** Marks follow from the codes, so a fault has one of those that the student's own code earned. */
function codeOf({ outcome, trace }: Judged, { failures, plan }: Proved): Finding['code'] {
  const byOutcome: Partial<Record<string, FailCode>> = {
    endless: 'never-ends',
    crash: 'crashes',
    wrong: 'wrong-answer',
  };
  const own = byOutcome[outcome] ?? (trace.change ? 'changes-input' : 'off-centre');
  const codes = failures.map(({ finding }) => finding.code);
  const checks = openChecks(plan.exercise);
  const alike = codes.find((code) => checkOf(code, checks) === checkOf(own, checks));
  return codes.includes(own) ? own : (alike ?? (codes[0] as FailCode));
}

async function ownExample({ solution, plan, failures }: Proved): Promise<Shown> {
  const [{ example: judged }] = failures as [Explained];
  const example = await watchedExample(solution.program, plan.exercise, plan.seed, judged);
  return { judged, example, needsOthersMended: false };
}

/** Undefined if the solution really passes with this fault left in, which the interpreter can miss. */
async function exampleFor(fault: Edit[], proved: Proved): Promise<Shown | undefined> {
  const { trials, edits, solution, sources, plan } = proved;
  const others = edits.filter((each) => !fault.includes(each));
  if (others.length === 0) return ownExample(proved);
  // The student's own code fails alike, and would not with just this fault mended.
  const isOwnToo = (judged: Judged): boolean => {
    if (!goAlike(trials.judgeWith([], judged.search), judged)) return false;
    const mended = trials.judgeWith(fault, judged.search);
    // The interpreter cannot tell one crash from another.
    return judged.outcome === 'crash' ? mended.outcome !== 'crash' : !goAlike(mended, judged);
  };
  const shownBy = (judged: Judged | undefined): Promise<Shown | undefined> | undefined =>
    judged &&
    shownWithout(judged, isOwnToo(judged), proved.written(others), solution, sources, plan);
  trials.load(others);
  const failures = trials.few.map((trial) => trials.judge(trial)).filter((each) => !passes(each));
  const clearest = clearestOf(failures);
  const own = failures.find(
    (each) =>
      sizeOf(each.search) <= SHORT &&
      clearestOf([each, clearest as Judged]) === each &&
      isOwnToo(each),
  );
  const shown = await shownBy(own ?? clearest);
  if (shown) return shown;
  const all = await proved.regraded(others);
  if (all && passesAll(plan.exercise, all)) return undefined;
  return (await shownBy(all && clearestOf(all))) ?? ownExample(proved);
}

function findingOf(fault: Edit[], shown: Shown, proved: Proved): Finding {
  const { plan, edits, outline, failures } = proved;
  const { judged, example, needsOthersMended } = shown;
  const { kind, ...words } = wordsOf(fault, shown, proved);
  const own = failures.find((each) => each.example === judged)?.finding;
  const sentence = own?.detail ?? failureOf(plan.exercise, judged)?.message;
  const { ending, reads } = judged.trace;
  endingsBehind.set(example, ending);
  const last = needsOthersMended
    ? example.search?.steps.at(-1)
    : placeIn('frames' in ending ? ending.frames : reads.at(-1)?.frames);
  const seenAt = own?.seenAt ?? (last?.line ? { file: last.file, line: last.line } : undefined);
  const halves = outline.code.statements.some((each) => contains(each, isHalving));
  const suppliesSearch =
    edits.some(({ mistake }) => mistake === 'no-loop') || (kind === 'midpoint' && !halves);
  return {
    code: own?.code ?? codeOf(judged, proved),
    severity: 'fail',
    cause: words.cause,
    message: words.message,
    ...(sentence && {
      detail: needsOthersMended ? `With the other faults mended, ${sentence}` : sentence,
    }),
    hint: words.hint,
    ...placeOf(fault, outline),
    ...(seenAt && { seenAt }),
    fix: {
      passes: true,
      kind,
      ...(suppliesSearch && { suppliesSearch }),
      edits: proved.written(edits),
    },
    example,
  };
}

/** Whether a failure's example still fails in that way when only this fault is left. */
function causesAlone(fault: Edit[], { finding, example }: Explained, proved: Proved): boolean {
  const judged = proved.trials.judgeWith(
    proved.edits.filter((each) => !fault.includes(each)),
    example.search,
  );
  if (finding.code === 'changes-input') return judged.trace.change !== undefined;
  return !passes(judged) && codeOf(judged, proved) === finding.code;
}

/** Those within the one file that all the findings are in. */
function rivalsOf(proved: Proved, findings: Finding[]): Rival[] {
  const { rivals, outline, regraded, plan } = proved;
  // A mistake that its edit alone names, such as a missing `return`, is one wherever it is mended.
  const plain = faultsOf(proved.edits).filter((fault) => !fault.every(isVague));
  return rivals.flatMap((edits) => {
    const places = [...faultsOf(edits), ...plain].map((fault) => placeOf(fault, outline));
    if (new Set([...places, ...findings].map(({ file }) => file)).size > 1) return [];
    const passes = async (): Promise<boolean> => {
      const all = await regraded(edits);
      return !!all && passesAll(plan.exercise, all);
    };
    return { lines: [...new Set(places.map(({ line = 0 }) => line))], passes };
  });
}

/** The first is the fault that the student will meet first. Every code that was earned stays. */
export async function findingsOf(proved: Proved): Promise<Finding[]> {
  const certain: Finding[] = [];
  const faults = faultsOf(proved.edits);
  for (const fault of faults) {
    const shown = await exampleFor(fault, proved);
    if (!shown)
      return findingsOf({ ...proved, edits: proved.edits.filter((each) => !fault.includes(each)) });
    certain.push(findingOf(fault, shown, proved));
  }
  const found = await withDoubts(certain, rivalsOf(proved, certain));
  const [{ finding: verdict }, ...others] = proved.failures as [Explained, ...Explained[]];
  const first = found.find(({ code }) => code === verdict.code) ?? (found[0] as Finding);
  const later = found.filter((each) => each !== first);
  const echoes = others
    .filter(({ finding }) => !later.some(({ code }) => code === finding.code))
    .map((failure) => {
      const own = found[faults.findIndex((fault) => causesAlone(fault, failure, proved))];
      const { file, line, columns, suspects, fix } = own ?? first;
      const isOfOne = own || later.length === 0;
      const lines = (suspects ?? [line]).join(' or ');
      const hint = `This comes from the ${isOfOne ? `mistake marked on line ${lines}` : 'same mistakes'}.`;
      return { ...failure.finding, hint, file, line, columns, ...(suspects && { suspects }), fix };
    });
  return [{ ...first, code: verdict.code }, ...later, ...echoes];
}
