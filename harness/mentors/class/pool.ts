import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serialize } from 'node:v8';
import { Tinypool } from 'tinypool';
import type { Exercise } from '../../engine/spec/exercise.js';
import { packageRoot } from '../../package-root.js';
import type { Grader } from './grader.js';
import type { Task } from './worker.js';

const WORKER = pathToFileURL(join(packageRoot, 'dist/worker.js')).href;

/** Processes, not threads: the sandbox's backstop measures the CPU time of its whole process. */
export function poolGrader(workers: number, seed: number): Grader {
  const pool = new Tinypool({
    runtime: 'child_process',
    minThreads: workers,
    maxThreads: workers,
    env: process.env as Record<string, string>,
    execArgv: [],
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
    async grade(submission, exercise) {
      const text = serialised.get(exercise) ?? serialize(exercise).toString('base64');
      serialised.set(exercise, text);
      const task: Task = { submission, exercise: text, seed };
      try {
        return await pool.run(task, { filename: WORKER });
      } catch (error) {
        // A worker that outlives its esbuild would fail every submission after this one.
        renew();
        throw error;
      }
    },
    async close() {
      isClosed = true;
      await pool.destroy().catch(() => {});
    },
  };
}
