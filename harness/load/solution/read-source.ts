import { LoadFault } from '../../engine/compile/load-fault.js';
import { TOO_LARGE_HINT } from '../../engine/compile/source-tree.js';
import { LIMITS } from '../../engine/limits.js';
import { withUnixLineEnds } from '../../engine/text/line-ends.js';
import { UserError } from '../../engine/user-error.js';
import { decodeText } from '../files/decode-text.js';
import { readBytes, TooLargeError } from '../files/read-file.js';

const SAVE_AS_TEXT =
  'Paste the code into a code editor, save it as plain text, and hand in that file.';

const SIGNATURES: [start: string, kind: string][] = [
  ['%PDF-', 'a PDF'],
  ['PK\x03\x04', 'a Word document or a zip'],
  ['\xd0\xcf\x11\xe0', 'a Word document'],
  ['{\\rtf', 'a rich text (RTF) document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

/** The text of one source file, however it was saved. `file` is its name in messages. */
export function readSource(path: string, file: string): string {
  const bytes = bytesOf(path, file);
  const start = bytes.toString('latin1', 0, 8);
  const text = withUnixLineEnds(decodeText(bytes));
  const kind =
    SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1] ??
    (text.slice(0, 100).includes('\0') ? 'a binary file' : undefined);
  if (kind)
    throw new LoadFault('not-source', `${file} is ${kind}, not source code`, SAVE_AS_TEXT, {
      file,
    });
  return text;
}

function bytesOf(path: string, file: string): Buffer {
  try {
    return readBytes(path, LIMITS.sourceBytes, file);
  } catch (error) {
    if (error instanceof TooLargeError)
      throw new LoadFault('too-large', error.message, TOO_LARGE_HINT);
    if (error instanceof UserError)
      throw new LoadFault('unreadable', error.message, 'Hand the file in again.');
    throw error;
  }
}
