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
const PYTHON = `def find(array, value):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
    raise ValueError("value not in array")
`;

function known(path: string): string {
  return readFileSync(join(packageRoot, 'solutions/binary-search', path), 'utf8');
}

/** For each language, a solution that passes and one whose midpoint makes it a scan. */
const SOLUTIONS: Record<string, [honest: string, faulty: string]> = {
  javascript: [known('accepted/closed-range.ts'), known('linear-scan/middle-is-last.ts')],
  python: [PYTHON, PYTHON.replace('(low + high) // 2', 'low + (high - low)')],
};

/** Pastes a solution and grades it. The times are in milliseconds since the page was opened. */
async function grade(
  page: Page,
  text: string,
  expected: string,
): Promise<{ pressed: number; drawn: number }> {
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  const { verdict, ...times } = await page.evaluate(async () => {
    const pressed = performance.now();
    document.querySelector<HTMLElement>('.grade-bar button')?.click();
    do await new Promise(requestAnimationFrame);
    while (document.querySelector('.results[aria-busy="true"]'));
    const shown = document.querySelector<HTMLElement>('.outcome')?.dataset.tone;
    return { pressed, drawn: performance.now(), verdict: shown };
  });
  if (verdict !== expected) throw new Error(`the verdict was ${verdict}, not ${expected}`);
  return times;
}

/** In a browser that has just started, and so has compiled nothing. */
async function round(
  url: string,
  [honest, scan]: [string, string],
): Promise<Record<string, number>> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${url}#/exercise/binary-search`);
    const first = await grade(page, honest, 'accepted');
    const second = await grade(page, honest, 'accepted');
    const faulty = await grade(page, scan, 'linear-scan');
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
  for (const [language, solutions] of Object.entries(SOLUTIONS)) {
    const file = join(scratch, `${language}.html`);
    execFileSync(
      process.execPath,
      ['dist/cli.js', 'playground', '--language', language, '--output', file],
      {
        cwd: packageRoot,
        stdio: 'inherit',
      },
    );
    const rounds: Record<string, number>[] = [];
    while (rounds.length < ROUNDS) rounds.push(await round(pathToFileURL(file).href, solutions));
    for (const work of Object.keys(rounds[0] ?? {})) {
      const times = rounds.map((each) => each[work] as number).sort((a, b) => a - b);
      console.log(`${work.padEnd(40)}${((times[ROUNDS >> 1] as number) / 1000).toFixed(2)} s`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
