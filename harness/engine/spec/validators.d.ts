// Types for `#validators`, which the build compiles from the schemas.
import type { ValidateFunction } from 'ajv';

export const isCanonicalData: ValidateFunction;
export const isExerciseDefinition: ValidateFunction;
export const isResults: ValidateFunction;
