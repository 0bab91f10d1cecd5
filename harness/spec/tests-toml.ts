import { existsSync } from 'node:fs';
import { parse, TomlError } from 'smol-toml';
import { withUnixLineEnds } from '../files/decode-text.js';
import { LIMITS } from '../files/limits.js';
import { InvalidFileError, type Problem } from '../files/problem.js';
import { readText } from '../files/read-file.js';

/** One `[uuid]` table of a `tests.toml`. */
export interface Selection {
  uuid: string;
  include: boolean;
  line: number;
}

/** The file's tables; none when there is no file, which includes every case. */
export function readTestsToml(file: string): Selection[] {
  return existsSync(file) ? parseTestsToml(readText(file, LIMITS.specBytes), file) : [];
}

export function parseTestsToml(source: string, file: string): Selection[] {
  const text = withUnixLineEnds(source);
  const lines = text.split('\n').map((line) => line.replace(/["'\s]/g, ''));
  const problems: Problem[] = [];
  const selections = Object.entries(tablesOf(text, file)).map(([uuid, table]) => {
    const opens = (line: string): boolean =>
      line.startsWith(`[${uuid}]`) || line.startsWith(`${uuid}=`);
    const line = Math.max(1, lines.findIndex(opens) + 1);
    const fault = faultOf(uuid, table);
    if (fault) problems.push({ file, line, column: 1, message: fault });
    return { uuid, line, include: (table as { include?: boolean }).include !== false };
  });
  if (problems.length > 0) throw new InvalidFileError(problems);
  return selections;
}

function tablesOf(text: string, file: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const message = error.message.split('\n')[0] ?? '';
    throw new InvalidFileError([{ file, line: error.line, column: error.column, message }]);
  }
}

function faultOf(uuid: string, table: unknown): string | undefined {
  if (typeof table !== 'object' || table === null || Array.isArray(table)) {
    return `"${uuid}" stands outside any case; put it under a [uuid] line`;
  }
  const { include = true } = table as { include?: unknown };
  return typeof include === 'boolean' ? undefined : '"include" must be true or false, unquoted';
}
