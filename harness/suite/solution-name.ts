import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isStub } from '../load/downloads/choose/glance.js';
import { fileAt } from '../load/downloads/unpack/tree.js';
import { SCRIPT_EXTENSIONS } from '../load/solution/submission.js';

/** The file in `folder` that a generated suite takes for the solution. A stub never wins. */
export function solutionName(folder: string, slug: string): string | undefined {
  const names = SCRIPT_EXTENSIONS.map((extension) => slug + extension).filter((name) =>
    existsSync(join(folder, name)),
  );
  return names.find((name) => !isStub(fileAt(join(folder, name)))) ?? names[0];
}
