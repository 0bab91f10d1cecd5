import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../package-root.js';
import { scratch, writeFiles } from './scratch.js';

/** The nth of a series of valid uuids. */
export function uuid(nth: number): string {
  return `00000000-0000-4000-8000-${String(nth).padStart(12, '0')}`;
}

/** Canonical data with one case on each line, so that case n stands on line n + 1. */
export function dataText(slug: string, cases: object[]): string {
  const lines = cases.map((each, nth) =>
    JSON.stringify(
      'cases' in each ? each : { uuid: uuid(nth + 1), description: `case ${nth + 1}`, ...each },
    ),
  );
  return `{ "exercise": "${slug}", "cases": [\n${lines.join(',\n')}\n] }\n`;
}

/** A track of `files`, beside copies of the shipped files or folders named. */
export function scratchTrack(
  files: Record<string, string | Uint8Array> = {},
  shipped: string[] = [],
): string {
  const root = scratch({ 'exercises/.keep': '', 'canonical-data/.keep': '' });
  for (const path of shipped)
    cpSync(join(packageRoot, path), join(root, path), { recursive: true });
  writeFiles(root, files);
  return root;
}

/** Every file and folder below `root`, to show that nothing changed. */
export function contentsOf(root: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [path, entry.isFile() ? readFileSync(path, 'latin1') : 'a folder'];
    }),
  );
}
