import { strToU8, unzipSync, zipSync } from 'fflate';
import { LoadFault } from '../../../../engine/languages/load-fault.js';
import { describeBytes, LIMITS, MB } from '../../../../engine/limits.js';
import type { SourceFile } from '../../../../engine/results/result.js';
import { sourceText } from '../../../../load/solution/source-text.js';
import type { Language, Task } from '../../contents.js';
import type { Work } from './store.js';
import { withVerdict } from './work.js';

export const ZIP_NAME = 'probemark-work.zip';
const MAX_ZIP_BYTES = 32 * MB;

export const LANGUAGES: Record<Language, { label: string; extensions: string[] }> = {
  ts: { label: 'TypeScript', extensions: ['.ts', '.mts', '.cts', '.txt'] },
  js: { label: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'] },
  py: { label: 'Python', extensions: ['.py', '.txt'] },
};

export interface Opened {
  task: Task;
  work: Work;
}

/** Why a file cannot be opened. */
class Refusal extends Error {}

export function languagesOf({ stubs }: Task): Language[] {
  return Object.keys(stubs) as Language[];
}

function languageOf(name: string, task: Task): Language | undefined {
  return languagesOf(task).find((language) =>
    LANGUAGES[language].extensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
}

function requireSize(name: string, size: number, limit: number): void {
  if (size > limit) throw new Refusal(`${name} is too large: the limit is ${describeBytes(limit)}`);
}

function openedFrom(name: string, bytes: Uint8Array, task: Task): Opened {
  const text = sourceText(bytes, name);
  const language = languageOf(name, task);
  const labels = languagesOf(task).map((each) => LANGUAGES[each].label);
  if (!language)
    throw new Refusal(`${name} is not named as ${labels.join(' or ')}, which this page grades`);
  return { task, work: { language, text, passed: false, isUnchecked: true } };
}

/** By its name, in any folder and in any spelling: `week-3/BinarySearch.ts`. */
function taskOf(path: string, tasks: Task[]): Task | undefined {
  const letters = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const stem = /([^/\\]*)\.\w+$/.exec(path)?.[1] ?? '';
  return tasks.find((task) => letters(task.fileStem) === letters(stem) && languageOf(path, task));
}

function openedFromZip(zipName: string, bytes: Uint8Array, tasks: Task[]): Opened[] {
  const found = new Map<Task, string>();
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const task = taskOf(name, tasks);
      if (!task) return false;
      requireSize(name, originalSize, LIMITS.sourceBytes);
      if (found.has(task))
        throw new Refusal(
          `${zipName} has two files for ${task.title}: ${found.get(task)} and ${name}`,
        );
      found.set(task, name);
      return true;
    },
  });
  if (found.size === 0) throw new Refusal(`${zipName} has no file for an exercise of this page`);
  return [...found].map(([task, name]) => openedFrom(name, files[name] as Uint8Array, task));
}

/** A zip's files go to the tasks that they are named for, and a single file goes to `current`. */
export async function openFile(
  file: File,
  tasks: Task[],
  current: Task | undefined,
): Promise<Opened[] | { complaint: string }> {
  const { name, size } = file;
  const isZip = /\.zip$/i.test(name);
  try {
    requireSize(name, size, isZip ? MAX_ZIP_BYTES : LIMITS.sourceBytes);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isZip) return openedFromZip(name, bytes, tasks);
    const task = current ?? taskOf(name, tasks);
    if (!task) throw new Refusal(`${name} is named for no exercise: choose one, and open it there`);
    const opened = openedFrom(name, bytes, task);
    if (opened.work.text.trim() === '') throw new Refusal(`${name} is empty`);
    // The student is about to grade it.
    return [current ? { task, work: withVerdict(opened.work) } : opened];
  } catch (error) {
    const isWorded = error instanceof Refusal || error instanceof LoadFault;
    const reason = isWorded ? error.message : `${name} could not be read`;
    return { complaint: `${reason}. Your code is unchanged.` };
  }
}

export function zipOf(files: SourceFile[]): Uint8Array<ArrayBuffer> {
  const entries = files.map(({ file, text }) => [file, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
