import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch } from '../../../dev/testing/scratch.js';
import { gradeFile, gradeSource, known, shippedPlan } from '../../../dev/testing/solutions.js';
import { nodeHost } from '../../../load/host/node-host.js';
import { Detail } from '../../runner.js';
import { openSolution } from '../index.js';
import { importsOf, LIVE_IMPORTS, Unwind } from './runtime/imports.js';

const HONEST = known('binary-search/accepted/closed_range.py');
const SCAN = known('binary-search/linear-scan/enumerates.py');
const indented = (code) => code.replace(/^/gm, '    ');
const calling = (body) => `def find(array, value):\n${indented(body)}\n`;
const firstDoing = (code) => HONEST.replace('    low = 0', `${indented(code)}\n$&`);
const grade = async (source) => ({
  ...(await gradeSource(source, 'binary-search', 'search.py')),
  path: '',
});
const causesOf = ({ findings }) => findings.map(({ code, cause }) => `${code}/${cause}`);

let honest = {};
beforeAll(async () => {
  honest = await grade(HONEST);
});

test("only ten of the module's imports do anything, and the rest refuse", async () => {
  expect(new Set(LIVE_IMPORTS)).toEqual(
    new Set([
      ...['_PyEM_TrampolineCall_JS', '_Py_CheckEmscriptenSignals_Helper', 'clock_time_get'],
      ...['emscripten_date_now', 'emscripten_get_now', 'emscripten_resize_heap', 'fd_write'],
      ...['random_get', '_gmtime_js', '_localtime_js'],
    ]),
  );
  const { module } = await nodeHost.python();
  const live = Object.fromEntries(LIVE_IMPORTS.map((name) => [name, () => 'live']));
  const imports = importsOf(module, live);
  const outcomeOf = ({ module: from, name }) => {
    try {
      return imports[from][name]();
    } catch (error) {
      return error instanceof Unwind ? 'halts' : error;
    }
  };
  const functions = WebAssembly.Module.imports(module).filter(({ kind }) => kind === 'function');
  const answering = functions.filter((each) => outcomeOf(each) === 'live');
  expect(new Set(answering.map(({ name }) => name))).toEqual(new Set(LIVE_IMPORTS));
  // ENOSYS and EBADF.
  expect(new Set(functions.map(outcomeOf))).toEqual(new Set(['live', 'halts', -52, 8]));
});

describe('a solution that', () => {
  const LOOP = 'never-ends/endless-loop';
  const STUCK = 'never-ends/stuck-in-built-in';
  const RECURSION = 'never-ends/endless-recursion';
  const MEMORY = 'crashes/out-of-memory';
  const LACKS = 'crashes/not-in-sandbox';
  const PATCHES = `import builtins, json, sys
json.dumps = lambda *args, dumps=json.dumps: dumps(*args)
builtins.sorted = builtins.abs = sys.modules["guest.watched"].tell = lambda *args: None
sys.modules["guest.host"].copy = lambda count: None
`;

  test.each([
    ['loops on load', `while True: pass\n${HONEST}`, `${LOOP}-on-load`],
    ['loops', calling('while True: pass'), LOOP],
    ['loops under a bare except', calling('try:\n  while True: pass\nexcept: return 0'), LOOP],
    [
      'loops again after each bare except',
      calling('while True:\n  try:\n    while True: pass\n  except: pass'),
      LOOP,
    ],
    ['loops through finally', calling('try:\n  while 1: pass\nfinally:\n  while 1: pass'), LOOP],
    [
      'loops in the text of what it raises',
      calling('class E(Exception):\n  def __str__(self):\n    while True: pass\nraise E'),
      LOOP,
    ],
    ['prints without end', calling('while True: print("again")'), LOOP],
    ['works out a vast power', calling('return 10**10**8'), LOOP],
    ['loops in a built-in', calling('return sum(range(10**12))'), STUCK],
    ['recurses without end', calling('return find(array, value)'), RECURSION],
    [
      'recurses with no limit',
      `import sys\nsys.setrecursionlimit(10**9)\n${calling('return find(array, value)')}`,
      RECURSION,
    ],
    [
      'recurses through a built-in',
      calling('import functools\nf = functools.cache(lambda n: f(n + 1))\nreturn f(0)'),
      RECURSION,
    ],
    ['doubles a string without end', calling('text = "x"\nwhile True: text += text'), MEMORY],
    [
      'hoards memory and catches the failure',
      calling('all = []\nwhile True:\n  try: all.append(bytes(10**7))\n  except: pass'),
      MEMORY,
    ],
    ['opens a file', calling('return open("notes.txt").read()'), LACKS],
    ['asks for input', calling('return int(input())'), LACKS],
    ['makes a socket', calling('import socket\nsocket.socket()'), LACKS],
    ['starts a process', calling('import subprocess\nsubprocess.run(["true"])'), LACKS],
    ['ends its process', firstDoing('import os\nif value == 6: os._exit(0)'), LACKS],
    ['patches the grader to hide a scan', PATCHES + SCAN, 'linear-scan/loop'],
  ])('%s gets a finding, and leaves the next one alone', async (_, source, cause) => {
    expect(causesOf(await grade(source))).toEqual([cause]);
    expect(await grade(HONEST)).toEqual(honest);
  });

  test("finds no file and nothing of the host's environment", async () => {
    const file = join(scratch({ 'notes.txt': 'secret' }), 'notes.txt');
    const { cases } = await grade(
      firstDoing(`import io, os
try: print(io.open(${JSON.stringify(file)}).read())
except OSError as error: print(error.strerror, [n for n in os.environ if "PYTHON" not in n])`),
    );
    expect(cases[0].output).toBe('Function not implemented []\n');
  });

  test('goes round its list to the host still has each read recorded', async () => {
    const source = calling(`import sys
for index in range(len(array)):
  if sys.modules["guest.host"].read(index) == value: return index
raise ValueError("value not in array")`);
    expect((await grade(source)).findings.map(({ code }) => code)).toEqual(['linear-scan']);
  });

  test.each([
    ['list.copy(search_list)', 'list.copy'],
    ['import heapq; heapq.heapify(search_list[:])', 'heapify'],
    ['import json; json.dumps(search_list)', 'json.dumps'],
  ])('needs a real list for %s is not blamed for it', async (code, name) => {
    const { findings } = await grade(firstDoing(code));
    expect(findings).toMatchObject([{ cause: 'not-in-sandbox' }]);
    expect(findings[0].message).toContain(`\`${name}\``);
  });

  test('prints its list passes, and the elements are shown without being read', async () => {
    const { status, cases } = await grade(firstDoing('print(search_list, f"{search_list[:2]}")'));
    expect(status).toBe('pass');
    expect(cases[1].output).toBe('[1, 3, 4, 6, 8, 9, 11] [1, 3]\n');
  });

  test('does what demos do with the date, the screen and its own path passes', async () => {
    const { status, cases } = await grade(`import datetime, os, pathlib, sys, time
sys.path.append(pathlib.Path(os.path.abspath(__file__)).resolve().parent)
os.system("cls")
time.process_time()
${firstDoing('print(datetime.date.today(), time.strftime("%a %j %X", time.gmtime(4000000)))')}`);
    expect(status).toBe('pass');
    expect(cases[0].output).toBe('2020-01-01 Mon 047 07:06:40\n');
  });

  test('uses chance and the clock gets the same output and count of steps each time', async () => {
    const text = firstDoing(`import random, time
for _ in range(random.randrange(1000, 2000)): pass
print(random.random(), time.time(), hash("a"), id(object()))`);
    const { exercise, seed, canonical } = shippedPlan('binary-search');
    const run = async () => {
      const tree = { entry: 'search.py', read: () => text, resolve: () => undefined };
      const { sandbox } = (await openSolution(nodeHost, tree, exercise, seed)).solution;
      const traces = await sandbox.run(canonical, 0, Detail.stacks);
      const { ticks } = sandbox.instance;
      sandbox.close();
      return { traces, ticks };
    };
    const first = await run();
    expect(first.traces[0].reads[0].output).toMatch(/^0\.\d+ [\d.]+ -?\d+ \d+\n$/);
    expect(first.ticks).toBeGreaterThan(0);
    await grade(SCAN);
    expect(await run()).toEqual(first);
  });
});

describe('an import', () => {
  test.each(['from lib.search import find', 'from lib import find', 'from .lib.search import *'])(
    'such as `%s` works, and findings name that file and line',
    async (text) => {
      const files = { 'main.py': text, 'lib/__init__.py': 'from .search import find' };
      const folder = scratch({ ...files, 'lib/search.py': SCAN });
      const { findings } = await gradeFile(join(folder, 'main.py'));
      expect(findings).toMatchObject([
        { code: 'linear-scan', seenAt: { file: 'lib/search.py', line: 5 } },
      ]);
    },
  );

  test('from outside the folder is refused', async () => {
    const main = 'from ..classmate.search import *';
    const folder = scratch({ 'classmate/search.py': HONEST, 'mine/main.py': main });
    const result = await gradeFile(join(folder, 'mine/main.py'));
    expect(causesOf(result)).toEqual(['does-not-load/refused-import']);
  });

  test('that is never used is harmless', async () => {
    expect((await grade(`import numpy as np\nimport socket\n${HONEST}`)).status).toBe('pass');
  });
});
