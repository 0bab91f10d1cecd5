// A step of the build is skipped while none of the files that it read or wrote has changed.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Metafile } from 'esbuild';
import writeFileAtomic from 'write-file-atomic';

const RECORD = 'node_modules/.cache/probemark/steps.json';
const BUILD = 'harness/dev/build';

export interface Files {
  inputs: string[];
  outputs: string[];
}

interface Step extends Files {
  stamp: string;
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function stampOf({ inputs, outputs }: Files, key: string): string {
  return `${key} ${[...inputs, ...outputs].map(modified)}`;
}

export function filesOf({ inputs, outputs }: Metafile): Files {
  return { inputs: Object.keys(inputs), outputs: Object.keys(outputs) };
}

export class Steps {
  private readonly startedAt = Date.now();
  /** What every step depends on. */
  private readonly tools: string;
  private readonly done: Record<string, Step>;

  /** A clean build, or one with other tools, starts from an empty `dist/`. */
  constructor(isClean: boolean) {
    const inputs = [
      'package-lock.json',
      'tsconfig.json',
      ...readdirSync(BUILD).map((file) => join(BUILD, file)),
    ];
    this.tools = stampOf({ inputs, outputs: [] }, process.version);
    const last = !isClean && existsSync(RECORD) && JSON.parse(readFileSync(RECORD, 'utf8'));
    const isReusable = last?.tools === this.tools && existsSync('dist');
    this.done = isReusable ? last.done : {};
    if (!isReusable) rmSync('dist', { recursive: true, force: true });
  }

  /** `key` is whatever the step depends on besides its files. */
  async run(name: string, make: () => Promise<Files>, key: string = ''): Promise<void> {
    const last = this.done[name];
    if (last && last.stamp === stampOf(last, key)) return;
    for (const output of last?.outputs ?? []) rmSync(output, { force: true });
    const files = await make();
    const isSource = (input: string): boolean => input.startsWith('harness/');
    const wasEdited = files.inputs.some(
      (input) => isSource(input) && modified(input) > this.startedAt,
    );
    this.done[name] = { ...files, stamp: wasEdited ? '' : stampOf(files, key) };
  }

  get inputs(): string[] {
    return Object.values(this.done).flatMap(({ inputs }) => inputs);
  }

  save(): void {
    mkdirSync(dirname(RECORD), { recursive: true });
    writeFileAtomic.sync(RECORD, JSON.stringify({ tools: this.tools, done: this.done }));
  }
}
