import { existsSync } from 'node:fs';
import { parse, TomlError } from 'smol-toml';
import { LIMITS } from '../../engine/limits.js';
import { InvalidFileError, type Problem } from '../../engine/spec/problem.js';
import { withUnixLineEnds } from '../../engine/text/line-ends.js';
import { readText } from '../files/read-file.js';

/** One `[uuid]` table of a `tests.toml`. */
export interface Selection {
  uuid: string;
  include: boolean;
  table: Record<string, unknown>;
  /** The line of one of the table's keys, or else of its heading. */
  lineOf(key?: string): number;
  problemAt(key: string | undefined, message: string): Problem;
}

/** The file's tables; none when there is no file, which includes every case. */
export function readTestsToml(file: string): Selection[] {
  return existsSync(file) ? parseTestsToml(readText(file, LIMITS.specBytes), file) : [];
}

export function parseTestsToml(source: string, file: string): Selection[] {
  const { problems, selections } = scanTestsToml(source, file);
  if (!selections || problems.length > 0) throw new InvalidFileError(problems);
  return selections;
}

/** The text's problems, and its tables too unless it is not TOML at all. */
export function scanTestsToml(
  source: string,
  file: string,
): { problems: Problem[]; selections?: Selection[] } {
  const text = withUnixLineEnds(source);
  let tables: Record<string, unknown>;
  try {
    tables = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace(/^Invalid TOML document: /, '');
    const message = `this is not TOML (${reason}); correct the line, or remove it`;
    return { problems: [{ file, line: error.line, column: error.column, message }] };
  }

  const lines = text.split('\n');
  const linesByKey = keyLines(lines);
  const problems: Problem[] = [];
  const selections = Object.entries(tables).flatMap(([uuid, table]): Selection[] => {
    const lineOf = (key?: string): number =>
      linesByKey.get(`${uuid}.${key}`) ?? linesByKey.get(uuid) ?? 1;
    const problemAt = (key: string | undefined, message: string): Problem => {
      const line = lineOf(key);
      return { file, line, column: Math.max(0, lines[line - 1]?.search(/\S/) ?? 0) + 1, message };
    };
    if (!isTable(table)) {
      problems.push(
        problemAt(undefined, `"${uuid}" is not a case's table; put it under a [uuid] line`),
      );
      return [];
    }
    if (typeof (table.include ?? true) !== 'boolean') {
      problems.push(problemAt('include', '"include" must be true or false, unquoted'));
    }
    return [{ uuid, include: table.include !== false, table, lineOf, problemAt }];
  });
  return { problems, selections };
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date);
}

/** The line of each `table` and `table.key`. The parser keeps no places. */
function keyLines(lines: string[]): Map<string, number> {
  const found = new Map<string, number>();
  let table = '';
  lines.forEach((line, index) => {
    const [, heading, key] = /^(?:\[+([^\]]+)\]|([^#=]+)=)/.exec(line.replace(/["'\s]/g, '')) ?? [];
    if (heading !== undefined) table = `${heading}.`;
    const name = heading ?? (key && table + key);
    if (name && !found.has(name)) found.set(name, index + 1);
  });
  return found;
}
