import { answerSentence, probesSentence, shareOf } from './explain/diagnosis.js';
import {
  goesWrong,
  isWatched,
  type Judged,
  type JudgedSearch,
  passes,
} from './judge/judge-search.js';
import type { CaseResult, CheckStatus, Checks, Finding, ProbeRow } from './results/result.js';
import { checkOf, failuresOf } from './results/verdict.js';
import { widthOf } from './results/window-width.js';
import { describeCall } from './searches/describe.js';
import { EXHAUSTIVE_LENGTH } from './searches/exhaustive.js';
import { landmarkLengths } from './searches/formula.js';
import { kindOf } from './searches/kinds.js';
import { candidatesOf } from './searches/need.js';
import { type Case, fullDescription } from './spec/canonical-data.js';
import type { Contract, SearchDefinition } from './spec/definition.js';
import { outputOf } from './trace.js';

/** The checks that an exercise asks for, none of them answered yet. */
export function openChecks({ search }: Contract): Checks {
  const watches = search ? kindOf(search).watches : 'nothing';
  if (!search || watches === 'nothing') return { answers: 'unknown' };
  return {
    answers: 'unknown',
    [search.reads.rule]: 'unknown',
    ...(watches === 'array' && { input: 'unknown' }),
  };
}

/** Whether it narrows long arrays down, without which its reads prove nothing either way. */
function narrowsDown(all: Judged[]): boolean {
  const long = all
    .filter(isWatched)
    .filter(({ watched }) => candidatesOf(watched.query) > EXHAUSTIVE_LENGTH);
  const getsClose = ({ watched }: JudgedSearch): boolean =>
    watched.sawTarget || widthOf(watched) <= 3;
  return long.every(({ watched }) => !watched.offence) && shareOf(long, getsClose) > 0.9;
}

export function checksOf(contract: Contract, all: Judged[], findings: Finding[]): Checks {
  const checks = openChecks(contract);
  const failed = failuresOf({ findings }).map(({ code }) => checkOf(code, checks));
  const statusOf = (check: keyof Checks): CheckStatus => {
    if (failed.includes(check)) return 'fail';
    if (failed.length === 0 || check === 'answers') return 'pass';
    const isEvident =
      check === 'input' ? all.some(({ trace }) => trace.readCount > 0) : narrowsDown(all);
    return isEvident ? 'pass' : 'unknown';
  };
  for (const check of Object.keys(checks) as (keyof Checks)[]) checks[check] = statusOf(check);
  return checks;
}

export function probeRowsOf(definition: SearchDefinition, all: JudgedSearch[]): ProbeRow[] {
  const landmarks = new Set(landmarkLengths(definition.maxLength));
  const byLength = new Map<number, JudgedSearch[]>();
  for (const judged of all) {
    const length = candidatesOf(judged.watched.query);
    if (length > EXHAUSTIVE_LENGTH && !landmarks.has(length)) continue;
    const group = byLength.get(length) ?? [];
    group.push(judged);
    byLength.set(length, group);
  }
  return [...byLength]
    .sort(([a], [b]) => a - b)
    .map(([length, group]) => {
      const counts = group.map(({ watched }) => watched.probes.length);
      return {
        length,
        worst: Math.max(...counts),
        mean:
          Math.round((100 * counts.reduce((sum, probes) => sum + probes, 0)) / counts.length) / 100,
        optimal: (group[0] as JudgedSearch).watched.optimal,
        ...(group.some(({ outcome }) => outcome === 'unknown') && { cutOff: true as const }),
      };
    });
}

/** Which check one call fails, and how, in a sentence. */
export function failureOf(
  contract: Contract,
  judged: Judged,
): Required<Pick<CaseResult, 'check' | 'message'>> | undefined {
  if (passes(judged)) return undefined;
  if (goesWrong(judged)) return { check: 'answers', message: answerSentence(judged) };
  if (judged.trace.change || !isWatched(judged)) {
    return {
      check: 'input',
      message: `${describeCall(judged.search)} changed the array that it was given.`,
    };
  }
  return { check: checkOf('off-centre', openChecks(contract)), message: probesSentence(judged) };
}

/** `judged` is absent for a case that was never run. */
export function caseResultOf(
  contract: Contract,
  canonical: Case,
  judged: Judged | undefined,
): CaseResult {
  const named = { uuid: canonical.uuid, description: fullDescription(canonical) };
  if (!judged) return { ...named, status: 'skipped' };
  const failure = failureOf(contract, judged);
  const output = outputOf(judged.trace);
  return {
    ...named,
    status: failure ? 'fail' : 'pass',
    ...failure,
    ...(output !== '' && { output }),
  };
}
