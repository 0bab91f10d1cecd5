import { basename, dirname, resolve } from 'node:path';
import type { CanonicalData, Case } from '../../engine/spec/canonical-data.js';
import type { Problem } from '../../engine/spec/problem.js';
import { lineOf } from '../../load/track/case-problems.js';

/** A uuid must be unique. Two versions of one exercise's file may share theirs. */
export function repeatedUuidProblems(files: CanonicalData[]): Problem[] {
  type Use = { data: CanonicalData; canonical: Case };
  const anywhere = new Map<string, Use>();
  return files.flatMap((data) => {
    const here = new Map<string, Use>();
    return data.cases.flatMap((canonical) => {
      const { uuid, path } = canonical;
      if (uuid === '') return [];
      const elsewhere = anywhere.get(uuid);
      const first =
        here.get(uuid) ?? (elsewhere && !areVersions(elsewhere.data, data) ? elsewhere : undefined);
      if (!here.has(uuid)) here.set(uuid, { data, canonical });
      if (!elsewhere) anywhere.set(uuid, { data, canonical });
      if (!first) return [];
      const file = first.data === data ? '' : ` of ${first.data.document.file}`;
      const message = `the uuid ${uuid} is already used by the case on line ${lineOf(first.data, first.canonical)}${file}; give this case a new one`;
      return [data.document.problemAt([...path, 'uuid'], message)];
    });
  });
}

function areVersions(a: CanonicalData, b: CanonicalData): boolean {
  const isInTrack = ({ document }: CanonicalData): boolean =>
    basename(dirname(resolve(document.file))) === 'canonical-data';
  return (
    a.slug === b.slug && !(isInTrack(a) && dirname(a.document.file) === dirname(b.document.file))
  );
}

/** Each `reimplements` that names no case, or that leads back to its own. */
export function reimplementsProblems({ cases, document }: CanonicalData): Problem[] {
  const replaces = new Map(cases.map(({ uuid, reimplements }) => [uuid, reimplements]));
  const looping = uuidsOnLoops(replaces);
  return cases.flatMap(({ uuid, reimplements, path }) => {
    if (reimplements === undefined) return [];
    const problem = (complaint: string): Problem[] => [
      document.problemAt([...path, 'reimplements'], `"reimplements" ${complaint}`),
    ];
    if (!replaces.has(reimplements)) {
      return problem(
        `names ${reimplements}, which is no case in this file; use the old case's uuid`,
      );
    }
    if (reimplements === uuid) return problem("names this case itself; use the old case's uuid");
    return looping.has(uuid)
      ? problem('leads in a loop back to this case; remove it from the oldest case of the loop')
      : [];
  });
}

function uuidsOnLoops(replaces: Map<string, string | undefined>): Set<string> {
  const looping = new Set<string>();
  const visited = new Set<string>();
  for (const start of replaces.keys()) {
    const trail: string[] = [];
    let uuid: string | undefined = start;
    for (; uuid !== undefined && !visited.has(uuid); uuid = replaces.get(uuid)) {
      visited.add(uuid);
      trail.push(uuid);
    }
    const loopStart = uuid === undefined ? -1 : trail.indexOf(uuid);
    for (const member of loopStart < 0 ? [] : trail.slice(loopStart)) looping.add(member);
  }
  return looping;
}
