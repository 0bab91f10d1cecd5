import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { LIMITS } from '../../engine/limits.js';
import type { CaseFault } from '../../engine/searches/case-fault.js';
import { inputFaults } from '../../engine/searches/input-faults.js';
import { isSearchContract } from '../../engine/searches/make-search.js';
import {
  type CanonicalCase,
  type Case,
  callKey,
  expectsError,
  fullDescription,
} from '../../engine/spec/canonical-data.js';
import type { Contract } from '../../engine/spec/definition.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { scanJson } from '../../engine/spec/json-document.js';
import { isRecord, type Value } from '../../engine/spec/value.js';
import { closest } from '../../engine/text/closest.js';
import { UserError } from '../../engine/user-error.js';
import { readText } from '../../load/files/read-file.js';
import { caseFaults, rightAnswer } from '../../load/track/right-answer.js';

/** A case as it is typed on the command line. `input` and `expected` are JSON, or files of it. */
export interface CaseRequest {
  description: string;
  input: string;
  reimplements?: string;
  expected?: string;
  property?: string;
}

/** The case that was asked for. Throws a `UserError` if it cannot be added to `exercise`. */
export function newCase(exercise: Exercise, all: Case[], request: CaseRequest): CanonicalCase {
  const { description, reimplements } = request;
  if (description.trim() === '') throw new UserError('--description must not be empty');
  const old = reimplements === undefined ? undefined : caseToReplace(exercise, all, reimplements);
  const property = propertyFor(exercise, request.property ?? old?.property);
  const input = jsonOption('--input', request.input);
  if (!isRecord(input)) {
    const keys = (exercise.functions[property] ?? []).map((key) => `"${key}": …`);
    throw new UserError(`--input must be an object of the arguments by name: {${keys.join(', ')}}`);
  }

  // An exercise that is graded on answers alone may gain a function.
  const isKnownCall = exercise.search || Object.hasOwn(exercise.functions, property);
  if (isKnownCall) refuse(inputFaults(exercise, { property, input }));
  const expected = expectedFor(exercise, input, request.expected);
  if (isKnownCall) refuse(caseFaults(exercise, { property, input, expected }));

  const key = callKey({ property, input });
  const equivalent = exercise.cases.find(
    (other) => other.uuid !== old?.uuid && callKey(other) === key,
  );
  if (equivalent) {
    throw new UserError(
      `the case "${fullDescription(equivalent)}" has this input already; to replace it, add --reimplements ${equivalent.uuid}`,
    );
  }
  return {
    uuid: randomUUID(),
    ...(old && { reimplements }),
    description,
    property,
    input,
    expected,
  };
}

function refuse(faults: CaseFault[]): void {
  if (faults.length > 0) throw new UserError(faults.map(({ message }) => message).join('. '));
}

function caseToReplace({ slug, cases }: Exercise, all: Case[], uuid: string): Case {
  const old = all.find((other) => other.uuid === uuid);
  if (old) return old;
  const meant = closest(
    uuid,
    cases.map((other) => other.uuid),
  );
  const advice = meant ? `did you mean ${meant}?` : "give the old case's uuid";
  throw new UserError(`--reimplements names no case of ${slug}; ${advice}`);
}

function propertyFor({ functions }: Contract, given: string | undefined): string {
  const names = Object.keys(functions);
  const property = given ?? (names.length === 1 ? names[0] : undefined);
  if (property === undefined) {
    const choice = names.length > 0 ? `: ${names.join(', ')}` : '';
    throw new UserError(`say which function the case calls with --property${choice}`);
  }
  if (/^[a-z][a-zA-Z]*$/.test(property)) return property;
  throw new UserError('--property must be a lowerCamelCase name, in letters only');
}

function expectedFor(
  contract: Contract,
  input: CanonicalCase['input'],
  given: string | undefined,
): Value {
  if (given === undefined) {
    if (isSearchContract(contract)) return rightAnswer(contract, input);
    throw new UserError(
      `${contract.slug} has no "search" in an exercise.json to work out the answer from; add --expected`,
    );
  }
  const expected = jsonOption('--expected', given);
  const isMalformedError =
    isRecord(expected) &&
    'error' in expected &&
    (Object.keys(expected).length > 1 || !expectsError(expected));
  if (isMalformedError) throw new UserError('--expected must give an error as {"error": "text"}');
  return expected;
}

/** A file avoids the quoting that JSON needs in some shells. */
function jsonOption(flag: string, given: string): Value {
  const isFile = /\.json$/i.test(given) && existsSync(given);
  const text = isFile ? readText(given, LIMITS.specBytes) : given;
  const { problems, document } = scanJson(text, flag);
  const [first] = problems;
  if (!first) return document?.value as Value;
  if (!isFile && /\.json$/i.test(given)) throw new UserError(`cannot read ${given}: no such file`);
  const place = isFile
    ? `${given}:${first.line}:${first.column}`
    : `${flag}, column ${first.column}`;
  throw new UserError(`${place}: ${first.message}`);
}
