import type { SubmissionResult } from '../../../engine/results/result.js';
import { isZip } from '../unpack/file-kinds.js';
import { canvasReadings, type PlatformName, parsePlatformName } from './platform-names.js';

export interface Origin extends PlatformName {
  /** The file or folder that the platform named, as it stands in the download. */
  saved: string;
}

/** The platform that a result came from. Its path tells, even in results that carry no `id`. */
export function originOf({ path, name, id }: SubmissionResult): Origin | undefined {
  const steps = path.split(/[\\/]/);
  for (const [nth, saved] of steps.entries()) {
    const first = parsePlatformName(saved.normalize(), nth < steps.length - 1 && !isZip(saved));
    if (!first) continue;
    const others = first.platform === 'Canvas' ? canvasReadings(saved.normalize()) : [];
    // A folder around the download may be named as a platform would, by chance.
    const isTheirs = (parts: PlatformName): boolean =>
      id === undefined
        ? name === parts.name || name.startsWith(`${parts.name} (`)
        : parts.id === id || parts.id.endsWith(`_${id}`);
    const parts = [first, ...others].find(isTheirs);
    if (parts) return { ...parts, id: id ?? parts.id, saved };
  }
  return undefined;
}
