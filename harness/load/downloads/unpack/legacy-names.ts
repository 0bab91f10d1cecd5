import iconv from 'iconv-lite';
import { UserError } from '../../../engine/user-error.js';

/** Windows writes a zip's names in its own code page, and does not say which. Only the user can. */
export function zipCodePage(): string {
  // Western Europe's, which has a character for every byte, so that no two names become one.
  const page = process.env.PROBEMARK_CODE_PAGE || '850';
  if (iconv.encodingExists(page) as boolean) return page;
  throw new UserError(`PROBEMARK_CODE_PAGE is "${page}"; give a code page, such as 866 or 932`);
}

export function legacyName(bytes: Buffer): string {
  const name = iconv.decode(bytes, zipCodePage());
  // Read byte by byte, the second half of an Asian character may look like a backslash.
  return name.length === bytes.length ? name.replace(/(?<=\P{ASCII})\\/gu, '_') : name;
}
