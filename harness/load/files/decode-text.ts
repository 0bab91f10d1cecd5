// The playground opens files with this too, so it uses nothing of Node's.
import { withUnixLineEnds } from '../../engine/text/line-ends.js';

/** Reads bytes as an editor would: UTF-8 or UTF-16, with or without a mark, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUnicode(bytes)) return new TextDecoder('utf-8').decode(bytes);
  // Without `stream`, some releases of Node 20 decode this as Latin-1 and lose curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Otherwise the bytes are in a code page that they do not name. */
export function isUnicode(bytes: Uint8Array): boolean {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (isMarked || utf16Order(bytes) || isUtf8(bytes)) return true;
  return hasOnlyStrayBytes(new TextDecoder('utf-8').decode(bytes));
}

/** Windows-1252 hardly ever spells valid UTF-8, so more good characters than bad ones settle it. */
function hasOnlyStrayBytes(utf8: string): boolean {
  const foreign = utf8.replace(/\p{ASCII}+/gu, '');
  return 2 * foreign.replaceAll('\ufffd', '').length > foreign.length;
}

/** The first line that `text` may have wrong: a stray byte, or a word of another code page. */
export function garbledLine(bytes: Uint8Array, text: string): number | undefined {
  if (utf16Order(bytes) || isUtf8(bytes)) return undefined;
  const isWestern = text.length === bytes.length;
  const at = text.search(isWestern ? /\P{ASCII}{3}|[\x80-\x9f]/u : /\ufffd/);
  return at < 0 ? undefined : withUnixLineEnds(text.slice(0, at)).split('\n').length;
}

function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
