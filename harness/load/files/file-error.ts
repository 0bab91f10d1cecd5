import { UserError } from '../../engine/user-error.js';

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Words a failed file operation for a person, e.g. `cannot read a.ts: permission denied`. */
export function fileError(verb: string, path: string, error: unknown): UserError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UserError(`cannot ${verb} ${path}: ${SYSTEM_REASONS[code] ?? message}`);
}

/** Does `work`, and words whatever the system throws as `fileError` does. */
export function tryingTo<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError ? error : fileError(verb, path, error);
  }
}
