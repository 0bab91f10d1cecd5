import type { Checks, FailCode, Finding, Grading } from './result.js';

/** `accepted`, or the code of the first thing to fix. `solutions/` is filed by verdict. */
export type Verdict = 'accepted' | FailCode;

export function failuresOf({ findings }: Pick<Grading, 'findings'>): Finding[] {
  return findings.filter(({ severity }) => severity === 'fail');
}

export function notesOf({ findings }: Pick<Grading, 'findings'>): Finding[] {
  return findings.filter(({ severity }) => severity === 'note');
}

/** The notes that a mentor should see before giving a mark. */
export function notesForMentor({ findings }: Pick<Grading, 'findings'>): Finding[] {
  return findings.filter(({ code }) =>
    ['other-files', 'library-search', 'unlike-the-class'].includes(code),
  );
}

export function verdictOf(grading: Pick<Grading, 'findings'>): Verdict {
  return (failuresOf(grading)[0]?.code as FailCode | undefined) ?? 'accepted';
}

/** The check that a failure counts against. */
export function checkOf(code: Finding['code'], checks: Checks): keyof Checks {
  if (code === 'changes-input') return 'input';
  if (code === 'type-error') return 'types';
  if (code !== 'linear-scan' && code !== 'off-centre' && code !== 'too-many-reads')
    return 'answers';
  return checks.budget ? 'budget' : 'halving';
}

/** An untouched stub: every call ends the same way, without a look at its input. */
export function isNotStarted(grading: Pick<Grading, 'findings'>): boolean {
  return grading.findings[0]?.cause === 'not-started';
}

/** Equal for the findings of one mistake. */
export function blameOf({ file, line, columns, suspects }: Finding): string {
  return `${file}:${line}:${columns?.from}:${columns?.to}:${suspects}`;
}

/** Whether an earlier failure has shown the same mistake in full. */
export function isEcho(finding: Finding, failures: Finding[]): boolean {
  const first = failures.find((each) => blameOf(each) === blameOf(finding));
  return !!(finding.columns ?? finding.suspects) && first !== finding;
}
