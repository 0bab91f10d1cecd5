import { join } from 'node:path';
import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { LIMITS } from '../../../engine/limits.js';
import type { Student } from '../layouts/student.js';
import { type File, type Folder, textOf } from '../unpack/tree.js';

/** How Ruby writes text whose encoding it is unsure of. */
const RUBY_BINARY = {
  tag: '!binary',
  resolve: (text: string): string => Buffer.from(text, 'base64').toString(),
};

/** Submitters' names by `submission_<id>`. Whatever is damaged in the metadata is left out. */
export function submittersIn(yaml: string): Map<string, string> {
  const field = (node: unknown, key: string): unknown =>
    isMap(node) ? (node.get(`:${key}`) ?? node.get(key)) : undefined;
  const names = new Map<string, string>();
  // One submission at a time: each carries its whole autograder output, and one may be damaged.
  for (const part of yaml.split(/^(?=["']?submission_\d)/m)) {
    const { contents } = parseDocument(part, {
      schema: 'failsafe',
      uniqueKeys: false,
      customTags: [RUBY_BINARY],
    });
    for (const { key, value } of isMap(contents) ? contents.items : []) {
      if (!isScalar(key) || !/^submission_\d+$/.test(String(key.value))) continue;
      const submitters = field(value, 'submitters');
      const team = (isSeq(submitters) ? submitters.items : [])
        .map((submitter) => field(submitter, 'name'))
        .filter((name) => typeof name === 'string' && name.trim() !== '');
      names.set(String(key.value), team.join(' & ').normalize());
    }
  }
  return names;
}

/** Everyone who has a folder in the export, and everyone whom its metadata lists. */
export function gradescopeStudents(
  folder: Folder,
  metadata: File,
  around: string[],
): { students: Student[]; unnamed: number } {
  const names = submittersIn(textOf(metadata, LIMITS.metadataBytes));
  const works = new Map(folder.folders.map((work) => [work.name, work]));
  const keys = [...new Set([...works.keys(), ...names.keys()])];
  const students = keys.map((key) => ({
    name: names.get(key) || key,
    id: key.replace('submission_', ''),
    around,
    work: works.get(key) ?? { name: key, shown: join(folder.shown, key), files: [], folders: [] },
  }));
  return { students, unnamed: keys.filter((key) => !names.get(key)).length };
}
