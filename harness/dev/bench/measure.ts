import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { KB } from '../../engine/limits.js';

/** Seldom enough that no short run is slowed by it. */
const SAMPLE_MILLISECONDS = 3000;

export interface Command {
  /** Arguments for Node. */
  args: string[];
  cwd: string;
  /** The exit status that shows that the work was done. */
  status: number;
}

export interface Measurement {
  seconds: number;
  /** The most that the process and its descendants held at once; 0 where there is no `ps`. */
  peakBytes: number;
}

async function residentBytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const below = (pid: number | undefined): number =>
    rows.reduce((sum, [child, parent]) => sum + (parent === pid ? below(child) : 0), 0) +
    (rows.find(([each]) => each === pid)?.[2] ?? 0);
  return below(root) * KB;
}

export async function measure({ args, cwd, status }: Command): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const complaints = text(child.stderr);
  let peakBytes = 0;
  const sample = async (): Promise<void> => {
    const bytes = await residentBytes(child.pid ?? -1).catch(() => 0);
    peakBytes = Math.max(peakBytes, bytes);
  };
  const sampler = setInterval(sample, SAMPLE_MILLISECONDS);
  const [exit] = await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  if (exit !== status)
    throw new Error(`node ${args.join(' ')} exited ${exit}, not ${status}:\n${await complaints}`);
  return { seconds, peakBytes };
}

/** The median seconds of each command. They take turns, so that a slow spell touches them all. */
export async function medians(commands: Command[], rounds: number): Promise<number[]> {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [nth, command] of commands.entries())
      times[nth]?.push((await measure(command)).seconds);
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1] as number);
}

/** Keeps `cores` other processes spinning while `work` runs. */
export async function whileBusy<T>(cores: number, work: () => Promise<T>): Promise<T> {
  const spinners = Array.from({ length: cores }, () => spawn(process.execPath, ['-e', 'for(;;);']));
  try {
    return await work();
  } finally {
    for (const spinner of spinners) spinner.kill();
  }
}
