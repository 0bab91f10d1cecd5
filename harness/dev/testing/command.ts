import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../package-root.js';

export const CLI = join(packageRoot, 'dist/cli.js');
const VITEST = join(packageRoot, 'node_modules/vitest/vitest.mjs');

export interface Ran {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs a program as a user would: without the settings of the vitest that runs this test. */
export function run(
  program: string,
  args: string[],
  { cwd = packageRoot, env }: RunOptions = {},
): Promise<Ran> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|npm_(?!config)|INIT_CWD|GITHUB_ACTIONS)/.test(name),
  );
  const child = spawn(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

/** Runs the built command. */
export function probemark(args: string[], options?: RunOptions): Promise<Ran> {
  return run(process.execPath, [CLI, ...args], options);
}

export function vitest(args: string[], options: RunOptions): Promise<Ran> {
  return run(process.execPath, [VITEST, 'run', ...args], {
    ...options,
    env: { NO_COLOR: '1', ...options.env },
  });
}
