import { expect, test } from 'vitest';
import { nodeHost } from '../../../../load/host/node-host.js';
import { acquireEngine } from './quickjs.js';

const memoryOf = ({ memory }) => memory.bytes;

test('a reused engine has every byte as it was, in pages that were blank too', async () => {
  // The first engine of a process is never reused, and the second always can be.
  const first = await acquireEngine(nodeHost);
  const engine = await acquireEngine(nodeHost);
  const before = Buffer.from(memoryOf(engine));

  engine.evaluate('globalThis.secret = new Uint8Array(2 ** 21).fill(7)', 'secret.js');
  expect(before.equals(memoryOf(engine))).toBe(false);
  engine.release();

  expect((await acquireEngine(nodeHost)) === engine).toBe(true);
  expect(before.equals(memoryOf(engine))).toBe(true);
  for (const each of [first, engine]) each.release();
});
