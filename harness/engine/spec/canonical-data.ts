import { isCanonicalData } from '#validators';
import type { JsonDocument, JsonPath } from './json-document.js';
import { InvalidFileError } from './problem.js';
import { schemaProblems } from './schema-problems.js';
import { fingerprint, isRecord, type Value } from './value.js';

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
  return readLeniently(document);
}

/**
 * As much as can be read of a document that may break the schema. A text that is absent or of the
 * wrong type is empty here, and so is the `property` of a case that lacks a part of its call.
 */
export function readLeniently(document: JsonDocument): CanonicalData {
  const top = isRecord(document.value) ? document.value : {};
  return { slug: textOf(top.exercise), cases: flatten(top.cases, [], ['cases']), document };
}

function textOf(value: Value | undefined): string {
  return typeof value === 'string' ? value : '';
}

function flatten(items: Value | undefined, groups: string[], path: JsonPath): Case[] {
  return (Array.isArray(items) ? items : []).flatMap((item, index): Case[] => {
    if (!isRecord(item)) return [];
    const { cases, reimplements, input, expected, ...rest } = item;
    const description = textOf(item.description);
    if (cases !== undefined) {
      return flatten(cases, [...groups, description], [...path, index, 'cases']);
    }
    return [
      {
        ...rest,
        uuid: textOf(item.uuid),
        ...(textOf(reimplements) !== '' && { reimplements: textOf(reimplements) }),
        description,
        property: isRecord(input) && expected !== undefined ? textOf(item.property) : '',
        input: isRecord(input) ? input : {},
        expected: expected ?? null,
        groups,
        path: [...path, index],
      },
    ];
  });
}

/** The groups around a case as they are written, the outermost first. */
export function groupsAround({ document }: CanonicalData, { path }: Case): Record<string, Value>[] {
  type Group = Record<string, Value>;
  let group = document.value as Group;
  const indices = path.slice(0, -1).filter((step) => typeof step === 'number');
  return indices.map((index) => {
    group = (group.cases as Group[])[index] as Group;
    return group;
  });
}

export function expectsError(expected: Value): expected is { error: string } {
  return isRecord(expected) && typeof expected.error === 'string';
}

export function fullDescription({
  groups,
  description,
}: Pick<Case, 'groups' | 'description'>): string {
  return [...groups, description].join(' > ');
}

/** Equal for two cases that make the same call. */
export function callKey({ property, input }: Pick<Case, 'property' | 'input'>): string {
  return `${property} ${fingerprint(input)}`;
}

/** Equal for two cases that want the same answer. The text of an error is only a guide. */
export function answerKey({ expected }: Pick<Case, 'expected'>): string {
  return expectsError(expected) ? 'error' : fingerprint(expected);
}
