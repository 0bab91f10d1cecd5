import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { expect, test } from 'vitest';
import { packageRoot } from '../../package-root.js';

const read = (path) => readFileSync(join(packageRoot, path), 'utf8');
const admitted = JSON.parse(read('package.json')).engines.node;

test('every locked package runs on every Node that `engines` admits, so no install warns', () => {
  const narrower = Object.entries(JSON.parse(read('package-lock.json')).packages)
    // npm skips an optional package that does not suit, and says nothing.
    .filter(([, { engines, optional }]) => engines?.node && !optional)
    .filter(([, { engines }]) => !semver.subset(admitted, engines.node))
    .map(([path, { engines }]) => `${path} needs ${engines.node}`);
  expect(narrower).toEqual([]);
});

test('the README names the versions that `engines` admits', () => {
  const [, named] = /With Node\.js (.*), in a fresh clone/.exec(read('README.md'));
  expect(named.match(/\d[\d.]*/g)).toEqual(admitted.match(/\d[\d.]*/g));
});
