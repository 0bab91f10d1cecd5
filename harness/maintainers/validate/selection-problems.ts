import type { CanonicalData } from '../../engine/spec/canonical-data.js';
import type { Problem } from '../../engine/spec/problem.js';
import { closest } from '../../engine/text/closest.js';
import type { Selection } from '../../load/track/tests-toml.js';

const KEYS = ['description', 'include', 'reimplements', 'comment'];

/** Suggesting a uuid is quadratic: each unknown table is compared with each unlisted case. */
const MAX_SUGGESTION_CANDIDATES = 100;

/** Where the tables of a `tests.toml` do not fit the cases. */
export function selectionProblems(selections: Selection[], data: CanonicalData): Problem[] {
  const cases = new Map(data.cases.map((canonical) => [canonical.uuid, canonical]));
  const listed = new Set(selections.map(({ uuid }) => uuid));
  const unlisted = [...cases.keys()].filter((uuid) => !listed.has(uuid));
  const problems = selections.flatMap(({ uuid, table, problemAt }) => {
    const canonical = cases.get(uuid);
    if (!canonical) {
      const meant =
        unlisted.length <= MAX_SUGGESTION_CANDIDATES ? closest(uuid, unlisted) : undefined;
      const advice = meant ? `did you mean ${meant}?` : 'remove the table, or correct its uuid';
      return [problemAt(undefined, `[${uuid}] is no case in ${data.document.file}; ${advice}`)];
    }
    const faults = Object.keys(table)
      .filter((key) => !KEYS.includes(key))
      .map((key) => {
        const meant = closest(key, KEYS);
        const advice = meant ? `did you mean "${meant}"?` : `use only ${KEYS.join(', ')}`;
        return problemAt(key, `"${key}" is not a known key; ${advice}`);
      });
    const { reimplements } = canonical;
    if (table.reimplements === undefined || table.reimplements === reimplements) return faults;
    const advice = reimplements ? `make it "${reimplements}"` : 'remove it';
    return [
      ...faults,
      problemAt('reimplements', `"reimplements" differs from the case's; ${advice}`),
    ];
  });

  const excluded = selections.filter(({ uuid, include }) => !include && cases.has(uuid));
  const last = excluded.length === cases.size ? excluded.at(-1) : undefined;
  return last
    ? [...problems, last.problemAt('include', 'every case is excluded; include at least one')]
    : problems;
}

/** Unlisted cases and unexplained exclusions. Neither stops a grading. */
export function selectionWarnings(
  selections: Selection[],
  data: CanonicalData,
  testsToml: string,
): Problem[] {
  const listed = new Set(selections.map(({ uuid }) => uuid));
  const unlisted = data.cases
    .filter(({ uuid }) => uuid !== '' && !listed.has(uuid))
    .map(({ uuid, path }) =>
      data.document.problemAt(
        [...path, 'uuid'],
        `${testsToml} does not list this case, so it is included; add a table [${uuid}] there`,
      ),
    );
  const known = new Set(data.cases.map(({ uuid }) => uuid));
  // That another case replaces it is reason enough.
  const replaced = new Set(data.cases.map(({ reimplements }) => reimplements));
  const unexplained = selections
    .filter(({ uuid, include }) => !include && known.has(uuid) && !replaced.has(uuid))
    .filter(({ table: { comment } }) => typeof comment !== 'string' || comment.trim() === '')
    .map(({ uuid, problemAt }) =>
      problemAt(
        'include',
        `[${uuid}] is excluded with no reason; add comment = "why it is left out"`,
      ),
    );
  return [...unlisted, ...unexplained];
}
