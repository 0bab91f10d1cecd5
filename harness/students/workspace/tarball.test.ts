import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../dev/testing/command.js';
import { scratch } from '../../dev/testing/scratch.js';
import { npmTarball } from './tarball.js';

const FILES = new Map([
  ['empty', Buffer.alloc(0)],
  ['one-block', Buffer.alloc(512, 1)],
  ['dist/large.wasm', Buffer.alloc(3_000_001, 'large')],
  [`exercises/${'é'.repeat(90)}/${'n'.repeat(120)}.json`, Buffer.from('{}')],
  ['bin/run.sh', Buffer.from('#!/bin/sh\n')],
]);

test.skipIf(process.platform === 'win32')(
  "the system's tar unpacks every file whole, with only scripts executable",
  async () => {
    const cwd = scratch({ 'a.tgz': npmTarball(FILES) });
    expect(await run('tar', ['-xzf', 'a.tgz'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    for (const [path, content] of FILES) {
      const unpacked = join(cwd, 'package', path);
      expect(readFileSync(unpacked).equals(content), path).toBe(true);
      expect((statSync(unpacked).mode & 0o100) > 0, path).toBe(path === 'bin/run.sh');
      expect(statSync(unpacked).mtime.getUTCFullYear()).toBe(2000);
    }
  },
);

test('the same files make the same bytes', () => {
  expect(npmTarball(FILES).equals(npmTarball(FILES))).toBe(true);
});
