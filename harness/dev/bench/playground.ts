// `npm run bench:playground`: how long a student waits for a verdict, in Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { packageRoot } from '../../package-root.js';
import { launchChromium } from '../testing/chromium.js';

const ROUNDS = 5;
const HONEST = 'accepted/closed-range.ts';
const FAULTY = 'linear-scan/middle-is-last.ts';

/** Pastes a known solution and grades it. The times are in milliseconds since the page was opened. */
async function grade(page: Page, known: string): Promise<{ pressed: number; drawn: number }> {
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.insertText(
    readFileSync(join(packageRoot, 'solutions/binary-search', known), 'utf8'),
  );
  const { verdict, ...times } = await page.evaluate(async () => {
    const pressed = performance.now();
    document.querySelector<HTMLElement>('.grade-bar button')?.click();
    do await new Promise(requestAnimationFrame);
    while (document.querySelector('.results[aria-busy="true"]'));
    const shown = document.querySelector<HTMLElement>('.outcome')?.dataset.tone;
    return { pressed, drawn: performance.now(), verdict: shown };
  });
  if (!known.startsWith(`${verdict}/`)) throw new Error(`${known} got the verdict ${verdict}`);
  // The chart follows the verdict, and nobody grades again before it is there.
  await page.locator('.chart .recharts-line').first().waitFor();
  return times;
}

/** In a browser that has just started, and so has compiled nothing. */
async function round(url: string): Promise<Record<string, number>> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    const first = await grade(page, HONEST);
    const second = await grade(page, HONEST);
    const faulty = await grade(page, FAULTY);
    return {
      'From opening to the first verdict': first.drawn,
      'A second grading': second.drawn - second.pressed,
      'Then a faulty one, with its repair': faulty.drawn - faulty.pressed,
    };
  } finally {
    await browser.close();
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'probemark-bench-'));
try {
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, medians of ${ROUNDS}\n`);
  const file = join(scratch, 'practice.html');
  execFileSync(process.execPath, ['dist/cli.js', 'playground', '--output', file], {
    cwd: packageRoot,
    stdio: 'inherit',
  });
  const rounds: Record<string, number>[] = [];
  while (rounds.length < ROUNDS) rounds.push(await round(pathToFileURL(file).href));
  for (const work of Object.keys(rounds[0] ?? {})) {
    const times = rounds.map((each) => each[work] as number).sort((a, b) => a - b);
    console.log(`${work.padEnd(40)}${((times[ROUNDS >> 1] as number) / 1000).toFixed(2)} s`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
