import iconv from 'iconv-lite';
import { namedCodePage } from '../../files/code-page.js';

export function zipCodePage(): string {
  // Western Europe's, which has a character for every byte, so that no two names become one.
  return namedCodePage() ?? '850';
}

export function legacyName(bytes: Buffer): string {
  const name = iconv.decode(bytes, zipCodePage());
  // Read byte by byte, the second half of an Asian character may look like a backslash.
  return name.length === bytes.length ? name.replace(/(?<=\P{ASCII})\\/gu, '_') : name;
}
