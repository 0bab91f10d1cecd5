import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { scratch } from '../dev/testing/scratch.js';
import { readCodeCache, writeCodeCache } from './code-cache.js';

const SOURCE = '(function () { return 6 * 7; })()';

function written() {
  const path = join(scratch(), 'code.v8');
  writeCodeCache(path, new Script(SOURCE).createCachedData());
  return path;
}

test('the Node that wrote a cache reads back code that V8 accepts', () => {
  const script = new Script(SOURCE, { cachedData: readCodeCache(written()) });
  expect(script.cachedDataRejected).toBe(false);
  expect(script.runInThisContext()).toBe(42);
});

test.each([
  ['another release of Node', /^v[\d.]+/, 'v20.19.99'],
  ['another build of this release', / \d+ /, ' 1 '],
  ['a build that left no stamp', /^.*\n/, ''],
])('a cache from %s is not used', (_, part, other) => {
  const path = written();
  writeFileSync(path, readFileSync(path, 'latin1').replace(part, other), 'latin1');
  expect(readCodeCache(path)).toBeUndefined();
});

test('a missing or empty cache is not used', () => {
  const folder = scratch({ empty: '' });
  expect(readCodeCache(join(folder, 'missing'))).toBeUndefined();
  expect(readCodeCache(join(folder, 'empty'))).toBeUndefined();
});
