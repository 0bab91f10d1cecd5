// Each folder holds what a release wrote, and a program written for it. Never regenerate one.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../package-root.js';
import { linkPackages, scratch } from '../testing/scratch.js';

const RELEASES = join(packageRoot, 'harness/dev/releases');

/** A command as it was typed in the release's folder, or in `folder` below it, and how it ended. */
interface Call {
  command: string;
  folder?: string;
  status: number;
}

/** A release's `pins.json`. */
interface Pins {
  /** Each stored file of results, with the call that made it. */
  results: Record<string, Call>;
  /** A generated suite of `track/`, and how vitest ends on a solution. */
  suites: { exercise: string; solution: string; status: number }[];
  /** A failing file of `kata/`, and a passing one. */
  kata: { mended: string; with: string };
  /** `writes` is a file that the call must leave, and `sameAs` a stored file that it must equal. */
  commands: (Call & { writes?: string; sameAs?: string })[];
}

export interface Release {
  commit: string;
  folder: string;
  pins: Pins;
  read(path: string): string;
  /** A temporary copy of the folder, with today's probemark installed. */
  copy(): string;
}

function releaseOf(commit: string): Release {
  const folder = join(RELEASES, commit);
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  const copy = (): string => {
    const cwd = scratch();
    cpSync(folder, cwd, { recursive: true });
    linkPackages(cwd);
    return cwd;
  };
  return { commit, folder, pins: JSON.parse(read('pins.json')), read, copy };
}

export const releases: Release[] = readdirSync(RELEASES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => releaseOf(name));
