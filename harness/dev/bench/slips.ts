// `npm run bench:slips [-- <seed> <copies of each solution> <slips in each> <language>]`: how often
// planted slips are found. Without a count of slips, it plants one, then two or three.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gradeSolution } from '../../engine/grade-solution.js';
import { languageNameOf } from '../../engine/languages/names.js';
import { withEdits } from '../../engine/results/edits.js';
import type { Grading, SourceFile } from '../../engine/results/result.js';
import { type Plan, planFor } from '../../engine/searches/plan.js';
import { nodeHost } from '../../load/host/node-host.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { knownSolutions } from '../../maintainers/audit/known-solutions.js';
import { type Planted, plantedIn } from './plant-slips.js';

const [seed = '3', asked, counts, language] = process.argv.slice(2);

/** There are fewer known solutions in Python. */
function copiesOf({ file }: SourceFile): number {
  return Number(asked ?? (languageNameOf(file) === 'python' ? 4 : 2));
}

function graded({ file, text }: SourceFile, plan: Plan, repairs: boolean): Promise<Grading> {
  const tree = { entry: file, read: () => text, resolve: () => undefined };
  return gradeSolution(nodeHost, tree, plan, { repairs });
}

/** Copies of a sound solution with so many slips, on different lines, each of which fails alone. */
async function faultyCopies(
  source: SourceFile,
  plan: Plan,
  sizes: number[],
  nth: number,
): Promise<Planted[][]> {
  const waiting = plantedIn(source, 12 * copiesOf(source), Number(seed) * 1000 + nth);
  const all: Planted[][] = [];
  let slips: Planted[] = [];
  for (const slip of waiting) {
    if (all.length === copiesOf(source)) break;
    if (slips.some(({ line }) => line === slip.line)) continue;
    if ((await graded({ ...source, text: slip.text }, plan, false)).status === 'pass') continue;
    if (slips.push(slip) < (sizes[(all.length + nth) % sizes.length] as number)) continue;
    all.push(slips);
    slips = [];
  }
  return all;
}

async function measure(sizes: number[], wanted: string): Promise<void> {
  const tally = { planted: 0, whole: 0, rightLines: 0, blamesCorrect: 0, falseFixes: 0 };
  for (const slug of slugsOf(shippedTrack)) {
    const plan = planFor(loadExercise(shippedTrack, slug));
    const { accepted } = knownSolutions(shippedTrack, plan.exercise);
    for (const [nth, { entry, name }] of accepted.entries()) {
      if (languageNameOf(entry) !== wanted) continue;
      const source = { file: basename(entry), text: readFileSync(entry, 'utf8') };
      for (const slips of await faultyCopies(source, plan, sizes, nth)) {
        const lines = source.text
          .split('\n')
          .map((own, at) => slips.find(({ line }) => line === at + 1)?.text.split('\n')[at] ?? own);
        const { status, findings, sources } = await graded(
          { ...source, text: lines.join('\n') },
          plan,
          true,
        );
        if (status === 'pass') continue;
        const fix = findings[0]?.fix;
        const [mended] = fix?.passes ? withEdits(sources, fix.edits) : [];
        const isWhole =
          mended !== undefined && (await graded(mended, plan, false)).status === 'pass';
        const blamed = findings.filter(({ columns }) => columns);
        const isFair = blamed.every((finding) => slips.some(({ line }) => line === finding.line));
        tally.planted++;
        tally.whole += Number(isWhole);
        tally.rightLines += Number(isWhole && isFair);
        tally.blamesCorrect += Number(!isFair);
        tally.falseFixes += Number(mended !== undefined && !isWhole);
        if (isWhole && isFair) continue;
        console.log(`${slug}/${name}${isWhole ? '' : `: no fix (${findings[0]?.cause})`}`);
        for (const { line } of slips) console.log(`    slip ${line}: ${lines[line - 1]?.trim()}`);
        for (const { line, after } of fix?.edits ?? [])
          console.log(`    edit ${line}: ${after.trim()}`);
      }
    }
  }
  const share = (part: number): string => `${part} (${((100 * part) / tally.planted).toFixed(1)}%)`;
  console.log(`
${wanted}, with ${sizes.join(' or ')} planted
Solutions that fail                ${tally.planted}
A whole fix, which passes          ${share(tally.whole)}
And only planted lines are blamed  ${share(tally.rightLines)}
Another line is blamed             ${share(tally.blamesCorrect)}
Marked \`passes\`, but fails         ${tally.falseFixes}
`);
}

for (const wanted of language ? [language] : ['javascript', 'python'])
  for (const sizes of counts ? [counts.split(',').map(Number)] : [[1], [2, 3]])
    await measure(sizes, wanted);
