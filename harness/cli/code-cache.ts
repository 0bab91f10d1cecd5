import { readFileSync, statSync, writeFileSync } from 'node:fs';

/**
 * Identifies the running Node executable. V8 checks only its own version, which many releases of
 * Node share, and then crashes on code that another of them compiled.
 */
function nodeStamp(): Buffer {
  const { size, mtimeMs } = statSync(process.execPath);
  return Buffer.from(`${process.version} ${process.platform} ${process.arch} ${size} ${mtimeMs}\n`);
}

export function writeCodeCache(path: string, code: Buffer): void {
  writeFileSync(path, Buffer.concat([nodeStamp(), code]));
}

/** The cached code, or undefined if it is unreadable or another Node executable wrote it. */
export function readCodeCache(path: string): Buffer | undefined {
  try {
    const [stamp, file] = [nodeStamp(), readFileSync(path)];
    return stamp.equals(file.subarray(0, stamp.length)) ? file.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}
