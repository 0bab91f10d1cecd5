import { join } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { type RosterOptions, withRoster } from '../../load/downloads/roster.js';
import { shippedTrack } from '../../load/track/track.js';
import { scratch } from './scratch.js';

export type Files = Record<string, string | Uint8Array>;

export const CODE = 'export function find() {}';

export function zipOf(files: Files, extra: Zippable = {}): Buffer {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(
    zipSync({ ...Object.fromEntries(entries), ...extra }, { mtime: '2020-01-01' }),
  );
}

export function within(folder: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  );
}

/** Each row as `name: path`, the path from `folder`, or as `name: cause` where there is no solution. */
export function rowsAt(
  folder: string,
  path: string,
  options: Partial<RosterOptions> = {},
): Promise<string[]> {
  const start = join(folder, path);
  return withRoster([start], { track: shippedTrack, ...options }, async (roster) =>
    roster.map((entry) => {
      const where = entry.path.slice(start.length + 1).replaceAll('\\', '/');
      return `${entry.name}: ${'finding' in entry ? entry.finding.cause : where}`;
    }),
  );
}

/** The rows of a folder that holds `files`. */
export function rowsOf(files: Files, options?: Partial<RosterOptions>): Promise<string[]> {
  return rowsAt(scratch(within('class', files)), 'class', options);
}
