import { expect, test } from 'vitest';
import { nodeHost } from '../../../../load/host/node-host.js';
import { within } from '../../syntax.js';
import { syntaxOf } from './syntax-of.js';

async function parsed(text) {
  const { files } = await syntaxOf(nodeHost, [{ file: 'search.py', text }]);
  const nodes = within(files[0].root);
  const texts = (kind) =>
    nodes.filter((each) => each.kind === kind).map(({ start, end }) => text.slice(start, end));
  return { nodes, texts };
}

test('spans count UTF-16 units, whatever the characters and line ends before them', async () => {
  const { texts } = await parsed(
    '# 越界 😀\r\ndef f(número):\r\n\tx = "😀é"; return número + 1\r\n',
  );
  expect(texts('binary')).toEqual(['número + 1']);
  expect(texts('name')).toEqual(['número', 'x', 'número']);
});

test('a block begins after its own colon, and is bare when it shares that line', async () => {
  const { nodes, texts } = await parsed(
    'def f(a: int = 1) -> int:  # one: two\n  if (a[1:]): a = 1\n  elif a: pass\n  else:\n    a = 2',
  );
  expect(texts('block').slice(2)).toEqual([
    ' a = 1',
    'elif a: pass\n  else:\n    a = 2',
    ' pass',
    '\n    a = 2',
  ]);
  const blocks = nodes.filter(({ kind }) => kind === 'block').slice(1);
  expect(blocks.map(({ value }) => value)).toEqual([undefined, 'bare', 'bare', 'bare', undefined]);
});

test('a chain nests to the left, and each link holds whole brackets', async () => {
  const { nodes, texts } = await parsed('x = (a) <= (b) < c');
  expect(texts('binary')).toEqual(['(a) <= (b) < c', '(a) <= (b)']);
  expect(nodes.find(({ name }) => name === '<').value).toBe('chained');
});

test('a built-in is known by any import, and not where a variable hides it', async () => {
  const { nodes, texts } = await parsed(`import math as m
from math import ceil
def f(a, min):
    return m.floor(1), ceil(1), min(1), max(1), len(a)
`);
  expect(texts('built-in')).toEqual(['m.floor(1)', 'ceil(1)', 'max(1)']);
  expect([texts('call'), texts('length')]).toEqual([['min(1)'], ['len(a)']]);
  expect(nodes.some(({ kind }) => kind === 'unknown')).toBe(false);
});

test("a function's locals are what it assigns, less what belongs to another", async () => {
  const { nodes } = await parsed(`class S:
    def __init__(self, a):
        a = low = high = 0
        def inner():
            nonlocal low
            low, middle = 1, 2
`);
  const functions = nodes.filter(({ kind }) => kind === 'function');
  expect(functions.map(({ name, value, locals }) => [name, value, locals])).toEqual([
    ['constructor', 'takes-self', ['high', 'low']],
    ['inner', undefined, ['middle']],
  ]);
});

test('code that is nested too deep to follow gives no syntax, rather than an error', async () => {
  const text = `x = ${Array(1500).fill('1').join(' + ')}`;
  expect(await syntaxOf(nodeHost, [{ file: 'search.py', text }])).toBeUndefined();
});
