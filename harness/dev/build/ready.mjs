// Installs and builds whatever is missing or stale. Plain JavaScript, as it runs before any install.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './npm.mjs';

/** @param {string} path @returns {number} */
function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @param {string} path @returns {{ version?: string, packages?: object }} */
function readJson(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), 'utf8')) : {};
}

/** A checkout touches the lock file more often than it changes what is needed. @returns {boolean} */
function isInstalled() {
  const installedAt = modified('node_modules/.package-lock.json');
  if (installedAt === 0) return false;
  if (installedAt >= modified('package-lock.json')) return true;
  return Object.entries(readJson('package-lock.json').packages ?? {}).every(
    ([path, { version, optional }]) =>
      optional || readJson(join(path, 'package.json')).version === version,
  );
}

if (!isInstalled()) npm('ci --include=dev --ignore-scripts --no-audit --no-fund');

const sources = readdirSync(join(root, 'harness'), { recursive: true, encoding: 'utf8' })
  .filter((file) => !file.endsWith('.test.ts'))
  .map((file) => join('harness', file));
if (Math.max(...[...sources, 'package-lock.json'].map(modified)) > modified('dist/cli.js')) {
  npm('run --silent build');
}
