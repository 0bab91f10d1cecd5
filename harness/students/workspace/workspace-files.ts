import { readdirSync } from 'node:fs';
import { isPython } from '../../engine/languages/names.js';
import { UserError } from '../../engine/user-error.js';
import { candidatesIn } from '../../load/downloads/choose/candidates.js';
import { isStub } from '../../load/downloads/choose/glance.js';
import { loose } from '../../load/downloads/layouts/student.js';
import { isTestFile, stemOf, TARBALL, titleOf } from '../../load/downloads/unpack/file-kinds.js';
import { fileAt } from '../../load/downloads/unpack/tree.js';

/** What to grade when no path is given: each solution here that lies beside its tests or its grader. */
export function workspaceFiles(slugs: string[], only: string | undefined): string[] {
  const names = readdirSync('.').sort();
  const slugOf = (name: string): string => titleOf(name).toLowerCase();
  const tested = names.filter(isTestFile).map((name) => stemOf(slugOf(name)).replace(/-test$/, ''));
  const named = candidatesIn(loose(names.map(fileAt)))
    .map(({ file }) => file.name)
    .filter((name) => {
      const slug = slugOf(name);
      const isSetUp = tested.includes(slug) || (isPython(name) && names.includes(TARBALL));
      return slugs.includes(slug) && isSetUp && slug === (only ?? slug);
    });
  const written = named.filter((name) => !isStub(fileAt(name)));
  const solutions = named.filter(
    (name) => written.includes(name) || !written.some((other) => slugOf(other) === slugOf(name)),
  );
  if (solutions.length > 0) return solutions;
  const stem = only ?? '<slug>';
  throw new UserError(
    `name a file, folder or zip to grade; this folder is not a workspace, which holds ${stem}.ts and ${stem}.test.ts. \`probemark start ${stem} .\` restores a file that is missing`,
  );
}
