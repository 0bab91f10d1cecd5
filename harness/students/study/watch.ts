import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { watch } from 'chokidar';
import { isPassedOver, isWorthReading, isZip } from '../../load/downloads/unpack/file-kinds.js';

/** An editor's save is often several events. */
const SETTLE_MILLISECONDS = 80;
/** A file's imports lie below its folder, which may be as large as a home folder. */
const IMPORT_DEPTH = 2;

/** Calls `act` now, and again after each save, one call at a time. It ends only with a fault. */
export function onEachSave(
  paths: string[],
  output: string | undefined,
  act: () => Promise<void>,
): Promise<never> {
  const isFolder = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  const folders = paths.map((path) => resolve(isFolder(path) ? path : dirname(path)));
  const named = new Set(paths.map((path) => resolve(path)));
  const matters = (path: string): boolean =>
    named.has(path) || ((isWorthReading(path) || isZip(path)) && path !== resolve(output ?? ''));

  const watcher = watch(folders, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    ...(!paths.some(isFolder) && { depth: IMPORT_DEPTH }),
    ignored(given, stats) {
      const path = resolve(given);
      if (folders.includes(path) || named.has(path)) return false;
      return isPassedOver(basename(path), '') || (stats?.isFile() === true && !matters(path));
    },
  });

  return new Promise((_, reject) => {
    const fail = (error: unknown): void => void watcher.close().then(() => reject(error));
    let running = Promise.resolve();
    let isQueued = false;
    let timer: NodeJS.Timeout | undefined;
    const queue = (): void => {
      if (isQueued) return;
      isQueued = true;
      running = running
        .then(() => {
          isQueued = false;
          return act();
        })
        .catch(fail);
    };
    watcher.on('ready', queue).on('error', fail);
    watcher.on('all', (_event, path) => {
      if (!matters(resolve(path))) return;
      clearTimeout(timer);
      timer = setTimeout(queue, SETTLE_MILLISECONDS);
    });
  });
}
