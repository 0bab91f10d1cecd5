import { readFileSync, statSync } from 'node:fs';
import { decodeText } from './decode-text.js';
import { describeBytes } from './limits.js';
import { fileError, UserError } from './user-error.js';

export class TooLargeError extends UserError {}

/** Refuses what is too large, and pipes and devices, which may never end, before reading it. */
export function readBytes(path: string, maxBytes: number, shownAs: string = path): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new UserError(`cannot read ${shownAs}: it is not a file`);
    if (stats.size > maxBytes) {
      throw new TooLargeError(
        `${shownAs} is too large: ${describeBytes(stats.size)}, and the limit is ${describeBytes(maxBytes)}`,
      );
    }
    return readFileSync(path);
  } catch (error) {
    throw error instanceof UserError ? error : fileError('read', shownAs, error);
  }
}

export function readText(path: string, maxBytes: number): string {
  return decodeText(readBytes(path, maxBytes));
}
