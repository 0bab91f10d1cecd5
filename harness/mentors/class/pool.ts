import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serialize } from 'node:v8';
import type { Exercise } from '../../engine/spec/exercise.js';
import { packageRoot } from '../../package-root.js';
import { type Grader, Hung } from './grader.js';
import type { Task } from './worker.js';

const WORKER = pathToFileURL(join(packageRoot, 'dist/worker.js')).href;
/** Far longer than any grading that ends. One that is stopped is graded again, so it loses nothing. */
const HANGS_AFTER_MILLISECONDS = 10_000;

/** Processes, not threads: one that is stuck or out of memory can be ended without harm to the rest. */
export async function poolGrader(workers: number, seed: number): Promise<Grader> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    runtime: 'child_process',
    minThreads: workers,
    maxThreads: workers,
    // esbuild is given one small file at a time, and more threads would only cost memory.
    env: { ...(process.env as Record<string, string>), GOMAXPROCS: '1', GOGC: '400' },
    // Every core has a worker already, and a grading's garbage dies young if it is given the room.
    execArgv: [
      '--single-threaded-gc',
      '--min-semi-space-size=32',
      '--max-semi-space-size=32',
      '--no-allocation-site-pretenuring',
    ],
  });
  let isClosed = false;
  const renew = (): void => {
    if (!isClosed) pool.recycleWorkers().catch(() => {});
  };
  // A worker died between two submissions, which costs nobody anything.
  pool.on('error', renew);

  const serialised = new Map<Exercise, string>();
  return {
    lanes: workers,
    isPool: true,
    async grade(submission, exercise) {
      const text = serialised.get(exercise) ?? serialize(exercise).toString('base64');
      serialised.set(exercise, text);
      const task: Task = { submission, exercise: text, seed };
      const supervisor = new AbortController();
      const timer = setTimeout(() => supervisor.abort(), HANGS_AFTER_MILLISECONDS);
      try {
        return await pool.run(task, { filename: WORKER, signal: supervisor.signal });
      } catch (error) {
        if (supervisor.signal.aborted) throw new Hung();
        // A worker that outlives its esbuild would fail every submission after this one.
        renew();
        throw error;
      } finally {
        clearTimeout(timer);
      }
    },
    async close() {
      isClosed = true;
      await pool.destroy().catch(() => {});
    },
  };
}
