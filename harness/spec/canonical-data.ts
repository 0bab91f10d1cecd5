import { isCanonicalData } from '#validators';
import { InvalidFileError } from '../files/problem.js';
import type { JsonDocument, JsonPath } from './json-document.js';
import { schemaProblems } from './schema-problems.js';
import { isRecord, type Value } from './value.js';

export interface CanonicalCase {
  uuid: string;
  reimplements?: string;
  description: string;
  comments?: string[];
  scenarios?: string[];
  property: string;
  input: Record<string, Value>;
  expected: Value;
}

interface Group {
  description: string;
  cases: (CanonicalCase | Group)[];
}

/** A case, with the descriptions of the groups around it and its place in the file. */
export interface Case extends CanonicalCase {
  groups: string[];
  path: JsonPath;
}

export interface CanonicalData {
  slug: string;
  /** Every case, in the file's order, whatever `tests.toml` says. */
  cases: Case[];
  document: JsonDocument;
}

/** Throws an `InvalidFileError` unless the document follows the schema. */
export function canonicalDataOf(document: JsonDocument): CanonicalData {
  const problems = schemaProblems(document, isCanonicalData);
  if (problems.length > 0) throw new InvalidFileError(problems);
  const { exercise, cases } = document.value as unknown as { exercise: string } & Group;
  return { slug: exercise, cases: flatten(cases, [], ['cases']), document };
}

function flatten(items: Group['cases'], groups: string[], path: JsonPath): Case[] {
  return items.flatMap((item, index) =>
    'cases' in item
      ? flatten(item.cases, [...groups, item.description], [...path, index, 'cases'])
      : [{ ...item, groups, path: [...path, index] }],
  );
}

export function expectsError(expected: Value): expected is { error: string } {
  return isRecord(expected) && typeof expected.error === 'string';
}

export function fullDescription({ groups, description }: Case): string {
  return [...groups, description].join(' > ');
}
