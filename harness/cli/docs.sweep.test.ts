import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { probemark } from '../dev/testing/command.js';
import { packageRoot } from '../package-root.js';

const SAMPLE = /(?<=```console\n)\$ probemark (.*)\n[\s\S]*?(?=```\n)/g;
const pages = readdirSync(join(packageRoot, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const read = (path) => readFileSync(join(packageRoot, path), 'utf8');

function anchorsOf(path) {
  const headings = read(path).match(/^#+ .*/gm);
  return headings.map((line) =>
    line
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(['README.md', ...pages])('%s', (page) => {
  const text = read(page);
  const commands = [...text.matchAll(SAMPLE)].map(([, command]) => command);

  if (commands.length > 0) {
    test('shows what its commands print', async () => {
      const printed = new Map();
      for (const command of commands) {
        const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
        printed.set(command, (await probemark(args)).stdout);
      }
      const fresh = text.replace(
        SAMPLE,
        (_, command) => `$ probemark ${command}\n${printed.get(command)}`,
      );
      await expect(fresh).toMatchFileSnapshot(join(packageRoot, page));
    });
  }

  test('links only to files and headings that exist', () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return (
          !existsSync(join(packageRoot, path)) || (anchor && !anchorsOf(path).includes(anchor))
        );
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
