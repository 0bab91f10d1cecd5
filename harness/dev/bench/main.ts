// `npm run bench -- [part…] [--quick]`: see docs/benchmark.md.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { MB } from '../../engine/limits.js';
import type { LanguageName, Results } from '../../engine/results/result.js';
import { type Measurement, measure, medians, whileBusy } from './measure.js';
import {
  BY_CONTRACT,
  classOf,
  closedRange,
  type Example,
  examplesOf,
  grading,
  HONEST_SHARE,
  inOwnShape,
  readExample,
  type Sort,
  WRONG_SORTS,
  writeSubmissions,
  yardstick,
} from './workloads.js';

const isQuick = process.argv.includes('--quick');
const ROUNDS = isQuick ? 5 : 9;
const LONG_ROUNDS = isQuick ? 1 : 3;
const CLASS_SIZE = 1000;
/** A warm grading's time is the difference between two classes of these sizes. */
const WARM_SIZES = [50, 350] as const;
const AS_WRITTEN = ['--as-written'];

const scratch = mkdtempSync(join(tmpdir(), 'probemark-bench-'));
const cores = availableParallelism();
const plain = yardstick(join(scratch, 'yardstick'), closedRange('javascript'));
let folders = 0;

function row(work: string, seconds: number | undefined, result: string = ''): void {
  const time = seconds === undefined ? '' : `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s`;
  console.log(`${work.padEnd(48)}${time.padStart(9)}   ${result}`.trimEnd());
}

function against(value: number, unit: string, target: number, digits: number = 2): string {
  return `${value.toFixed(digits)} ${unit} (${value <= target ? 'meets' : 'MISSES'} ${target})`;
}

function memoryRow({ peakBytes }: Measurement): void {
  const result = peakBytes > 0 ? against(peakBytes / MB, 'MB', 1000, 0) : 'not measured';
  row('  memory of all its processes', undefined, result);
}

function folderOf(examples: Example[]): string {
  const folder = join(scratch, `class-${folders++}`);
  writeSubmissions(folder, examples);
  return folder;
}

type Graded = Measurement & { json: string; passed: string[] };

async function gradeFolder(folder: string, flags: string[]): Promise<Graded> {
  const output = `${folder}.json`;
  const measured = await measure(
    grading(folder, 1, [...flags, '--format', 'json', '--output', output]),
  );
  const json = readFileSync(output, 'utf8');
  const { submissions } = JSON.parse(json) as Results;
  const passed = submissions.filter(({ status }) => status === 'pass').map(({ path }) => path);
  return { ...measured, json, passed };
}

/** Fails unless as many pass as should. */
async function gradeClass(
  examples: Example[],
  flags: string[],
  folder: string = folderOf(examples),
): Promise<Graded> {
  const graded = await gradeFolder(folder, flags);
  const honest = Math.round(HONEST_SHARE * examples.length);
  if (graded.passed.length === honest) return graded;
  throw new Error(`${graded.passed.length} of ${examples.length} passed, not ${honest}`);
}

function usualClass(size: number, language: LanguageName): Example[] {
  return classOf(size, (sort) => examplesOf(sort, language).map(readExample));
}

/** A shared machine's speed drifts, so a long run is held against the yardsticks on both sides of it. */
async function classRows(title: string, examples: Example[], flags: string[]): Promise<void> {
  const [before = 0] = await medians([plain], ROUNDS);
  const graded = await gradeClass(examples, flags);
  const [after = 0] = await medians([plain], ROUNDS);
  const unit = (before + after) / 2;
  row('The yardstick', unit);
  row(title, graded.seconds, against(graded.seconds / unit, 'yardsticks', 40, 1));
  memoryRow(graded);
}

async function cold(): Promise<void> {
  const [script, python] = [closedRange('javascript'), closedRange('python')];
  const commands = [plain, grading(script, 0), grading(python, 0), grading(script, 0, AS_WRITTEN)];
  const [unit = 0, inScript = 0, inPython = 0, reshaped = 0] = await medians(
    commands,
    2 * ROUNDS - 1,
  );
  row('The yardstick', unit);
  row('One cold grade that passes', inScript, against(inScript / unit, 'yardsticks', 0.5));
  row('  in Python', inPython, against(inPython / inScript, 'times that', 1.5));
  row('  in JavaScript, as written', reshaped, `${(reshaped / unit).toFixed(2)} yardsticks`);
}

async function warm(): Promise<void> {
  const commands = (['javascript', 'python'] as const).flatMap((language) =>
    WARM_SIZES.map((size) => {
      const folder = folderOf(Array(size).fill(readExample(closedRange(language))));
      return grading(folder, 0, [...BY_CONTRACT, '--workers', '1']);
    }),
  );
  const times = await medians(commands, LONG_ROUNDS);
  const eachOf = ([few = 0, many = 0]: number[]): number =>
    (many - few) / (WARM_SIZES[1] - WARM_SIZES[0]);
  const [inScript, inPython] = [eachOf(times), eachOf(times.slice(2))];
  row('One warm grade that passes', inScript);
  row('  in Python', inPython, against(inPython / inScript, 'times that', 1));
}

async function failing(): Promise<void> {
  const paths = WRONG_SORTS.flatMap((sort) => examplesOf(sort, 'javascript'));
  const [before = 0] = await medians([plain], ROUNDS);
  const times = await medians(
    paths.map((path) => grading(path, 1)),
    LONG_ROUNDS,
  );
  const [after = 0] = await medians([plain], ROUNDS);
  const unit = (before + after) / 2;
  const median = times.toSorted((a, b) => a - b)[times.length >> 1] as number;
  const longest = Math.max(...times);
  const slowest = basename(paths[times.indexOf(longest)] as string);
  row('The yardstick', unit);
  row(
    `One that fails: the median of ${times.length}`,
    median,
    against(median / unit, 'yardsticks', 1.5),
  );
  row(`  the slowest: ${slowest}`, longest, against(longest / unit, 'yardsticks', 1.5));
}

async function asWritten(): Promise<void> {
  const reshaped = (sort: Sort): Example[] =>
    examplesOf(sort, 'javascript').map(readExample).map(inOwnShape);
  // Some wrong answers are wrong only by the exercise's contract.
  const answers = reshaped('wrong-answer');
  const { passed } = await gradeFolder(folderOf(answers), AS_WRITTEN);
  const stillWrong = answers.filter(
    (_, nth) => !passed.some((path) => basename(path).startsWith(`student-${nth}.`)),
  );
  const examples = classOf(CLASS_SIZE, (sort) =>
    sort === 'wrong-answer' ? stillWrong : reshaped(sort),
  );
  await classRows('1,000 submissions, graded as written', examples, AS_WRITTEN);
}

async function scale(): Promise<void> {
  const examples = usualClass(CLASS_SIZE, 'javascript');
  const folder = folderOf(examples);
  const small = await gradeClass(examples, BY_CONTRACT, folder);
  const large = await gradeClass(usualClass(10 * CLASS_SIZE, 'javascript'), BY_CONTRACT);
  row(
    '10,000 submissions',
    large.seconds,
    against(large.seconds / small.seconds, 'times 1,000', 11, 1),
  );
  memoryRow(large);
  const busy = await whileBusy(cores, () => gradeClass(examples, BY_CONTRACT, folder));
  row(
    '1,000 with every core busy',
    busy.seconds,
    busy.json === small.json ? 'the same JSON' : 'DIFFERENT JSON',
  );
}

const PARTS: Record<string, () => Promise<void>> = {
  cold,
  warm,
  failing,
  class: () => classRows('1,000 submissions', usualClass(CLASS_SIZE, 'javascript'), BY_CONTRACT),
  python: () =>
    classRows('1,000 submissions in Python', usualClass(CLASS_SIZE, 'python'), BY_CONTRACT),
  'as-written': asWritten,
  scale,
};

try {
  const all = Object.keys(PARTS);
  const asked = process.argv.slice(2).filter((argument) => argument !== '--quick');
  const unknown = asked.find((name) => !all.includes(name));
  if (unknown === undefined) {
    console.log(`${cpus()[0]?.model}, ${cores} cores, Node ${process.version}`);
    for (const name of asked.length > 0
      ? asked
      : all.filter((each) => !isQuick || each !== 'scale')) {
      console.log();
      await PARTS[name]?.();
    }
  } else {
    console.error(`There is no part "${unknown}". The parts are ${all.join(', ')}.`);
    process.exitCode = 2;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
