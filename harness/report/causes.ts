import { commonestFirst, groupBy } from '../engine/group-by.js';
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

/** Failures before notes, and the largest group first. Two causes put a member in two groups. */
export function groupByCause<Member extends { result: Grading }>(
  members: Member[],
): CauseGroup<Member>[] {
  const found = members.flatMap((member) => {
    const { findings } = member.result;
    const own = findings
      .filter((each) => !isEcho(each, findings))
      .map((finding) => ({ key: causeKey(member.result, finding), member, finding }));
    return groupBy(own, ({ key }) => key).map(([first]) => first);
  });
  const groups = commonestFirst(found, ({ key }) => key).map((same) => {
    const [{ key, member, finding }] = same;
    const findings = same.map((each) => each.finding);
    const [[typical] = [finding]] = commonestFirst(findings, ({ message }) => message);
    const { exercise } = member.result;
    return { key, exercise, members: same.map((each) => each.member), findings, typical };
  });
  const rank = ({ severity }: Finding): number => (severity === 'fail' ? 0 : 1);
  return groups.sort((a, b) => rank(a.typical) - rank(b.typical));
}
