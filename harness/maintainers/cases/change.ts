import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeBytes, LIMITS } from '../../engine/limits.js';
import { type Case, canonicalDataOf } from '../../engine/spec/canonical-data.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { parseJsonDocument } from '../../engine/spec/json-document.js';
import { jsonLines } from '../../engine/spec/json-text.js';
import { UserError } from '../../engine/user-error.js';
import { decodeText } from '../../load/files/decode-text.js';
import { tryingTo } from '../../load/files/file-error.js';
import { readBytes } from '../../load/files/read-file.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { assembleExercise, definitionOf, requireGradable } from '../../load/track/load-exercise.js';
import { parseTestsToml } from '../../load/track/tests-toml.js';
import { filesOf, type Track } from '../../load/track/track.js';
import { generatedFiles } from '../../suite/generate.js';
import { editableFile } from './editable-file.js';
import { type Addition, insertCases } from './insert-cases.js';
import { updateTestsToml } from './update-tests-toml.js';

/** New cases, with the contents of every file that they change. */
export interface Change {
  /** The exercise after the change. */
  exercise: Exercise;
  /** The new cases that will be included. */
  added: Case[];
  files: Map<string, Buffer | string>;
}

function bytesIfAny(path: string, maxBytes: number = LIMITS.specBytes): Buffer | undefined {
  return existsSync(path) ? readBytes(path, maxBytes) : undefined;
}

/** Adds cases to the exercise's canonical data, which holds the cases `present` or does not exist yet. */
export function planAdditions(
  track: Track,
  slug: string,
  present: Case[],
  additions: Addition[],
): Change {
  if (present.length === 0) {
    const cases = additions.map(({ canonical }) => ({ ...canonical }));
    const json = `${jsonLines({ exercise: slug, cases }, '  ').join('\n')}\n`;
    return planChange(track, slug, Buffer.from(json), additions);
  }
  const file = editableFile(readBytes(filesOf(track, slug).canonicalData, LIMITS.specBytes));
  return planChange(track, slug, insertCases(file, present, additions), additions);
}

/** Makes `json`, which holds the `additions`, the exercise's canonical data. */
export function planChange(
  track: Track,
  slug: string,
  json: Buffer,
  additions: Addition[],
): Change {
  const { canonicalData, testsToml } = filesOf(track, slug);
  if (json.length > LIMITS.specBytes) {
    throw new UserError(
      `${canonicalData} would pass the limit of ${describeBytes(LIMITS.specBytes)}`,
    );
  }
  const data = canonicalDataOf(parseJsonDocument(decodeText(json), canonicalData));
  const isNew = new Set(additions.map(({ canonical }) => canonical.uuid));
  const excluded = new Map<string, string | undefined>();
  for (const { canonical, excludedBecause } of additions) {
    if (excludedBecause) excluded.set(canonical.uuid, excludedBecause);
    if (canonical.reimplements) excluded.set(canonical.reimplements, undefined);
  }

  const before = bytesIfAny(testsToml);
  const listed = data.cases.filter(({ uuid }) => !before || isNew.has(uuid) || excluded.has(uuid));
  const toml = updateTestsToml(testsToml, before, { listed, excluded });
  const selections = parseTestsToml(decodeText(toml), testsToml);
  const exercise = assembleExercise(slug, definitionOf(track, slug), data.cases, selections);
  requireGradable(track, { exercise, data });
  return {
    exercise,
    added: exercise.cases.filter(({ uuid }) => isNew.has(uuid)),
    files: new Map<string, Buffer | string>([
      [canonicalData, json],
      [testsToml, toml],
      ...generatedFiles(track, exercise),
    ]),
  };
}

/** Writes every file, or leaves them all as they were. */
export async function writeChange({ files }: Change): Promise<void> {
  const undos: (() => Promise<void> | void)[] = [];
  try {
    for (const [path, content] of files) {
      const before = bytesIfAny(path, Number.POSITIVE_INFINITY);
      const newFolder = tryingTo('write', path, () =>
        mkdirSync(dirname(path), { recursive: true }),
      );
      if (newFolder) undos.unshift(() => rmSync(newFolder, { recursive: true }));
      await writeWholeFile(path, content);
      undos.unshift(() => (before ? writeWholeFile(path, before) : rmSync(path)));
    }
  } catch (error) {
    for (const undo of undos) await undo();
    throw error;
  }
}
