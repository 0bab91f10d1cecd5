import { readdirSync } from 'node:fs';
import { UserError } from '../../engine/user-error.js';
import { candidatesIn } from '../../load/downloads/choose/candidates.js';
import { loose } from '../../load/downloads/layouts/student.js';
import { isTestFile, stemOf } from '../../load/downloads/unpack/file-kinds.js';

/** What to grade when no path is given: each solution here that lies beside its suite. */
export function workspaceFiles(
  slugs: string[],
  only: string | undefined,
  remark: (text: string) => void,
): string[] {
  const names = readdirSync('.').sort();
  const tested = names.filter(isTestFile).map((name) => stemOf(stemOf(name)).toLowerCase());
  const solutions = candidatesIn(loose(names.map((name) => ({ name, shown: name }))))
    .map(({ file }) => file.name)
    .filter((name) => {
      const stem = stemOf(name).toLowerCase();
      return slugs.includes(stem) && tested.includes(stem) && stem === (only ?? stem);
    });
  for (const solution of solutions) {
    const twin = names.find((name) => name === solution.replace(/ts$/, 'js') && name !== solution);
    if (twin)
      remark(`${solution} is graded, not ${twin}; delete the one that is not your solution`);
  }
  if (solutions.length > 0) return solutions;
  const stem = only ?? '<slug>';
  throw new UserError(
    `name a file, folder or zip to grade; this folder is not a workspace, which holds ${stem}.ts and ${stem}.test.ts`,
  );
}
