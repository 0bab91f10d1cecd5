import { groupBy } from '../../../engine/group-by.js';
import type { SourceFile } from '../../../engine/results/result.js';
import { isNotHandedIn } from '../../../engine/results/score.js';
import { originOf } from '../../../load/downloads/platforms/origin.js';
import { isZip } from '../../../load/downloads/unpack/file-kinds.js';
import { portableName } from '../../../load/files/portable-name.js';
import { isSourceFile } from '../../../load/solution/submission.js';
import type { StudentResult } from '../../../report/marks.js';
import { zipOf } from '../../platforms/zip-of.js';
import type { Mark } from '../marks.js';
import { annotated } from './annotate.js';
import { feedbackText, forStudent } from './plain-feedback.js';

type Files = [path: string, content: Buffer][];

/** A source file, as one exercise's result has it. */
interface Use {
  path: string;
  source: SourceFile;
  seen: StudentResult;
}

export interface FeedbackZip {
  bytes: Buffer;
  /** The platform whose bulk upload it is named for. */
  platform?: 'Canvas' | 'Moodle';
  /** Those whom that upload cannot answer, and why. */
  leftOut: { mark: Mark; reason: string }[];
}

/** A results file could name anything, so each step is made a plain name. */
function within(file: string): string {
  return file.split(/[\\/]/).filter(Boolean).map(portableName).join('/');
}

/** A file that serves several exercises gets the comments of each. */
function annotatedFiles(uses: Use[]): Files {
  return groupBy(uses, ({ path }) => path).flatMap((namesakes) =>
    groupBy(namesakes, ({ source }) => source.text).map((same, nth): Files[number] => {
      const [{ path, source, seen }] = same as [Use];
      const text = annotated(source, ...same.map((use) => use.seen));
      return [nth === 0 ? path : `${within(seen.exercise)}/${path}`, Buffer.from(text)];
    }),
  );
}

/** The student's files with comments and, where they handed in no code, the feedback alone. */
function filesOf(all: StudentResult[]): Files {
  const uses = all.flatMap((seen) =>
    seen.sources.map((source) => ({ path: within(source.file), source, seen })),
  );
  const alone = all.filter(({ sources }) => sources.length === 0).map(feedbackText);
  const text: Files = alone.length > 0 ? [['feedback.txt', Buffer.from(alone.join('\n'))]] : [];
  return [...annotatedFiles(uses), ...text];
}

function inFolder(folder: string, { results, comment }: Mark): Files {
  const all = results.map((result) => forStudent(result, comment));
  return filesOf(all).map(([path, content]) => [`${folder}/${path}`, content]);
}

/** Canvas takes the first two numbers in a file's name for the ids, so a group's name may have none. */
function uploadName(saved: string, name: string): string {
  const start = saved.startsWith(`${name}_`) && /\d+_\d+_/.test(saved.slice(name.length));
  const own = start ? name.replace(/_(?=\d)/g, '').replace(/^(?=\d+(_|$))/, 'group') : '';
  return (start ? own + saved.slice(name.length) : saved).replace(/[\\/]/g, '_');
}

/** Canvas attaches each file under the name that the student gave it, so it must be of that type. */
function forCanvas({ origin: own, results, comment }: Mark): Files | string {
  if (own?.platform !== 'Canvas') return "is not in Canvas's download";
  const uses: Use[] = [];
  const zips = new Map<string, StudentResult[]>();
  let reason = '';
  for (const result of results.filter((each) => !isNotHandedIn(each))) {
    const { saved, upload, original = '' } = originOf(result) ?? own;
    const seen = forStudent(result, comment);
    if (upload === undefined)
      reason = 'typed it in or gave a link, which Canvas cannot answer with a file';
    else if (isZip(original)) zips.set(saved, [...(zips.get(saved) ?? []), seen]);
    else if (!isSourceFile(original)) reason = `handed in ${original}, which takes no comments`;
    else {
      const sources = seen.sources.length > 0 ? seen.sources : [{ file: original, text: '' }];
      const savedAs = new Map(Object.entries(result.savedAs ?? {}));
      for (const [nth, source] of sources.entries()) {
        const path = nth === 0 ? saved : savedAs.get(source.file);
        if (path) uses.push({ path, source, seen });
      }
    }
  }
  const files: Files = [
    ...annotatedFiles(uses),
    ...[...zips].map(([saved, all]): Files[number] => [saved, zipOf(new Map(filesOf(all)))]),
  ];
  if (files.length === 0) return reason || 'handed in none of the exercises';
  return files.map(([path, content]) => [uploadName(path.normalize(), own.name), content]);
}

function forMoodle(mark: Mark): Files | string {
  if (mark.origin?.platform !== 'Moodle') return "is not in Moodle's download";
  if (mark.disputed) return `has the id of ${mark.disputed.name}, who would get the files`;
  const { name, id } = mark.origin;
  return inFolder(`${portableName(name).replaceAll('_', ' ')}_${id}_assignsubmission_file`, mark);
}

function platformOf(marks: Mark[]): FeedbackZip['platform'] {
  const from = (platform: string): number =>
    marks.filter(({ origin }) => origin?.platform === platform).length;
  if (from('Moodle') > from('Canvas')) return 'Moodle';
  return from('Canvas') > 0 ? 'Canvas' : undefined;
}

/** Where no platform takes a bulk upload, each student has a folder, named by `names`. */
export function feedbackZip(
  names: Map<Mark, string>,
  preferred?: FeedbackZip['platform'],
): FeedbackZip {
  const platform = preferred ?? platformOf([...names.keys()]);
  const files = new Map<string, Buffer>();
  const leftOut: FeedbackZip['leftOut'] = [];
  for (const [mark, name] of names) {
    const own = platform
      ? { Canvas: forCanvas, Moodle: forMoodle }[platform](mark)
      : inFolder(name, mark);
    if (typeof own === 'string') leftOut.push({ mark, reason: own });
    else if (own.some(([path]) => files.has(path)))
      leftOut.push({ mark, reason: 'has another result with the same file names' });
    else for (const [path, content] of own) files.set(path, content);
  }
  return { bytes: zipOf(files), platform, leftOut };
}
