import type { ErrorObject, ValidateFunction } from 'ajv';
import { closest } from '../text/closest.js';
import type { JsonDocument, JsonPath } from './json-document.js';
import type { Problem } from './problem.js';

const TYPE_NAMES: Record<string, string> = {
  object: 'an object, in { }',
  array: 'a list, in [ ]',
  string: 'a string, in double quotes',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};

/** Where a document departs from its schema, in words that say what to change. */
export function schemaProblems(document: JsonDocument, validate: ValidateFunction): Problem[] {
  if (validate(document.value)) return [];
  const errors = validate.errors ?? [];
  // A misspelt key is one mistake, though it also leaves a key missing.
  const misspelt = new Set(errors.map((error) => `${error.instancePath}/${keyMeantBy(error)}`));
  const isMisspelt = ({ keyword, instancePath, params }: ErrorObject): boolean =>
    keyword === 'required' && misspelt.has(`${instancePath}/${params.missingProperty}`);
  return errors
    .filter(
      (error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isMisspelt(error),
    )
    .map((error) => {
      const path = pathOf(error);
      const key = error.params.additionalProperty ?? error.propertyName;
      return document.problemAt(key === undefined ? path : [...path, key], adviceFor(error, path));
    });
}

function knownKeys({ parentSchema }: ErrorObject): string[] {
  return Object.keys(parentSchema?.properties ?? {});
}

function keyMeantBy(error: ErrorObject): string | undefined {
  const unknown = error.params.additionalProperty;
  return unknown === undefined ? undefined : closest(unknown, knownKeys(error));
}

function pathOf(error: ErrorObject): JsonPath {
  const steps = error.instancePath.split('/').slice(1);
  return steps.map((step) =>
    /^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
}

function adviceFor(error: ErrorObject, path: JsonPath): string {
  const { keyword, params, parentSchema } = error;
  const key = error.propertyName ?? path.findLast((step) => typeof step === 'string');
  const isItem = typeof path.at(-1) === 'number';
  const subject = key === undefined ? 'the file' : `${isItem ? 'an item of ' : ''}"${key}"`;
  switch (keyword) {
    case 'required':
      return `"${params.missingProperty}" is missing; add it`;
    case 'additionalProperties': {
      const meant = keyMeantBy(error);
      const advice = meant ? `did you mean "${meant}"?` : `use only ${knownKeys(error).join(', ')}`;
      return `${JSON.stringify(params.additionalProperty)} is not a known key; ${advice}`;
    }
    case 'enum':
      return `${subject} must be one of ${params.allowedValues.map(quoted).join(', ')}`;
    case 'const':
      return `${subject} must be ${quoted(params.allowedValue)}`;
    case 'pattern':
      return `${subject} must be ${parentSchema?.title}`;
    case 'type':
      return `${subject} must be ${[params.type]
        .flat()
        .map((type) => TYPE_NAMES[type] ?? type)
        .join(' or ')}`;
    case 'uniqueItems':
      return `${subject} holds an item twice; remove one`;
    case 'minProperties':
    case 'maxProperties':
      return `${subject} must have exactly one of ${knownKeys(error).map(quoted).join(', ')}`;
    case 'minItems':
    case 'minLength':
      return `${subject} must not be empty`;
    default:
      return `${subject} ${error.message}`;
  }
}

function quoted(value: unknown): string {
  return JSON.stringify(value);
}
