import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { EMPTY_ROW, knownResults } from '../dev/testing/known-results.js';
import { MB } from '../engine/limits.js';
import { renderReport } from './html.js';

const noise = (seed) =>
  createHash('shake256', { outputLength: 3072 }).update(`${seed}`).digest('base64');
const render = (submissions) => renderReport({ schemaVersion: 1, seed: 1, submissions });

test('a report lets the browser load nothing, and run only its own script', () => {
  expect(render([])).toMatch(/content="default-src 'none'; script-src 'sha256-[^' ]+'; /);
});

test('without scripts, a report lists names and verdicts as text', () => {
  const html = render([{ ...EMPTY_ROW, name: '</noscript><img src=x>\x1b' }]);
  expect(html).toContain('<pre>&#60;/noscript&#62;&#60;img src=x&#62;\\x1b: Not graded</pre>');
  expect(html).not.toContain('<img src=x');
});

test('1,000 submissions, each with 4 KB of source like no other, stay under 15 MB', async () => {
  const known = await knownResults(
    'binary-search/accepted/logs-as-it-goes.ts',
    'binary-search/off-centre/one-third.ts',
  );
  const submissions = Array.from({ length: 1000 }, (_, nth) => ({
    ...known[nth % known.length],
    sources: [{ file: 'a.ts', text: noise(nth) }],
  }));
  expect(Buffer.byteLength(render(submissions))).toBeLessThan(15 * MB);
});
