import { chmodSync, copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import type { GradescopeResults } from '../../mentors/platforms/gradescope/gradescope-results.js';
import { type RunOptions, run } from './command.js';
import { scratch, writeFiles } from './scratch.js';

/** Lays a zip out as Gradescope does under /autograder, and returns that root. */
export function unpackAutograder(zip: string): string {
  const root = join(scratch(), 'auto grader');
  writeFiles(join(root, 'source'), unzipSync(readFileSync(zip)));
  copyFileSync(join(root, 'source/run_autograder'), join(root, 'run_autograder'));
  chmodSync(join(root, 'run_autograder'), 0o755);
  return root;
}

/** Hands in `files`, runs the script, and checks what it wrote against Gradescope's contract. */
export async function submit(
  root: string,
  files: Record<string, string>,
  {
    script = 'run_autograder',
    visibility,
    ...options
  }: RunOptions & { script?: string; visibility?: string } = {},
): Promise<GradescopeResults> {
  for (const name of ['submission', 'results'])
    rmSync(join(root, name), { recursive: true, force: true });
  const place = options.env?.AUTOGRADER_ROOT ?? root;
  writeFiles(join(place, 'submission'), files);
  expect((await run('bash', [join(root, script)], options)).status).toBe(0);

  const results = JSON.parse(readFileSync(join(place, 'results/results.json'), 'utf8'));
  expect(results).toEqual({
    score: expect.any(Number),
    output: expect.any(String),
    output_format: 'text',
    visibility,
    tests: expect.any(Array),
  });
  for (const test of results.tests) {
    expect(test).toMatchObject({ output_format: 'text', visibility: visibility ?? 'visible' });
    // A test that is out of 0 is extra credit.
    if (test.max_score > 0)
      expect(test.score).toBe({ passed: test.max_score, failed: 0 }[test.status as string]);
  }
  return results;
}
