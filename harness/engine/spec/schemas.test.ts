import { expect, test } from 'vitest';
import canonicalData from '../../schemas/canonical-data.schema.json';
import exercise from '../../schemas/exercise.schema.json';

function undescribedKeys(node, definitions) {
  if (typeof node !== 'object' || node === null) return [];
  const own = Object.entries(node.properties ?? {})
    .filter(
      ([, { description, $ref }]) =>
        !(description ?? definitions[$ref?.split('/').at(-1)]?.description),
    )
    .map(([key]) => key);
  return [...own, ...Object.values(node).flatMap((child) => undescribedKeys(child, definitions))];
}

test.each([canonicalData, exercise])('an editor can describe every key of $title', (schema) => {
  expect(undescribedKeys(schema, schema.definitions ?? {})).toEqual([]);
});
