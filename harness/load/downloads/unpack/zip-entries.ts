import { isUtf8 } from 'node:buffer';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../../engine/limits.js';
import { clipped, grouped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { isPassedOver } from './file-kinds.js';

const UTF8_FLAG = 0x800;
const FILE_TYPE = 0o170000;
const LINK = 0o120000;

export interface ZipEntry {
  entry: Entry;
  route: string[];
  /** Absent for an entry that only makes the folders of its route. */
  name?: string;
}

export function refusal(zip: string, reason: string): UserError {
  return new UserError(`${zip} is refused: ${reason}`);
}

/** Checks every entry before any is unpacked, and leaves out what is passed over. */
export async function entriesOf(
  zip: ZipFile,
  shown: string,
): Promise<{ entries: ZipEntry[]; guess?: string }> {
  if (zip.entryCount > LIMITS.downloadEntries) {
    const limit = grouped(LIMITS.downloadEntries);
    throw refusal(shown, `it has ${grouped(zip.entryCount)} entries, and the limit is ${limit}`);
  }
  const entries: ZipEntry[] = [];
  let guess: string | undefined;
  for await (const entry of zip.eachEntry()) {
    let written = unicodePathOf(entry);
    if (written === undefined) {
      const { legacyName, zipCodePage } = await import('./legacy-names.js');
      written = legacyName(entry.fileNameRaw);
      guess ??= `${shown} does not say how its names are encoded; they were read in code page ${zipCodePage()}, as in "${clipped(written, 60)}". If that is wrong, set PROBEMARK_CODE_PAGE`;
    }
    const path = written.replaceAll('\\', '/').normalize();
    const refuse = (reason: string): UserError =>
      refusal(shown, `its entry "${clipped(path, 80)}" ${reason}`);
    const steps = path.split('/').filter((step) => step !== '' && step !== '.');
    if (/^(\/|[a-z]:\/)/i.test(path) || steps.includes('..')) throw refuse('leads out of the zip');

    const cut = steps.findIndex((step, nth) => isPassedOver(step, steps[nth - 1] ?? ''));
    const kept = cut < 0 ? steps : steps.slice(0, cut);
    if (kept.length > LIMITS.folderDepth)
      throw refuse(`is more than ${LIMITS.folderDepth} folders deep`);
    // A student whose every file is passed over still has a folder.
    if (cut >= 0 || path.endsWith('/')) entries.push({ entry, route: kept });
    else if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK)
      throw refuse('is a link, which could lead out of the zip');
    else entries.push({ entry, route: steps.slice(0, -1), name: steps.at(-1) });
  }
  return { entries, guess };
}

/** macOS writes UTF-8 names without saying so, and some programs add one beside a local name. */
function unicodePathOf({ fileNameRaw, extraFields }: Entry): string | undefined {
  const path = yauzl.getFileNameLowLevel(UTF8_FLAG, fileNameRaw, extraFields, true);
  return isUtf8(fileNameRaw) || path !== fileNameRaw.toString() ? path : undefined;
}
