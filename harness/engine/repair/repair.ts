// Finds a fault by experiment. An edit after which the whole grading passes proves where it is.

import { diagnose } from '../explain/diagnose.js';
import type { Explained } from '../explain/findings.js';
import { type Judged, passes } from '../judge/judge-search.js';
import { passesAll } from '../judge/verdict.js';
import type { Program } from '../languages/language.js';
import type { Finding, SourceFile } from '../results/result.js';
import type { Plan } from '../searches/plan.js';
import { blamed, echoing } from './blame.js';
import { type Attempt, type Step, sourcesOf, untouched, without } from './search/attempt.js';
import type { Lead } from './search/leads.js';
import { regrade } from './search/regrade.js';
import { sampleOf } from './search/sample.js';
import { RepairSearch } from './search/search-for-repair.js';

/** No small edit mends these, or trying one would take as long as the fault does. */
const BEYOND_REPAIR = [
  'not-started',
  'stuck-in-built-in',
  'too-slow',
  'mean-too-high',
  'not-in-sandbox',
];
const MOST_PARTIAL_REGRADINGS = 2;

interface Failing {
  program: Program;
  sources: SourceFile[];
  plan: Plan;
  /** The whole grading, as it went. */
  all: Judged[];
  failures: Explained[];
}

/** The same findings in the same order, each with its line and its fix where a repair shows them. */
export async function repaired(failing: Failing): Promise<Finding[]> {
  const { program, sources, plan, all, failures } = failing;
  const findings = failures.map(({ finding }) => finding);
  const symptoms = findings.flatMap(({ code, cause }) => [code, cause]);
  if (symptoms.some((cause) => BEYOND_REPAIR.includes(cause))) return findings;
  const sample = sampleOf(
    plan,
    all,
    failures.map(({ example }) => example.search),
  );
  const search = new RepairSearch({ program, plan, symptoms, sample });
  const attempt = await search.from(untouched(sources));
  return attempt ? withRepair(attempt, failing) : withPartialRepair(search.leads, failing);
}

/** Leaves each step out in turn. That shows which are needed, and which failure each one causes. */
async function withRepair(attempt: Attempt, failing: Failing): Promise<Finding[]> {
  const { program, plan, failures } = failing;
  const steps = attempt.steps.toSorted((a, b) => a.place.line - b.place.line);
  const examples = { ...plan, canonical: failures.map(({ example }) => example.search), wider: [] };
  const causes: (Step | undefined)[] = [];
  for (const step of steps) {
    const rest = without(attempt, step);
    if (rest.steps.length === 0) break;
    const judged = (await regrade(program, examples, sourcesOf(rest))) ?? [];
    for (const [nth, each] of judged.entries()) if (!passes(each)) causes[nth] ??= step;
    if (judged.length === 0 || !judged.every(passes) || step === attempt.steps.at(-1)) continue;
    const whole = await regrade(program, plan, sourcesOf(rest), (each) => !passes(each));
    if (whole && passesAll(plan.exercise, whole)) return withRepair(rest, failing);
  }
  const firsts = new Map<Step, Finding>();
  return failures.map(({ finding }, nth) => {
    const step = causes[nth] ?? (steps[0] as Step);
    const first = firsts.get(step);
    if (first) return echoing(finding, first);
    return firsts.set(step, blamed(finding, step, attempt, true)).get(step) as Finding;
  });
}

/** One edit that removes a failure and adds none. */
async function withPartialRepair(
  leads: Lead[],
  { program, plan, all, failures }: Failing,
): Promise<Finding[]> {
  const findings = failures.map(({ finding }) => finding);
  for (const { attempt } of leads
    .filter((lead) => lead.breaksNothing)
    .slice(0, MOST_PARTIAL_REGRADINGS)) {
    let nth = 0;
    const breaks = (judged: Judged): boolean => {
      const was = all[nth++];
      return was !== undefined && passes(was) && !passes(judged);
    };
    const same = { ...plan, canonical: all.map(({ search }) => search), wider: [] };
    const after = await regrade(program, same, sourcesOf(attempt), breaks);
    nth = 0;
    if (!after || after.length < all.length || after.some(breaks)) continue;
    const left = diagnose(plan.exercise, after).map(({ code }) => code);
    if (left.some((code) => !findings.some((finding) => finding.code === code))) continue;
    const isRemoved = ({ diagnosis }: Explained): boolean =>
      all.every(
        (was, at) => !diagnosis.isShownBy(was) || passes(was) || isMended(was, after[at] as Judged),
      );
    if (!failures.some(isRemoved)) continue;
    return failures.map((each) =>
      isRemoved(each)
        ? blamed(each.finding, attempt.steps[0] as Step, attempt, false)
        : each.finding,
    );
  }
  return findings;
}

/** A search that went wrong has its answer right, or one that read badly passes. */
function isMended(was: Judged, now: Judged): boolean {
  const wasAnswered = was.outcome === 'right' || was.outcome === 'unknown';
  return wasAnswered ? passes(now) : now.outcome === 'right' || now.outcome === 'unknown';
}
