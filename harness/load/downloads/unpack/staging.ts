import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tryingTo } from '../../files/file-error.js';
import { portableName } from '../../files/portable-name.js';
import { isWorthReading } from './file-kinds.js';
import type { File, Folder } from './tree.js';

/** Temporary files: unpacked zips, and submissions that are put together from loose files. */
export class Staging {
  private root: string | undefined;
  private folders = 0;
  private readonly taken = new Set<string>();

  /** A path for a folder of its own. The folder is not made yet. */
  newFolder(): string {
    if (this.root === undefined) {
      this.root = tryingTo('make a temporary folder in', tmpdir(), () =>
        mkdtempSync(join(tmpdir(), 'probemark-')),
      );
      process.once('exit', this.remove);
    }
    return join(this.root, String(this.folders++));
  }

  /** A path in `folder` that every system accepts, and that differs from the rest in any case. */
  pathFor(folder: string, name: string): string {
    const fitting = portableName(name);
    const first = join(folder, fitting);
    const isFree = !this.taken.has(first.toLowerCase());
    const path = isFree ? first : join(folder, `${this.taken.size}~${fitting}`);
    this.taken.add(path.toLowerCase());
    return path;
  }

  /** Writes a file into a folder of its own, and returns its path. */
  write(name: string, text: string): string {
    const folder = this.newFolder();
    const path = this.pathFor(folder, name);
    tryingTo('write in', tmpdir(), () => {
      mkdirSync(folder);
      writeFileSync(path, text);
    });
    return path;
  }

  /** Copies a folder's source, but no link. Returns where the folder and each file went. */
  copy(folder: Folder): Map<File | Folder, string> {
    const copies = new Map<File | Folder, string>();
    const visit = (from: Folder, to: string): void => {
      mkdirSync(to);
      copies.set(from, to);
      for (const inner of from.folders) visit(inner, this.pathFor(to, inner.name));
      for (const file of from.files) {
        if (file.path === undefined || file.isLink || !isWorthReading(file.name)) continue;
        copies.set(file, this.pathFor(to, file.name));
        copyFileSync(file.path, copies.get(file) as string);
      }
    };
    tryingTo('read', folder.shown, () => visit(folder, this.newFolder()));
    return copies;
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    if (this.root !== undefined) rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  };
}
