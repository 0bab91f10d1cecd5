import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SOURCE_EXTENSIONS } from '../load/solution/submission.js';

/** The file in `folder` that a generated suite takes for the solution. */
export function solutionName(folder: string, slug: string): string | undefined {
  return SOURCE_EXTENSIONS.map((extension) => slug + extension).find((name) =>
    existsSync(join(folder, name)),
  );
}
