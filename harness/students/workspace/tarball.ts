import { gzipSync } from 'node:zlib';
import { Header, PackSync, ReadEntry } from 'tar';

/** Contents by path, with `/` between folders. */
export type FileSet = Map<string, Buffer>;

/** With one date for every file, the same files make the same tarball. */
const MODIFIED = new Date('2000-01-01T00:00:00Z');

export function modeOf(content: Buffer): number {
  return content.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644;
}

/** A package as npm installs it. `npm pack` is no use here: it would rebuild the running code. */
export function npmTarball(files: FileSet): Buffer {
  const chunks: Buffer[] = [];
  const pack = new PackSync({ prefix: 'package', portable: true, strict: true });
  pack.on('data', (chunk) => chunks.push(chunk));
  for (const [path, content] of files) {
    const entry = new ReadEntry(
      new Header({
        path,
        type: 'File',
        mode: modeOf(content),
        size: content.length,
        mtime: MODIFIED,
      }),
    );
    pack.add(entry);
    entry.end(content);
  }
  pack.end();
  return gzipSync(Buffer.concat(chunks));
}
