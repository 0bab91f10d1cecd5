import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import type { CanonicalCase, Case } from '../../engine/spec/canonical-data.js';
import { jsonLine, jsonLines } from '../../engine/spec/json-text.js';
import type { Value } from '../../engine/spec/value.js';
import { unicodeEscape } from '../../engine/text/printable.js';
import type { EditableFile } from './editable-file.js';

type Item = Record<string, Value>;

/** A case to add to an exercise. */
export interface Addition {
  canonical: CanonicalCase;
  /** The groups around it, the outermost first. Those that the file lacks are made. */
  groups?: Item[];
  /** Why `tests.toml` should exclude it from the start. */
  excludedBecause?: string;
}

/**
 * The file with the new cases written in, and nothing else touched. A replacement follows the case
 * that it replaces. Any other goes to the end of its group.
 */
export function insertCases(file: EditableFile, present: Case[], additions: Addition[]): Buffer {
  const root = parseTree(file.text) as Node;
  const pathByUuid = new Map(present.map(({ uuid, path }) => [uuid, path]));
  const following = new Map<Node, Item[]>();
  for (const { canonical, groups = [] } of additions) {
    const replaced = pathByUuid.get(canonical.reimplements ?? '');
    const [anchor, absentGroups] = replaced
      ? [findNodeAtLocation(root, replaced) as Node, []]
      : endOfGroup(root, groups);
    if (!following.has(anchor)) following.set(anchor, []);
    nest(following.get(anchor) as Item[], absentGroups, canonical as unknown as Item);
  }

  const endOf = ({ offset, length }: Node): number => offset + length;
  let [edited, copied] = ['', 0];
  for (const [anchor, items] of [...following].sort(([a], [b]) => endOf(a) - endOf(b))) {
    edited += file.text.slice(copied, endOf(anchor));
    edited += items.map((item) => writtenLike(anchor, item, file)).join('');
    copied = endOf(anchor);
  }
  return file.encode(edited + file.text.slice(copied));
}

/** The last item of the innermost of `groups` that exists, and the groups that do not. */
function endOfGroup(parent: Node, groups: Item[]): [Node, Item[]] {
  const items = findNodeAtLocation(parent, ['cases'])?.children as Node[];
  const [outermost, ...inner] = groups;
  const match = items.findLast(
    (item) =>
      findNodeAtLocation(item, ['cases']) &&
      findNodeAtLocation(item, ['description'])?.value === outermost?.description,
  );
  return match ? endOfGroup(match, inner) : [items.at(-1) as Node, groups];
}

function nest(items: Item[], [outermost, ...inner]: Item[], canonical: Item): void {
  if (!outermost) {
    items.push(canonical);
    return;
  }
  const last = items.at(-1);
  if (!last?.cases || last.description !== outermost.description) {
    items.push({ ...outermost, cases: [] });
  }
  nest(items.at(-1)?.cases as Item[], inner, canonical);
}

/** A comma and `item`, indented and spread over lines as its neighbour is. */
function writtenLike(
  neighbour: Node,
  item: Item,
  { text, lineEnd, isLegacy }: EditableFile,
): string {
  let start = neighbour.offset;
  while (/\s/.test(text.charAt(start - 1))) start--;
  const gap = text.slice(start, neighbour.offset).split(/\r\n?|\n/);
  const lead = (gap.length > 1 ? lineEnd : '') + gap.at(-1);

  const indents = text
    .slice(neighbour.offset, neighbour.offset + neighbour.length)
    .split(/\r\n?|\n/)
    .map((line) => /^[ \t]*/.exec(line)?.[0] ?? '');
  const outer = gap.length > 1 ? (gap.at(-1) as string) : (indents.at(-1) as string);
  const step = indents[1]?.slice(outer.length);
  const json = step === undefined ? jsonLine(item) : jsonLines(item, step).join(lineEnd + outer);
  return `,${lead}${isLegacy ? json.replace(/[^\0-~]/g, unicodeEscape) : json}`;
}
