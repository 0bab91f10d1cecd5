// `npm run bench:slips [-- <seed> <slips for each solution>]`: how often a planted slip is found.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gradeOpened } from '../../engine/grade.js';
import { openSolution } from '../../engine/languages/index.js';
import type { Grading, SourceFile } from '../../engine/results/result.js';
import { type Plan, planFor } from '../../engine/searches/plan.js';
import { nodeHost } from '../../load/host/node-host.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { knownSolutions } from '../../maintainers/audit/known-solutions.js';
import { withEdits } from './apply-edits.js';
import { plantedIn } from './plant-slips.js';

const [seed = 1, perSolution = 8] = process.argv.slice(2).map(Number);

async function graded({ file, text }: SourceFile, plan: Plan): Promise<Grading> {
  const tree = { entry: file, read: () => text, resolve: () => undefined };
  return gradeOpened(await openSolution(nodeHost, tree, plan.exercise, plan.seed), plan);
}

const tally = { planted: 0, rightLine: 0, confirmed: 0, both: 0, falseFixes: 0 };
for (const slug of slugsOf(shippedTrack)) {
  const plan = planFor(loadExercise(shippedTrack, slug));
  for (const [nth, { entry, name }] of knownSolutions(
    shippedTrack,
    plan.exercise,
  ).accepted.entries()) {
    for (const { sort, line, text } of plantedIn(
      { file: basename(entry), text: readFileSync(entry, 'utf8') },
      perSolution,
      seed * 1000 + nth,
    )) {
      const { status, findings, sources } = await graded({ file: basename(entry), text }, plan);
      const [finding] = findings;
      if (status !== 'fail' || !finding) continue;
      const [mended] = finding.fix?.passes ? withEdits(sources, finding.fix.edits) : [];
      const isConfirmed = mended !== undefined && (await graded(mended, plan)).status === 'pass';
      const isRight = finding.line === line;
      tally.planted++;
      tally.rightLine += Number(isRight);
      tally.confirmed += Number(isConfirmed);
      tally.both += Number(isRight && isConfirmed);
      tally.falseFixes += Number(mended !== undefined && !isConfirmed);
      if (isRight && isConfirmed) continue;
      const fix = finding.fix?.edits.map(({ after }) => after.trim()).join(' … ') ?? 'no fix';
      console.log(`${slug}/${name}:${line} (${sort})  ${text.split('\n')[line - 1]?.trim()}`);
      console.log(`    line ${finding.line}, ${finding.cause}: ${fix}`);
    }
  }
}
const share = (part: number): string => `${part} (${((100 * part) / tally.planted).toFixed(1)}%)`;
console.log(`
Planted slips that fail        ${tally.planted}
The first line named is right  ${share(tally.rightLine)}
A fix passes when regraded     ${share(tally.confirmed)}
Both                           ${share(tally.both)}
Marked \`passes\`, but fails     ${tally.falseFixes}`);
