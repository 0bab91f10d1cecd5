import { extname } from 'node:path';

const LONGEST_NAME = 200;

/** A file's name that every system accepts. */
export function portableName(name: string): string {
  const plain = name.replace(
    /[\p{Cc}<>:"|?*\\/]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/giu,
    '_',
  );
  if (Buffer.byteLength(plain) <= LONGEST_NAME) return plain;
  return [...plain].slice(0, 40).join('') + extname(plain).slice(0, 8);
}
