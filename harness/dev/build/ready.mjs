// Installs and builds whatever is missing or stale. Plain JavaScript, as it runs before any install.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './npm.mjs';

/** @param {string} path @returns {number} */
function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const sources = readdirSync(join(root, 'harness'), { recursive: true, encoding: 'utf8' })
  .filter((file) => !file.endsWith('.test.ts'))
  .map((file) => join('harness', file));
if (Math.max(...[...sources, 'package-lock.json'].map(modified)) > modified('dist/cli.js')) {
  npm('run --silent build');
}
