import iconv from 'iconv-lite';
import { UserError } from '../../engine/user-error.js';

/** Windows writes text in its own code page, and does not say which. Only the user can. */
export function namedCodePage(): string | undefined {
  const page = process.env.PROBEMARK_CODE_PAGE || undefined;
  if (page === undefined || (iconv.encodingExists(page) as boolean)) return page;
  throw new UserError(`PROBEMARK_CODE_PAGE is "${page}"; give a code page, such as 866 or 932`);
}
