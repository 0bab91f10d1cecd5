import { isExerciseDefinition } from '#validators';
import type { ExerciseDefinition, Role } from '../../engine/spec/definition.js';
import type { JsonDocument } from '../../engine/spec/json-document.js';
import { InvalidFileError, type Problem } from '../../engine/spec/problem.js';
import { schemaProblems } from '../../engine/spec/schema-problems.js';
import { isRecord } from '../../engine/spec/value.js';
import { readJsonDocument } from '../files/read-json.js';

const FORMAT_VERSION: ExerciseDefinition['formatVersion'] = 1;

/** Reads an `exercise.json`, and throws an `InvalidFileError` unless it makes sense. */
export function readDefinition(file: string): ExerciseDefinition {
  const document = readJsonDocument(file);
  refuseNewerFormat(document);
  const definition = document.value as unknown as ExerciseDefinition;
  const malformed = schemaProblems(document, isExerciseDefinition);
  const problems = malformed.length > 0 ? malformed : searchProblems(definition, document);
  if (problems.length > 0) throw new InvalidFileError(problems);
  return definition;
}

/** Its other keys may be right, so nothing is said of them. */
function refuseNewerFormat({ value, problemAt }: JsonDocument): void {
  const version = isRecord(value) && value.formatVersion;
  if (typeof version !== 'number' || version <= FORMAT_VERSION) return;
  const message = `"formatVersion" is ${version}, and this probemark reads only version ${FORMAT_VERSION}; upgrade probemark`;
  throw new InvalidFileError([problemAt(['formatVersion'], message)]);
}

function searchProblems(
  { search, functions = {} }: ExerciseDefinition,
  document: JsonDocument,
): Problem[] {
  if (!search) return [];
  const [parameters, ...others] = Object.values(functions);
  if (!parameters || others.length > 0) {
    return [document.problemAt(['functions'], 'a search needs exactly one entry in "functions"')];
  }

  const { inputs, seeks, elements } = search;
  const keys = Object.values(inputs);
  const needed: Role[] = seeks === 'midpoint' ? ['low', 'high'] : ['array', 'target'];
  const bounded = inputs.low !== undefined || inputs.high !== undefined;
  const advice = [
    ...[...new Set<Role>(bounded ? [...needed, 'low', 'high'] : needed)]
      .filter((role) => inputs[role] === undefined)
      .map((role) => `the role "${role}" has no input key; add it`),
    ...keys
      .filter((key) => !parameters.includes(key))
      .map((key) => `"${key}" is not a parameter; add it to "functions" or correct it here`),
    ...parameters
      .filter((key) => keys.filter((other) => other === key).length !== 1)
      .map((key) => `the parameter "${key}" needs exactly one role here`),
    seeks === 'midpoint' && keys.length > 2 && 'a midpoint takes only "low" and "high"',
    bounded && inputs.start !== undefined && '"start" cannot be combined with "low" and "high"',
    elements?.includes('tuples') &&
      !inputs.order &&
      'tuples need a comparator; add the role "order"',
  ];
  return advice
    .filter((message) => typeof message === 'string')
    .map((message) => document.problemAt(['search', 'inputs'], message));
}
