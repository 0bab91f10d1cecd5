import { stringify } from 'smol-toml';
import { type Case, fullDescription } from '../../engine/spec/canonical-data.js';
import { UserError } from '../../engine/user-error.js';
import { decodeText } from '../../load/files/decode-text.js';
import { parseTestsToml, scanTestsToml } from '../../load/track/tests-toml.js';
import { editableFile } from './editable-file.js';

const HEADING = '# Every case is included unless its table says `include = false`.\n';

interface TomlUpdate {
  /** The cases that should have a table. */
  listed: Case[];
  /** The uuids to exclude, each with a comment if it needs one. */
  excluded: Map<string, string | undefined>;
}

/** A `tests.toml`, or a new one, with tables added and cases excluded. All else stays as it is. */
export function updateTestsToml(
  path: string,
  bytes: Buffer | undefined,
  { listed, excluded }: TomlUpdate,
): Buffer {
  const { text, lineEnd, isLegacy, encode } = editableFile(bytes ?? Buffer.from(HEADING));
  const selections = parseTestsToml(text, path);
  // Each line keeps its own ending.
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const ended = (line: string): string => (/[\r\n]$/.test(line) ? line : line + lineEnd);

  for (const { uuid, include, table, lineOf } of selections) {
    if (!include || !excluded.has(uuid)) continue;
    const at = lineOf('include' in table ? 'include' : 'description') - 1;
    const line = lines[at] as string;
    if ('include' in table) lines[at] = line.replace(/(include["']?\s*=\s*)true/, '$1false');
    else {
      const after = /"""|'''/.test(line) ? lineOf() - 1 : at;
      lines[after] = `${ended(lines[after] as string)}include = false${lineEnd}`;
    }
  }

  const known = new Set(selections.map(({ uuid }) => uuid));
  const tables = listed
    .filter(({ uuid }) => !known.has(uuid))
    .map((canonical) => `\n${tableOf(canonical, excluded)}`.replaceAll('\n', lineEnd))
    .join('');
  const added = isLegacy ? tables.replace(/[^\0-~]/gu, unicodeEscape) : tables;
  const updated = encode(added === '' ? lines.join('') : ended(lines.join('')) + added);

  const after = scanTestsToml(decodeText(updated), path).selections;
  if (after?.every(({ uuid, include }) => !(include && excluded.has(uuid)))) return updated;
  throw new UserError(`cannot edit ${path}; give each case a [uuid] line, with its keys below it`);
}

function tableOf(canonical: Case, excluded: TomlUpdate['excluded']): string {
  const { uuid, reimplements } = canonical;
  const table = {
    // TOML has no way to write half of a surrogate pair.
    description: fullDescription(canonical).replace(/\p{Cs}/gu, '\ufffd'),
    include: excluded.has(uuid) ? false : undefined,
    reimplements,
    comment: excluded.get(uuid),
  };
  return `${stringify({ [uuid]: table }).trimEnd()}\n`;
}

function unicodeEscape(character: string): string {
  return `\\U${(character.codePointAt(0) as number).toString(16).padStart(8, '0')}`;
}
