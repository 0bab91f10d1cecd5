import {
  answerKey,
  type CanonicalData,
  type Case,
  callKey,
  groupsAround,
} from '../../engine/spec/canonical-data.js';
import type { Contract } from '../../engine/spec/definition.js';
import { isRandomCase } from '../../load/track/case-problems.js';
import type { Addition } from './insert-cases.js';

/** A case of another file, and the track's own case with the same uuid or input. */
type Pair = [theirs: Case, ours: Case];

export interface Comparison {
  /** In the other file's order. */
  missing: (Addition & { source: Case })[];
  /** The track has these, but with another call or answer. */
  differing: Pair[];
}

/** Which of the cases of `upstream` are not among those `present`, by uuid or by equal input. */
export function missingCases(
  contract: Pick<Contract, 'tolerance'>,
  present: Case[],
  upstream: CanonicalData,
): Comparison {
  const equivalents = equivalentsOf(present, upstream.cases);
  const theirs = new Map(upstream.cases.map((canonical) => [canonical.uuid, canonical]));
  const replaced = new Set(upstream.cases.map(({ reimplements }) => reimplements));
  const current = upstream.cases.filter(({ uuid }) => !replaced.has(uuid));

  // A replaced case is wanted only so that the `reimplements` of a missing one names something.
  const wanted = new Set<Case>();
  for (const last of current) {
    let next: Case | undefined = last;
    for (; next && !equivalents.has(next.uuid); next = theirs.get(next.reimplements ?? '')) {
      if (wanted.has(next)) break;
      wanted.add(next);
    }
  }

  const missing = upstream.cases
    .filter((source) => wanted.has(source))
    .map((source) => {
      const { uuid, reimplements, description, comments, scenarios } = source;
      const { property, input, expected } = source;
      const isRandom = !replaced.has(uuid) && isRandomCase(contract, upstream, source);
      return {
        source,
        canonical: {
          uuid,
          ...(reimplements && {
            reimplements: equivalents.get(reimplements)?.uuid ?? reimplements,
          }),
          description,
          ...(comments && { comments }),
          ...(scenarios && { scenarios }),
          ...{ property, input, expected },
        },
        groups: groupsAround(upstream, source),
        ...(isRandom && { excludedBecause: 'its answer is random' }),
      };
    });
  const differing = current.flatMap((source): Pair[] => {
    const equivalent = equivalents.get(source.uuid);
    const isSame = (other: Case): boolean =>
      callKey(other) === callKey(source) && answerKey(other) === answerKey(source);
    return equivalent && !isSame(equivalent) ? [[source, equivalent]] : [];
  });
  return { missing, differing };
}

/** For each upstream uuid, the track's case with the same uuid or call. */
function equivalentsOf(present: Case[], upstream: Case[]): Map<string, Case> {
  const byUuid = new Map(present.map((canonical) => [canonical.uuid, canonical]));
  const byCall = new Map(present.map((canonical) => [callKey(canonical), canonical]));
  const equivalents = new Map<string, Case>();
  for (const source of upstream) {
    const sameCall = byCall.get(callKey(source));
    // A correction keeps the input of the case that it corrects.
    const corrects = source.reimplements && sameCall && answerKey(sameCall) !== answerKey(source);
    const equivalent = byUuid.get(source.uuid) ?? (corrects ? undefined : sameCall);
    if (equivalent) equivalents.set(source.uuid, equivalent);
  }
  return equivalents;
}
