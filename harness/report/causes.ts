import type { Finding, Grading } from '../engine/results/result.js';
import { isEcho } from '../engine/results/verdict.js';

/** The submissions to one exercise that share a cause, and so can share a comment. */
export interface CauseGroup<Member> {
  key: string;
  exercise: string;
  members: Member[];
  /** Each member's own finding. Their words can differ, in a number or a name. */
  findings: Finding[];
  /** The first of the findings that have the commonest message. */
  typical: Finding;
}

/** A repair names its cause by the fix that is needed, so the way in which it showed does not count. */
export function causeKey({ exercise }: Grading, { code, cause, fix }: Finding): string {
  return fix ? `${exercise}/fix/${cause}` : `${exercise}/${code}/${cause}`;
}

function typicalOf(findings: Finding[]): Finding {
  const tally = new Map<string, number>();
  for (const { message } of findings) tally.set(message, (tally.get(message) ?? 0) + 1);
  const timesSaid = ({ message }: Finding): number => tally.get(message) ?? 0;
  return findings.reduce((best, next) => (timesSaid(next) > timesSaid(best) ? next : best));
}

/** Failures before notes, and the largest group first. Two causes put a member in two groups. */
export function groupByCause<Member extends { result: Grading }>(
  members: Member[],
): CauseGroup<Member>[] {
  const groups = new Map<string, Omit<CauseGroup<Member>, 'typical'>>();
  for (const member of members) {
    const { exercise, findings } = member.result;
    for (const finding of findings.filter((each) => !isEcho(each, findings))) {
      const key = causeKey(member.result, finding);
      const group = groups.get(key) ?? { key, exercise, members: [], findings: [] };
      groups.set(key, group);
      if (group.members.at(-1) === member) continue;
      group.members.push(member);
      group.findings.push(finding);
    }
  }
  const rank = ({ severity }: Finding): number => (severity === 'fail' ? 0 : 1);
  return [...groups.values()]
    .map((group) => ({ ...group, typical: typicalOf(group.findings) }))
    .sort((a, b) => rank(a.typical) - rank(b.typical) || b.members.length - a.members.length);
}
