import { gzipSync } from 'node:zlib';
import { UserError } from '../../engine/user-error.js';

/** Contents by path, with `/` between folders. */
export type FileSet = Map<string, Buffer>;

const BLOCK = 512;
/** 2000-01-01. With one date for every file, the same files make the same tarball. */
const MODIFIED = 946_684_800;

export function modeOf(content: Buffer): number {
  return content.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644;
}

function ustarHeader(path: string, content: Buffer): Buffer {
  const slash = path.lastIndexOf('/');
  const [folder, name] = [path.slice(0, slash), path.slice(slash + 1)];
  if (Buffer.byteLength(name) > 100 || Buffer.byteLength(folder) > 155)
    throw new UserError(`cannot pack ${path}: the name is too long`);

  const header = Buffer.alloc(BLOCK);
  const writeOctal = (value: number, offset: number, digits: number): number =>
    header.write(`${value.toString(8).padStart(digits, '0')}\0`, offset);
  header.write(name, 0);
  writeOctal(modeOf(content), 100, 7);
  writeOctal(0, 108, 7);
  writeOctal(0, 116, 7);
  writeOctal(content.length, 124, 11);
  writeOctal(MODIFIED, 136, 11);
  header.write('0', 156);
  header.write('ustar\x0000', 257);
  header.write(folder, 345);
  // The checksum counts its own field as spaces.
  header.fill(' ', 148, 156);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  writeOctal(checksum, 148, 6);
  return header;
}

/** A package as npm installs it. `npm pack` is no use here: it would rebuild the running code. */
export function npmTarball(files: FileSet): Buffer {
  const blocks = [...files].flatMap(([path, content]) => [
    ustarHeader(`package/${path}`, content),
    content,
    Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}
