// The playground opens files with this too, so it uses nothing of Node's.
import { LoadFault } from '../../engine/languages/load-fault.js';
import { withUnixLineEnds } from '../../engine/text/line-ends.js';
import { decodeText } from '../files/decode-text.js';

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
export function sourceText(bytes: Uint8Array, file: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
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
