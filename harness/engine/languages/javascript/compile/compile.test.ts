import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../../dev/testing/scratch.js';
import { gradeFile, gradeSource, known } from '../../../../dev/testing/solutions.js';
import { PLAIN } from '../../../../report/terminal/terminal.js';
import { submissionText } from '../../../../report/terminal/text.js';
import { LIMITS } from '../../../limits.js';

// Its one note has a line, and its "not found" has spaces, so damage to either would show.
const TS = `// Café “quoted”\n${known('binary-search/accepted/range-guard.ts')}`;
const JS = TS.replace(/: number(\[\])?/g, '');
const BARE = JS.replace('export ', '');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');

describe("the clean file's verdict, line and source go to a file with", () => {
  test.each([
    ['a byte-order mark', `\ufeff${TS}`],
    ['UTF-16', utf16(`\ufeff${TS}`)],
    ['big-endian UTF-16', utf16(`\ufeff${TS}`).swap16()],
    ['UTF-16 and no mark', utf16(TS)],
    ['Windows-1252', windows1252(TS)],
    ['CRLF', TS.replaceAll('\n', '\r\n')],
    ['no-break spaces', TS.replaceAll(' ', '\u00a0')],
  ])('%s', async (_, content) => {
    expect(await gradeSource(content)).toMatchObject({
      status: 'pass',
      findings: [{ code: 'peeks-at-ends', line: 5 }],
      sources: [{ text: TS }],
    });
  });
});

describe('a right solution passes', () => {
  test.each([
    [
      'in UTF-8 with no-break spaces and one stray byte',
      'a.ts',
      Buffer.concat([Buffer.from(`${TS.replaceAll(' ', '\u00a0')}//`), Buffer.of(0xe9)]),
    ],
    ['as .mjs', 'a.mjs', JS],
    ['as .MTS', 'a.MTS', TS],
    ['as .JS', 'a.JS', JS],
    ['with spaces and accents in its path', 'é è/binary-search (1).ts', TS],
    ['with module.exports in a .cjs', 'a.cjs', `${BARE}module.exports = { find };`],
    ['with module.exports in a .ts', 'a.ts', `${BARE}module.exports = find;`],
    ['as a default export', 'a.js', `${BARE}export default find;`],
    ['with a trial call', 'a.ts', `${TS}console.log(find([1, 2], 2));`],
    ['with a trial call that finds nothing', 'a.ts', `${TS}console.log(find([1], 2));`],
    ['with a hashbang', 'a.js', `#!/usr/bin/env node\n${JS}`],
  ])('%s', async (_, file, text) => {
    expect((await gradeSource(text, 'binary-search', file)).status).toBe('pass');
  });

  test.each(['{ broken', '{ "type": "commonjs", "extends": "./absent", "sideEffects": false }'])(
    'beside a tsconfig.json and a package.json that hold %s',
    async (text) => {
      const folder = scratch({
        'a.ts': "export { find } from './b.js';",
        'b.ts': TS,
        'tsconfig.json': text,
        'package.json': text,
      });
      expect((await gradeFile(join(folder, 'a.ts'))).status).toBe('pass');
    },
  );
});

describe('the message names the cause for', () => {
  test.each([
    ['curly quotes', TS.replace(/'(.*)'/, '‘$1’'), /curly quotes/],
    [
      'curly quotes in Windows-1252',
      windows1252(BARE.replace(/“|”/g, '').replace(/'(.*)'/, '“$1”')),
      /curly quotes/,
    ],
    ['Markdown fences', `\`\`\`ts\n${TS}\`\`\`\n`, /Markdown fences/],
    ['Markdown fences in prose', `Here it is:\n\n\`\`\`\n${TS}\`\`\`\nEnjoy!`, /Markdown fences/],
    ['a merge conflict', `<<<<<<< HEAD\n${TS}=======\n${TS}>>>>>>> main\n`, /merge-conflict/],
    ['an empty file', ' \n', /is empty/],
    ['a PDF', '%PDF-1.7\n', /is a PDF/],
    ['a Word file', Buffer.from('PK\x03\x04\x14\0', 'latin1'), /is a Word document/],
    ['a file past the limit', TS.padEnd(LIMITS.sourceBytes + 1), /too large.*the limit is 1 MB/],
  ])('%s', async (_, content, message) => {
    expect(await gradeSource(content)).toMatchObject({
      status: 'error',
      findings: [{ code: 'does-not-load', message: expect.stringMatching(message) }],
    });
  });

  test('TypeScript in a .js file', async () => {
    const { findings } = await gradeSource(TS, 'binary-search', 'a.js');
    expect(findings).toMatchObject([{ cause: 'types-in-javascript', line: 4 }]);
  });

  test('too many files', async () => {
    const files = Array.from({ length: LIMITS.filesInSubmission + 1 }, (_, nth) => [
      `${nth}.ts`,
      nth < LIMITS.filesInSubmission ? `export { find } from './${nth + 1}.ts';` : TS,
    ]);
    const { findings } = await gradeFile(join(scratch(Object.fromEntries(files)), '0.ts'));
    expect(findings[0].message).toContain('the limit is 100 files');
  });
});

test('a damaged source file always gets a verdict, in text that a terminal only shows', async () => {
  const damage = fc.tuple(fc.nat(TS.length), fc.nat(30), fc.uint8Array({ maxLength: 4 }));
  await fc.assert(
    fc.asyncProperty(damage, async ([at, cut, bytes]) => {
      const whole = Buffer.from(TS);
      const damaged = Buffer.concat([whole.subarray(0, at), bytes, whole.subarray(at + cut)]);
      const text = submissionText(await gradeSource(damaged), PLAIN);
      expect(text).toMatch(/It (passes|does not pass yet|could not be graded)/);
      expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    }),
    { seed: 11, numRuns: 60 },
  );
});
