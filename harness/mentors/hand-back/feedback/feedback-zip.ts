import type { SubmissionResult } from '../../../engine/results/result.js';
import { isZip } from '../../../load/downloads/unpack/file-kinds.js';
import { portableName } from '../../../load/files/portable-name.js';
import { isSourceFile } from '../../../load/solution/submission.js';
import { zipOf } from '../../platforms/zip-of.js';
import type { Mark } from '../marks.js';
import { annotated } from './annotate.js';
import { feedbackText, forStudent } from './plain-feedback.js';

type Files = [path: string, content: Buffer][];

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

/** The student's files with comments or, when they handed in no code, the feedback alone. */
function filesOf(seen: SubmissionResult): Files {
  if (seen.sources.length === 0) return [['feedback.txt', Buffer.from(feedbackText(seen))]];
  return seen.sources.map((source) => [within(source.file), Buffer.from(annotated(source, seen))]);
}

function inFolder(folder: string, mark: Mark): Files {
  return filesOf(forStudent(mark)).map(([path, content]) => [`${folder}/${path}`, content]);
}

/** Canvas attaches each file under the name that the student gave it, so it must be of that type. */
function forCanvas(mark: Mark): Files | string {
  const { origin, result } = mark;
  if (origin?.platform !== 'Canvas') return "is not in Canvas's download";
  const { saved, upload, original = '' } = origin;
  if (upload === undefined)
    return 'typed it in or gave a link, which Canvas cannot answer with a file';
  const seen = forStudent(mark);
  if (isZip(original)) return [[saved, zipOf(new Map(filesOf(seen)))]];
  if (!isSourceFile(original)) return `handed in ${original}, which takes no comments`;
  const sources = seen.sources.length > 0 ? seen.sources : [{ file: original, text: '' }];
  const savedAs = new Map(Object.entries(result.savedAs ?? {}));
  return sources.flatMap((source, nth): Files => {
    const name = nth === 0 ? saved : savedAs.get(source.file);
    return name ? [[name.replace(/[\\/]/g, '_'), Buffer.from(annotated(source, seen))]] : [];
  });
}

function forMoodle(mark: Mark): Files | string {
  if (mark.origin?.platform !== 'Moodle') return "is not in Moodle's download";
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
