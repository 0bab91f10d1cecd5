import { LoadFault } from '../../engine/languages/load-fault.js';
import { mostBytesOf, TOO_LARGE_HINT } from '../../engine/languages/source-tree.js';
import { UserError } from '../../engine/user-error.js';
import { readBytes, TooLargeError } from '../files/read-file.js';
import { sourceText } from './source-text.js';

/** `file` is its name in messages. */
export function readSource(path: string, file: string): string {
  return sourceText(bytesOf(path, file), file);
}

function bytesOf(path: string, file: string): Buffer {
  try {
    return readBytes(path, mostBytesOf(file), file);
  } catch (error) {
    if (error instanceof TooLargeError)
      throw new LoadFault('too-large', error.message, TOO_LARGE_HINT);
    if (error instanceof UserError)
      throw new LoadFault('unreadable', error.message, 'Hand the file in again.');
    throw error;
  }
}
