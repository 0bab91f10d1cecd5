/** Reads bytes as an editor would: UTF-8 or UTF-16, with or without a mark, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Without `stream`, some releases of Node 20 decode this as Latin-1 and lose curly quotes.
    return new TextDecoder(marked ? 'utf-8' : 'windows-1252').decode(bytes, { stream: true });
  }
}

function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
