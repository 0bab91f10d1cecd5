import { readFileSync, statSync } from 'node:fs';
import { describeBytes, LIMITS } from '../../engine/limits.js';
import { type JsonDocument, parseJsonDocument } from '../../engine/spec/json-document.js';
import { InvalidFileError } from '../../engine/spec/problem.js';
import { UserError } from '../../engine/user-error.js';
import { decodeText, garbledLine } from './decode-text.js';
import { tryingTo } from './file-error.js';

export class TooLargeError extends UserError {}

/** Refuses what is too large, and pipes and devices, which may never end, before reading it. */
export function readBytes(path: string, maxBytes: number, shownAs: string = path): Buffer {
  return tryingTo('read', shownAs, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new UserError(`cannot read ${shownAs}: it is not a file`);
    if (stats.size > maxBytes) {
      throw new TooLargeError(
        `${shownAs} is too large: ${describeBytes(stats.size)}, and the limit is ${describeBytes(maxBytes)}`,
      );
    }
    return readFileSync(path);
  });
}

export function readText(path: string, maxBytes: number): string {
  return dataText(readBytes(path, maxBytes), path);
}

/** For data, in which every character counts, so that an encoding in doubt is refused. */
export function dataText(bytes: Buffer, path: string): string {
  const text = decodeText(bytes);
  const line = garbledLine(bytes, text);
  if (line === undefined) return text;
  const message = 'the encoding of this line cannot be told; save the file as UTF-8';
  throw new InvalidFileError([{ file: path, line, column: 1, message }]);
}

export function readJsonDocument(file: string): JsonDocument {
  return parseJsonDocument(readText(file, LIMITS.specBytes), file);
}
