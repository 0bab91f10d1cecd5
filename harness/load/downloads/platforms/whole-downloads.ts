import { basename, dirname } from 'node:path';
import { groupBy } from '../../../engine/group-by.js';
import { namesIn } from '../../files/paths.js';
import { parsePlatformName } from './platform-names.js';

function isPlatforms(name: string): boolean {
  return parsePlatformName(name) !== undefined;
}

/** A shell turns `download/*` into its files, in which one student's would each get a row. */
export function withWholeDownloads(paths: string[]): string[] {
  const wholes = groupBy(paths, (path) => dirname(path)).flatMap((group) => {
    const named = new Set(group.map((path) => basename(path)));
    if ([...named].filter(isPlatforms).length < 2) return [];
    const folder = dirname(group[0] as string);
    const all = namesIn(folder).filter((name) => !name.startsWith('.'));
    return all.length === named.size && all.every((name) => named.has(name)) ? [folder] : [];
  });
  return [...new Set(paths.map((path) => (wholes.includes(dirname(path)) ? dirname(path) : path)))];
}
