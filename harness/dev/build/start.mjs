// `npm start`: the command itself when given arguments, and a short tour when not.
import './ready.mjs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const cli = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));
const known = 'solutions/binary-search';

/** @param {string[]} args @param {string} cwd @returns {number} */
function probemark(args, cwd) {
  return spawnSync(process.execPath, [cli, ...args], { cwd, stdio: 'inherit' }).status ?? 2;
}

/** @returns {number} */
function tour() {
  const stops = [
    { args: ['grade', `${known}/accepted/closed-range.ts`], status: 0 },
    { args: ['grade', `${known}/linear-scan/middle-is-last.ts`], status: 1 },
    { args: ['grade', `${known}/off-centre/one-third.ts`], status: 1 },
    // Most of them are wrong on purpose.
    { args: ['report', known, '--output', 'report.html'], status: 1 },
    { args: ['playground', '--output', 'practice.html'], status: 0 },
  ];
  for (const { args, status } of stops) {
    console.log(`\n$ probemark ${args.join(' ')}\n`);
    if (probemark(args, root) !== status) return 2;
  }
  console.log(`\nOpen these in a browser.
  The mentor's report:      ${pathToFileURL(join(root, 'report.html'))}
  The students' playground: ${pathToFileURL(join(root, 'practice.html'))}`);
  return 0;
}

const args = process.argv.slice(2);
// npm runs scripts in the package's root, but paths are relative to where the user typed them.
process.exitCode = args.length > 0 ? probemark(args, process.env.INIT_CWD ?? root) : tour();
