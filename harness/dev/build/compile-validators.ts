import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import canonicalData from '../../schemas/canonical-data.schema.json';
import exercise from '../../schemas/exercise.schema.json';
import results from '../../schemas/results.schema.json';

/** The source of `#validators`. Compiling schemas at start-up would cost every run 200 ms. */
export function compileValidators(): string {
  const schemas = {
    isCanonicalData: canonicalData,
    isExerciseDefinition: exercise,
    isResults: results,
  };
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    code: { source: true, esm: true },
  });
  ajv.addSchema(Object.values(schemas));
  const exports = Object.entries(schemas).map(([name, schema]) => [name, schema.$id]);
  return standaloneCode(ajv, Object.fromEntries(exports));
}
