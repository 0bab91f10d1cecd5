import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { groupBy } from '../../engine/group-by.js';
import { type Case, fullDescription, readLeniently } from '../../engine/spec/canonical-data.js';
import { scanJson } from '../../engine/spec/json-document.js';
import type { Problem } from '../../engine/spec/problem.js';
import { fingerprint } from '../../engine/spec/value.js';
import { count } from '../../engine/text/words.js';
import type { Revision } from './git-revision.js';
import type { Inspection } from './inspect-file.js';

const IMMUTABLE_KEYS = ['property', 'input', 'expected', 'reimplements'] as const;

/** Cases that were in a file at `ref`, and have since been changed or removed. */
export function publishedProblems(
  { file, data }: Inspection,
  ref: string,
  revisionOf: (folder: string) => Revision,
): Problem[] {
  const revision = revisionOf(dirname(file));
  if (!revision.names.includes(basename(file))) return [];
  const { document } = scanJson(revision.read(basename(file)), file);
  const published = (document ? readLeniently(document).cases : []).filter(
    ({ uuid }) => uuid !== '',
  );
  if (!existsSync(file)) {
    const message = `this file was removed, but ${ref} publishes its ${count(published.length, 'case')}; restore it`;
    return published.length > 0 ? [{ file, line: 1, column: 1, message }] : [];
  }
  if (!data) return [];

  const { problemAt } = data.document;
  const present = firstByUuid(data.cases);
  return [...firstByUuid(published).values()].flatMap((old) => {
    const now = present.get(old.uuid);
    if (!now) {
      const message = `the case ${JSON.stringify(fullDescription(old))} (${old.uuid}) was removed, but ${ref} publishes it; restore it, and exclude it in tests.toml`;
      return [problemAt(['cases'], message)];
    }
    // A malformed case has no call to compare.
    const changed = (old.property && now.property ? IMMUTABLE_KEYS : [])
      .filter((key) => fingerprint(old[key] ?? null) !== fingerprint(now[key] ?? null))
      .map((key) =>
        problemAt(
          [...now.path, key],
          `"${key}" was changed, but ${ref} publishes this case; restore it, and use \`probemark case add --reimplements ${old.uuid}\``,
        ),
      );
    const lost = scenariosOf(old)
      .filter((scenario) => !scenariosOf(now).includes(scenario))
      .map((scenario) =>
        problemAt(
          [...now.path, 'scenarios'],
          `the scenario "${scenario}" was removed, but ${ref} publishes it; restore it`,
        ),
      );
    return [...changed, ...lost];
  });
}

function firstByUuid(cases: Case[]): Map<string, Case> {
  return new Map(groupBy(cases, ({ uuid }) => uuid).map(([first]) => [first.uuid, first]));
}

function scenariosOf({ scenarios }: Case): string[] {
  return Array.isArray(scenarios) ? scenarios.filter((each) => typeof each === 'string') : [];
}
