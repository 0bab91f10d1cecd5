import { readdirSync } from 'node:fs';
import { UserError } from '../../engine/user-error.js';
import { candidatesIn } from '../../load/downloads/choose/candidates.js';
import { isStub } from '../../load/downloads/choose/glance.js';
import { loose } from '../../load/downloads/layouts/student.js';
import { isTestFile, stemOf } from '../../load/downloads/unpack/file-kinds.js';
import { textOf } from '../../load/downloads/unpack/tree.js';

/** What to grade when no path is given: each solution here that lies beside its suite. */
export function workspaceFiles(slugs: string[], only: string | undefined): string[] {
  const names = readdirSync('.').sort();
  const tested = names.filter(isTestFile).map((name) => stemOf(stemOf(name)).toLowerCase());
  const named = candidatesIn(loose(names.map((name) => ({ name, shown: name, path: name }))))
    .map(({ file }) => file.name)
    .filter((name) => {
      const stem = stemOf(name).toLowerCase();
      return slugs.includes(stem) && tested.includes(stem) && stem === (only ?? stem);
    });
  const isWritten = (name: string): boolean => !isStub(textOf({ name, shown: name, path: name }));
  const solutions = named.filter(
    (name) =>
      isWritten(name) || !named.some((other) => stemOf(other) === stemOf(name) && isWritten(other)),
  );
  if (solutions.length > 0) return solutions;
  const stem = only ?? '<slug>';
  throw new UserError(
    `name a file, folder or zip to grade; this folder is not a workspace, which holds ${stem}.ts and ${stem}.test.ts`,
  );
}
