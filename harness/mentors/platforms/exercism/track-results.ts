// The `results.json` of a track's own test runner, to which `--append` adds probemark's checks.
import { MB } from '../../../engine/limits.js';
import type { Grading } from '../../../engine/results/result.js';
import { clipped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { readText } from '../../../load/files/read-file.js';
import {
  checkTests,
  TEST_BYTES,
  type Test,
  whyUngraded,
  withinLimits,
} from './exercism-results.js';
import { commentIn } from './test-code.js';

/** Version 1 of the interface has a message and no tests. Every other field is kept as it is. */
interface TrackResults {
  version?: unknown;
  status: 'pass' | 'fail' | 'error';
  message?: unknown;
  tests?: { name?: unknown }[] | null;
}

const GROUP = 'probemark > ';
const FILE_BYTES = 500_000;
const MESSAGE_CHARACTERS = 65_535;
/** Too little of an explanation to be cut any further. */
const SHORTEST_MESSAGE = 100;

export function readTrackResults(file: string): TrackResults {
  const refusal = (reason: string): UserError =>
    new UserError(
      `${reason}; --append adds to the results.json of the track's own runner, so run that first`,
    );
  let results: TrackResults | null;
  try {
    results = JSON.parse(readText(file, 16 * MB));
  } catch (error) {
    throw refusal(error instanceof UserError ? error.message : `${file} is not JSON`);
  }
  if (!results || !['pass', 'fail', 'error'].includes(results.status))
    throw refusal(`${file} has no "status" of pass, fail or error`);
  if (results.status !== 'error' && !Array.isArray(results.tests ?? []))
    throw refusal(`the "tests" of ${file} are not a list`);
  return results;
}

function ownTests(grading: Grading, folder: string): Test[] {
  const ungraded = whyUngraded(grading, folder);
  if (!ungraded) return checkTests(grading);
  // To let it pass would let any scan pass that cannot be watched.
  return [
    {
      name: 'can be run with its reads watched',
      status: 'fail',
      message: `${ungraded.place}: your reads could not be checked.\n\n${ungraded.reason}`,
      test_code: commentIn(
        grading.language,
        'The solution is run once more, in a sandbox, with each read recorded.',
      ),
    },
  ];
}

function bytesOf(value: object): number {
  return Buffer.byteLength(`${JSON.stringify(value)}\n`);
}

/** The track's results, with the checks after its tests. Checks from an earlier run are replaced. */
export function withChecks(theirs: TrackResults, grading: Grading, folder: string): TrackResults {
  const status = grading.status === 'pass' ? theirs.status : 'fail';
  const named = ownTests(grading, folder).map((test) => ({ ...test, name: GROUP + test.name }));
  if (!theirs.tests && (theirs.version ?? 1) === 1) {
    const failure = named.find((test) => test.status !== 'pass')?.message;
    if (failure === undefined) return theirs;
    const message = [theirs.message, failure].filter(Boolean).join('\n\n');
    return { ...theirs, status, message: clipped(message, MESSAGE_CHARACTERS) };
  }

  const kept = (theirs.tests ?? []).filter((test) => !`${test?.name}`.startsWith(GROUP));
  const own = withinLimits(named, TEST_BYTES - bytesOf({ ...theirs, tests: kept }));
  const joined = { ...theirs, status, tests: [...kept, ...own] };
  // The track's tests may have left less room than even the first failure takes.
  const excess = bytesOf(joined) - FILE_BYTES;
  const failure = own.find((test) => test.message !== undefined);
  if (excess > 0 && failure?.message)
    failure.message = clipped(
      failure.message,
      Math.max(SHORTEST_MESSAGE, failure.message.length - excess - 3),
    );
  return joined;
}
