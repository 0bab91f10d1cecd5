import { decodeText } from '../../load/files/decode-text.js';

/** A text file that can be written back with every untouched byte as it was. */
export interface EditableFile {
  /** With its own line ends, and without its byte-order mark. */
  text: string;
  lineEnd: string;
  /** Its encoding cannot hold every character, so additions must escape all but ASCII. */
  isLegacy: boolean;
  encode(text: string): Buffer;
}

const ENCODERS = [
  (text: string): Buffer => Buffer.from(text, 'utf8'),
  (text: string): Buffer => Buffer.from(text, 'utf16le'),
  (text: string): Buffer => Buffer.from(text, 'utf16le').swap16(),
];

export function editableFile(bytes: Buffer): EditableFile {
  const text = decodeText(bytes);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  for (const encoder of ENCODERS) {
    const mark = ['', '\ufeff'].find((candidate) => encoder(candidate + text).equals(bytes));
    if (mark !== undefined) {
      return { text, lineEnd, isLegacy: false, encode: (edited) => encoder(mark + edited) };
    }
  }
  // Latin-1 round-trips every byte.
  const [, mark = '', body = ''] = /^(\xef\xbb\xbf)?(.*)$/s.exec(bytes.toString('latin1')) ?? [];
  return {
    text: body,
    lineEnd,
    isLegacy: true,
    encode: (edited) => Buffer.from(mark + edited, 'latin1'),
  };
}
