import { isExerciseDefinition } from '#validators';
import { definitionFaults } from '../../engine/searches/definition-faults.js';
import { type ExerciseDefinition, FORMAT_VERSION } from '../../engine/spec/definition.js';
import type { JsonDocument } from '../../engine/spec/json-document.js';
import { InvalidFileError } from '../../engine/spec/problem.js';
import { schemaProblems } from '../../engine/spec/schema-problems.js';
import { isRecord } from '../../engine/spec/value.js';
import { readJsonDocument } from '../files/read-file.js';

/** The file has a newer `formatVersion` than this probemark reads. */
export class NewerFormatError extends InvalidFileError {}

/** Reads an `exercise.json`, and throws an `InvalidFileError` unless it is valid. */
export function readDefinition(file: string): ExerciseDefinition {
  const document = readJsonDocument(file);
  refuseNewerFormat(document);
  const definition = document.value as unknown as ExerciseDefinition;
  const malformed = schemaProblems(document, isExerciseDefinition);
  const problems =
    malformed.length > 0
      ? malformed
      : definitionFaults(definition).map(({ path, message }) => document.problemAt(path, message));
  if (problems.length > 0) throw new InvalidFileError(problems);
  return definition;
}

/** Checked before the schema, since a newer file may have keys that this schema lacks. */
function refuseNewerFormat({ value, problemAt }: JsonDocument): void {
  const version = isRecord(value) && value.formatVersion;
  if (typeof version !== 'number' || version <= FORMAT_VERSION) return;
  const message = `"formatVersion" is ${version}, and this probemark reads only up to version ${FORMAT_VERSION}; upgrade probemark`;
  throw new NewerFormatError([problemAt(['formatVersion'], message)]);
}
