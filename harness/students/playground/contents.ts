import type { AsWritten } from '../../engine/fit/grade-as-written.js';
import type { LanguageName } from '../../engine/results/result.js';
import type { Exercise } from '../../engine/spec/exercise.js';

/** Each is also the extension of its files. */
export type Language = 'ts' | 'js' | 'py';

/** Something to write, with all that a student is handed to begin it. */
export interface Task {
  /** Its address in the page, and its key in the store. */
  id: string;
  title: string;
  blurb: string;
  /** The name that `grade` expects of its file, without the extension. */
  fileStem: string;
  /** Markdown. */
  instructions: string;
  /** For each language that it can be written in. The first is the one to begin with. */
  stubs: Partial<Record<Language, string>>;
  /** Arguments to begin from, when an input of the student's own can be tried. */
  sampleInput?: string;
  exercise: Exercise;
  /** Present for the one task that is no exercise, and takes a search of any shape. */
  asWritten?: AsWritten;
}

/** What a playground holds, apart from its code. */
export interface Contents {
  language: LanguageName;
  tasks: Task[];
  offersFixes: boolean;
}

/** What runs a language: the first three for JavaScript, and the others for Python. */
export type RuntimePart = 'guest' | 'quickjs' | 'esbuild' | 'cpython' | 'snapshot';

/** The ids of the elements that hold the page's parts, each gzipped and in base 64. */
export type Part = 'contents' | 'worker' | RuntimePart;
