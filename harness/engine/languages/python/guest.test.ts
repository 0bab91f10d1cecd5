// Runs the tests in guest/tests/, each in a fresh interpreter, as no other Python need be installed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { nodeHost } from '../../../load/host/node-host.js';
import { acquireInterpreter } from './runtime/pool.js';

const FOLDER = join(import.meta.dirname, 'guest/tests');

/** The traceback, or nothing. The snapshot drops assertions unless it is told not to. */
async function failureOf(file, text) {
  const { interpreter: python, release } = await acquireInterpreter(nodeHost);
  const { api } = python;
  let traceback = '';
  python.hooks = { ...python.hooks, print: (part) => (traceback += part()) };
  const member = (module, name) =>
    python.withCString(name, (at) =>
      api.PyObject_GetAttrString(python.withCString(module, api.PyImport_AddModule), at),
    );
  const code = `exec(compile(${JSON.stringify(text)}, "${file}", "exec", optimize=0))`;
  const args = [python.toPython(code), member('tests', '__dict__')];
  const list = api.malloc(4 * args.length);
  new Uint32Array(api.memory.buffer).set(args, list / 4);
  if (!api.PyObject_Vectorcall(member('builtins', 'exec'), list, args.length, 0)) api.PyErr_Print();
  release();
  return traceback;
}

test('a failed assertion is seen', async () => {
  expect(await failureOf('a.py', 'assert 1 == 2, "no"')).toContain('AssertionError: no');
});

describe.each(readdirSync(FOLDER).filter((file) => file.endsWith('.py')))('%s', (file) => {
  const text = readFileSync(join(FOLDER, file), 'utf8');
  test.each(text.match(/(?<=^def )test_\w+/gm))('%s', async (name) => {
    expect(await failureOf(file, `${text}\n${name}()`)).toBe('');
  });
});
