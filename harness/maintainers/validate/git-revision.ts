import { spawnSync } from 'node:child_process';
import { LIMITS } from '../../engine/limits.js';
import { UserError } from '../../engine/user-error.js';
import { decodeText } from '../../load/files/decode-text.js';

/** A folder as it was at some commit. */
export interface Revision {
  /** The names of its files. */
  names: string[];
  read(name: string): string;
}

export function revisionOf(folder: string, ref: string): Revision {
  const git = (args: string[], failure: string): Buffer => {
    const { error, status, stdout, stderr } = spawnSync('git', args, {
      cwd: folder,
      maxBuffer: 2 * LIMITS.specBytes,
    });
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
      throw new UserError('--base needs git, which is not on the PATH');
    }
    if (status === 0) return stdout;
    const reason =
      error?.message ??
      String(stderr)
        .split('\n')[0]
        ?.replace(/^fatal: /, '');
    throw new UserError(reason ? `${failure}: ${reason}` : failure);
  };

  if (ref === '' || ref.startsWith('-')) {
    throw new UserError(`--base needs a branch, a tag or a commit, not "${ref}"`);
  }
  git(['rev-parse', '--git-dir'], `--base needs ${folder} to be in a git repository`);
  // Only this call sees the user's text. The others get the commit's hash.
  const commit = git(
    ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`],
    `git knows no commit "${ref}"; check the name, or fetch it first`,
  )
    .toString()
    .trim();
  if (!/^[0-9a-f]+$/.test(commit)) throw new UserError(`"${ref}" is not a single commit`);

  const entries = git(['ls-tree', '-z', commit], `cannot list ${folder} at ${ref}`).toString();
  return {
    names: entries
      .split('\0')
      .flatMap((entry) => /^100\d+ blob \w+\t(.+)$/s.exec(entry)?.[1] ?? []),
    read: (name) =>
      decodeText(git(['cat-file', 'blob', `${commit}:./${name}`], `cannot read ${name} at ${ref}`)),
  };
}
