import { existsSync } from 'node:fs';
import { LIMITS } from '../../engine/limits.js';
import { canonicalDataOf, fullDescription } from '../../engine/spec/canonical-data.js';
import { parseJsonDocument } from '../../engine/spec/json-document.js';
import { formatProblem, type Problem } from '../../engine/spec/problem.js';
import { printableLine } from '../../engine/text/printable.js';
import { count, grouped } from '../../engine/text/words.js';
import { readBytes, readText } from '../../load/files/read-file.js';
import { definitionOf, readExercise } from '../../load/track/load-exercise.js';
import { filesOf, slugsOf, type Track } from '../../load/track/track.js';
import { requireAcceptedToPass } from '../../maintainers/audit/catches.js';
import {
  type Change,
  planAdditions,
  planChange,
  writeChange,
} from '../../maintainers/cases/change.js';
import { type Comparison, missingCases } from '../../maintainers/cases/missing-cases.js';
import { readableTrack, writableTrack } from '../../maintainers/current-track.js';
import {
  printParagraph,
  printWritten,
  warnIfAnswersOnly,
} from '../../maintainers/terminal-messages.js';
import { inspectImport } from '../../maintainers/validate/inspect-file.js';
import { Exit } from '../exit-status.js';

export async function run(file: string, { write }: { write?: true }): Promise<Exit> {
  const track = write ? writableTrack() : readableTrack();
  const text = readText(file, LIMITS.specBytes);
  const upstream = canonicalDataOf(parseJsonDocument(text, file));
  const { slug } = upstream;
  const present = slugsOf(track).includes(slug) ? readExercise(track, slug).data.cases : undefined;
  const definition = definitionOf(track, slug);
  const comparison = missingCases(definition, present ?? [], upstream);
  const { missing } = comparison;

  const total = `${count(upstream.cases.length, 'case')} in ${file}`;
  if (!present) printParagraph(`The track has no exercise ${slug}, so it lacks the ${total}:`);
  else if (missing.length === 0) printParagraph(`${slug} lacks none of the ${total}.`);
  else printParagraph(`${slug} lacks ${grouped(missing.length)} of the ${total}:`);
  sayComparison(comparison);

  const problems = inspectImport(
    track,
    upstream,
    missing.map(({ source }) => source),
  );
  if (problems.length > 0) return refuse(problems);
  if (missing.length === 0) return write ? selectCases(track, slug) : Exit.passed;
  console.log();
  if (!write) {
    printParagraph(`Run again with --write to add ${missing.length === 1 ? 'it' : 'them'}.`);
    return Exit.passed;
  }
  const change = present
    ? planAdditions(track, slug, present, missing)
    : planChange(track, slug, Buffer.from(text), missing);
  return apply(track, change);
}

/** A file that was copied into the track gets the `tests.toml` that importing it would have. */
async function selectCases(track: Track, slug: string): Promise<Exit> {
  const { canonicalData, testsToml } = filesOf(track, slug);
  if (existsSync(testsToml)) return Exit.passed;
  const { exercise, data } = readExercise(track, slug);
  const { missing } = missingCases(exercise, [], data);
  const excluding = missing.filter((each) => each.canonical.reimplements || each.excludedBecause);
  if (excluding.length === 0) return Exit.passed;
  const change = planChange(track, slug, readBytes(canonicalData, LIMITS.specBytes), excluding);
  change.files.delete(canonicalData);
  printParagraph(
    'It has no tests.toml, so one is written that excludes replaced and random cases.',
  );
  console.log();
  return apply(track, change);
}

async function apply(track: Track, change: Change): Promise<Exit> {
  await requireAcceptedToPass(track, change);
  await writeChange(change);
  printWritten(change);
  warnIfAnswersOnly(track, change.exercise.slug);
  return Exit.passed;
}

function sayComparison({ missing, differing }: Comparison): void {
  const replaced = new Set(missing.map(({ canonical }) => canonical.reimplements));
  for (const { source, canonical, excludedBecause } of missing) {
    const reason = replaced.has(source.uuid) ? 'another case replaces it' : excludedBecause;
    console.log(`  ${source.uuid}  ${printableLine(fullDescription(source))}`);
    if (canonical.reimplements) printParagraph(`replaces ${canonical.reimplements}`, 4);
    if (reason) printParagraph(`to be excluded: ${reason}`, 4);
  }
  for (const [theirs, ours] of differing) {
    console.log();
    printParagraph(
      `"${fullDescription(theirs)}" differs from the track's case ${ours.uuid}, which stays as it is.`,
    );
  }
}

function refuse(problems: Problem[]): Exit {
  console.log();
  for (const problem of problems) console.log(printableLine(formatProblem(problem)));
  printParagraph('Nothing can be added until the file is corrected.');
  return Exit.failed;
}
