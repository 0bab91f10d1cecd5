// `npm run bench`. With `-- --quick`, it leaves out the largest class and the run under load.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { MB } from '../../engine/limits.js';
import type { Results } from '../../engine/results/result.js';
import { type Measurement, measure, medians, whileBusy } from './measure.js';
import { grading, known, MIX, writeClass, yardstick } from './workloads.js';

const ROUNDS = 9;
const FAULTY_ROUNDS = 3;
const scratch = mkdtempSync(join(tmpdir(), 'probemark-bench-'));
const cores = availableParallelism();

function row(work: string, seconds: number, result: string): void {
  console.log(`${work.padEnd(40)}${seconds.toFixed(2).padStart(7)} s   ${result}`.trimEnd());
}

function against(value: number, unit: string, target: number, digits: number = 2): string {
  return `${value.toFixed(digits)} ${unit} (${value <= target ? 'meets' : 'MISSES'} ${target})`;
}

async function gradeClassOf(size: number, label: string): Promise<Measurement & { json: string }> {
  const [folder, output] = [join(scratch, `class-${size}`), join(scratch, `${label}.json`)];
  rmSync(folder, { recursive: true, force: true });
  writeClass(folder, size);
  const measured = await measure(grading(folder, 1, '--format', 'json', '--output', output));
  const json = readFileSync(output, 'utf8');
  const { submissions } = JSON.parse(json) as Results;
  const passing = submissions.filter(({ status }) => status === 'pass').length;
  const honest = ((MIX.honest + MIX.slices) * size) / 100;
  if (submissions.length !== size || passing !== honest)
    throw new Error(`${passing} of ${submissions.length} passed, not ${honest} of ${size}`);
  return { ...measured, json };
}

async function benchmark(isQuick: boolean): Promise<void> {
  console.log(`${cpus()[0]?.model}, ${cores} cores, Node ${process.version}\n`);
  const honest = known((verdict) => verdict === 'accepted').find((path) =>
    path.includes('closed-range'),
  ) as string;
  const plain = yardstick(join(scratch, 'yardstick'), honest);
  const [unit = 0, cold = 0] = await medians([plain, grading(honest, 0)], ROUNDS);
  row('The yardstick: a plain vitest run', unit, '');
  row('One cold grade that passes', cold, against(cold / unit, 'yardsticks', 0.5));
  const faulty = known((verdict) => verdict in MIX);
  const [beside = 0, ...times] = await medians(
    [plain, ...faulty.map((path) => grading(path, 1))],
    FAULTY_ROUNDS,
  );
  const [median = 0, longest = 0] = [
    times.toSorted((a, b) => a - b)[times.length >> 1],
    Math.max(...times),
  ];
  row(
    `One that fails: the median of ${times.length}`,
    median,
    against(median / beside, 'yardsticks', 1.5),
  );
  row(
    `  the slowest: ${basename(faulty[times.indexOf(longest)] as string)}`,
    longest,
    against(longest / beside, 'yardsticks', 1.5),
  );

  const [before = 0] = await medians([plain], ROUNDS);
  const small = await gradeClassOf(1000, 'small');
  // A shared machine's speed drifts, so a long run is held against the yardsticks on both sides of it.
  const [after = 0] = await medians([plain], ROUNDS);
  row('The yardstick again', after, '');
  row(
    '1,000 submissions',
    small.seconds,
    against((2 * small.seconds) / (before + after), 'yardsticks', 40, 1),
  );
  if (isQuick) return;

  const large = await gradeClassOf(10_000, 'large');
  row(
    '10,000 submissions',
    large.seconds,
    against(large.seconds / small.seconds, 'times 1,000', 11, 1),
  );
  const memory =
    large.peakBytes > 0 ? against(large.peakBytes / MB, 'MB', 1000, 0) : 'not measured';
  console.log(`${'  memory of all its processes'.padEnd(52)}${memory}`);

  const busy = await whileBusy(cores, () => gradeClassOf(1000, 'busy'));
  row(
    '1,000 with every core busy',
    busy.seconds,
    busy.json === small.json ? 'the same JSON' : 'DIFFERENT JSON',
  );
}

try {
  await benchmark(process.argv.includes('--quick'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
